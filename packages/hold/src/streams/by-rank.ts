import type { Adapter } from '@log-message/stack/internal';
import type { Call, Holder } from '../loggers/holder.js';

/** In this folder the logger runs at debug, so it is the stack's `passFrom` that decides which lines wait. */
export function holdByRank(adapter: Adapter, holder: Holder, call: Call): void {
  holder.hold(call, call.rank >= adapter.settings.passRank);
}
