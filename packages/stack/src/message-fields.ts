import type { Fields } from '@log-message/item';
import { copyData, describeValue, setOwn, warn } from '@log-message/item/internal';
import type { Scope } from './scope.js';

/** A copy of the given fields, with absent ones filled from the scope's defaults, innermost first. */
export function messageFields(scope: Scope, level: string, message: string, given: unknown): Fields {
  const fields = copyGiven(given);
  for (let from: Scope | undefined = scope; from; from = from.outer) {
    const { defaults } = from;
    if (defaults === undefined) continue;
    for (const key in defaults) {
      if (fields[key] !== undefined && Object.hasOwn(fields, key)) continue;
      let value = defaults[key];
      if (typeof value === 'function') value = compute(key, value as Computed, level, message);
      if (typeof value === 'object' && value !== null) copyData({ [key]: value }, fields);
      else if (value !== undefined) setOwn(fields, key, value);
    }
  }
  return fields;
}

type Computed = (level: string, message: string) => unknown;

function copyGiven(given: unknown): Fields {
  if (given === undefined || given === null) return {};
  if (typeof given !== 'object') return { value: given };
  // `log.error('failed', error)` is a common slip, and an error has no fields of its own to copy.
  return given instanceof Error ? { err: given } : copyData(given);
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
