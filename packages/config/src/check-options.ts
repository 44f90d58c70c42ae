import { ConfigError } from './config-error.js';
import { OPTION_KINDS } from './option-kinds.js';
import type { Options } from './options.js';
import { unknownKeyError } from './unknown-key-error.js';

/** Throws unless every key is `known`, and every value of a store option is of its kind. */
export function checkOptions(options: object, known: readonly string[] = Object.keys(OPTION_KINDS)): void {
  if (typeof options !== 'object' || options === null)
    throw new ConfigError('ERR_LOG_OPTION', 'Options must be an object', {});
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key)) throw unknownKeyError(key, known);
    const kind = OPTION_KINDS[key as keyof Options];
    if (value !== undefined && kind && !kind.accepts(value)) {
      throw new ConfigError('ERR_LOG_OPTION', 'Option "{key}" must be: {expected}', {
        key,
        expected: kind.expected,
      });
    }
  }
}
