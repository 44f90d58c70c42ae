import { ANY, checkOptions, LogMessageError, processState } from '@log-message/base/internal';
import type { Item, Severity } from '@log-message/item';
import { rankLevel } from '@log-message/item/internal';
import { BUILT_IN_HANDLERS } from './built-in-handlers.js';

/** What a level does once its item is on the stack. Typed as a method, so that it may name the types of `extra`. */
export type Handler = { handle(item: Item, ...extra: unknown[]): void }['handle'];

type Registry = Map<string, { handler: Handler }[]>;

let shared: Registry | undefined;
const registry = (): Registry => (shared ??= processState<Registry>('handlers', () => new Map()));

/**
 * Adds or replaces a level's handler for the whole process. `rank` places a level of your own, which otherwise
 * ranks as info. Returns a function that undoes both.
 */
export function registerHandler(
  level: string,
  handler: Handler,
  options: { rank?: Severity } = {},
): () => void {
  if (typeof level !== 'string' || level === '' || typeof handler !== 'function') {
    throw new LogMessageError('ERR_LOG_HANDLER', 'registerHandler needs a level name and a handler function');
  }
  checkOptions(options, { rank: ANY });
  const unrank = options.rank === undefined ? undefined : rankLevel(level, options.rank);
  const name = level.toLowerCase();
  const registration = { handler };
  registry().set(name, [...(registry().get(name) ?? []), registration]);
  return () => {
    unrank?.();
    const others = registry()
      .get(name)
      ?.filter((each) => each !== registration);
    if (others?.length) registry().set(name, others);
    else registry().delete(name);
  };
}

/** The newest registered handler of a lower-case level, or else the built-in one. */
export function findHandler(name: string, usersOnly = false): Handler | undefined {
  const registered = registry().size > 0 ? registry().get(name) : undefined;
  return registered?.at(-1)?.handler ?? (usersOnly ? undefined : BUILT_IN_HANDLERS.get(name));
}
