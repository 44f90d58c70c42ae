import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { toConsole } from '@log-message/targets';
import { holdDebug } from './console-calls.js';
import { Holder } from './holder.js';

/** Holds what `console.debug` is given, and leaves the other methods alone. Returns its undo. */
export function holdConsole(log: LogStack): () => void {
  const adapter = adapterOf(log, 'holdConsole');
  const holder = new Holder(adapter);
  holdDebug(holder, console, (line) => adapter.record(line, 'byRank'));
  const target = toConsole();
  holder.writeThrough({ target: () => target }, true);
  return holder.undo;
}
