import { nodeModule } from '@log-message/base/internal';
import { levelRank } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { toConsole } from '@log-message/targets';
import { UNHELD } from '@log-message/targets/internal';
import { maskText, redactArguments } from './masking.js';

/** Holds what `console.debug` is given, and leaves the other methods alone. Returns its undo. */
export function holdConsole(log: LogStack): () => void {
  const target = toConsole();
  const adapter = adapterOf(log, 'holdConsole');
  const detach = adapter.attach({ target: () => target }, true);
  const { format } = nodeModule('node:util')!;
  const before: typeof console.debug & { [UNHELD]?: typeof console.debug } = console.debug;
  const print = before[UNHELD] ?? before;
  let holding = true;

  const debug = (...args: unknown[]): void => {
    if (!holding) return before.apply(console, args);
    // Now, so that it shows what was true at the call.
    const message = format(...redactArguments(args, adapter.masks));
    const send = (): void => print.call(console, maskText(message, adapter.masks));
    const rank = levelRank('debug');
    adapter.record({ level: 'debug', rank, message, size: 0, send, fields: () => ({}) }, 'byRank');
  };
  console.debug = Object.assign(debug, { [UNHELD]: print });
  return () => {
    holding = false;
    detach();
    // Something else may have wrapped it since.
    if (console.debug === debug) console.debug = before;
  };
}
