import { nodeModule } from '@log-message/base/internal';
import { levelRank } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import { toConsole } from '@log-message/targets';
import { UNHELD } from '@log-message/targets/internal';
import { attach } from './attach.js';

/** Holds what `console.debug` is given, and leaves the other methods alone. Returns its undo. */
export function holdConsole(log: LogStack): () => void {
  const target = toConsole();
  const stack = attach(log, 'holdConsole', { target: () => target }, true);
  const { format } = nodeModule('node:util')!;
  const before: typeof console.debug & { [UNHELD]?: typeof console.debug } = console.debug;
  const print = before[UNHELD] ?? before;
  let holding = true;

  const debug = (...args: unknown[]): void => {
    if (!holding) return before.apply(console, args);
    // Now, so that it shows what was true at the call.
    const text = format(...(stack.settings.redact ? [stack.copy({ args }).data.args].flat() : args));
    const send = (): void => print.call(console, text);
    stack.recorder.recordForeign('debug', levelRank('debug'), text, { size: 0, send, fields: () => ({}) });
  };
  console.debug = Object.assign(debug, { [UNHELD]: print });
  return () => {
    holding = false;
    stack.detach();
    // Something else may have wrapped it since.
    if (console.debug === debug) console.debug = before;
  };
}
