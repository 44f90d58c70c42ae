import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { toConsole } from '@log-message/targets';
import { holdDebug } from '../loggers/console.js';
import { Holder } from '../loggers/holder.js';
import { holdByRank } from './by-rank.js';

/** Holds what `console.debug` is given, and leaves the other methods alone. Returns its undo. */
export function holdConsole(log: LogStack): () => void {
  const adapter = adapterOf(log, 'holdConsole');
  const holder = new Holder(adapter);
  holdDebug(holder, console, (call) => holdByRank(adapter, holder, call));
  const target = toConsole();
  adapter.attach({ target: () => target }, 'fallback');
  return holder.undo;
}
