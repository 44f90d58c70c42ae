import type { Handler } from '@log-message/handlers';
import { findHandler } from '@log-message/handlers/internal';
import type { Item } from '@log-message/item';
import { isKnownLevel, warn, warnOnRejection } from '@log-message/item/internal';
import { sharedState } from './shared-state.js';

const MAX_REMEMBERED_WARNINGS = 1000;

/** A store's own handlers, by lower-case level, and whether it warns. */
export interface HandlerSettings {
  readonly handlers?: ReadonlyMap<string, Handler>;
  readonly verbose: boolean;
}

/** Calls the store's own handler for the level, or else the process-wide one. */
export function runHandler(
  item: Item,
  level: string,
  extra: readonly unknown[],
  own: HandlerSettings = { verbose: true },
): void {
  const name = level.toLowerCase();
  const handler = own.handlers?.get(name) ?? findHandler(name);
  if (handler) {
    warnOnRejection(handler(item, ...extra), 'LOG_HANDLER_FAILED', 'A handler failed: {cause}');
  } else if (own.verbose && !isKnownLevel(name) && isFirstWarning(`level ${name}`)) {
    warn('LOG_UNKNOWN_LEVEL', 'The level "{level}" has no handler, and ranks as info', { level });
  }
}

export function isFirstWarning(subject: string): boolean {
  const { warnedOf } = sharedState();
  if (warnedOf.has(subject) || warnedOf.size >= MAX_REMEMBERED_WARNINGS) return false;
  warnedOf.add(subject);
  return true;
}
