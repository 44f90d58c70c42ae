import { describeValue, setOwn, warn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { copyData } from '@log-message/item/internal';

type Computed = (level: string, message: string) => unknown;

/** A copy of the fields that a message was given. */
export function givenFields(given: unknown): Fields {
  if (given === undefined || given === null) return {};
  if (typeof given !== 'object') return { value: given };
  // `log.error('failed', error)` is a common slip, and an error has no fields of its own to copy.
  return given instanceof Error ? { err: given } : copyData(given);
}

/** The fields, with the absent ones filled from the defaults. */
export function withDefaults(
  given: Readonly<Fields>,
  defaults: Readonly<Fields>,
  level: string,
  message: string,
): Fields {
  // Not a spread: V8 is very slow to add keys to the result of one.
  const fields: Fields = {};
  for (const key in given) setOwn(fields, key, given[key]);
  for (const key in defaults) {
    if (fields[key] !== undefined && Object.hasOwn(fields, key)) continue;
    let value = defaults[key];
    if (typeof value === 'function') value = compute(key, value as Computed, level, message);
    if (value !== undefined)
      setOwn(fields, key, typeof value === 'object' ? copyData({ value }).value : value);
  }
  return fields;
}

let computing = false;

function compute(key: string, computed: Computed, level: string, message: string): unknown {
  // A default that logs would otherwise call itself for ever.
  if (computing) return undefined;
  computing = true;
  try {
    return computed(level, message);
  } catch (error) {
    warn('LOG_DEFAULT_FAILED', 'The default for "{key}" failed: {cause}', {
      key,
      cause: describeValue(error),
    });
    return undefined;
  } finally {
    computing = false;
  }
}
