import { warnOnce, warnOnRejection } from '@log-message/base/internal';
import type { Handler } from '@log-message/handlers';
import { findHandler } from '@log-message/handlers/internal';
import type { Item } from '@log-message/item';
import { isKnownLevel } from '@log-message/item/internal';

/** A store's own handlers, by lower-case level, and whether it warns. */
export interface HandlerSettings {
  readonly handlers?: ReadonlyMap<string, Handler>;
  readonly verbose: boolean;
  /** Leaves out the built-in handlers, which print and throw. */
  readonly usersOnly?: boolean;
}

// Programs log runs of one level, and this is on the path of every message.
let lastLevel = '';
let lastName = '';

/** Calls the store's own handler for the level, or else the process-wide one. */
export function runHandler(
  item: Item,
  level: string,
  extra: readonly unknown[],
  own: HandlerSettings = { verbose: true },
): void {
  if (level !== lastLevel) lastName = (lastLevel = level).toLowerCase();
  const name = lastName;
  const handler = own.handlers?.get(name) ?? findHandler(name, own.usersOnly);
  if (handler) {
    warnOnRejection(handler(item, ...extra), 'LOG_HANDLER_FAILED', 'A handler failed: {cause}');
  } else if (own.verbose && !isKnownLevel(name)) {
    warnOnce('LOG_UNKNOWN_LEVEL', 'The level "{level}" has no handler, and ranks as info', { level }, name);
  }
}
