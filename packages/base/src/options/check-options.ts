import { ConfigError } from '../errors/config-error.js';
import { LogMessageError } from '../errors/log-message-error.js';
import type { OptionKind } from './option-kinds.js';
import { unknownKey } from './unknown-key.js';

/** Makes the error for a bad option. Each package has the class and the code that it has promised. */
export type Refusal = (template: string, values: Record<string, unknown>) => Error;

const asConfigError: Refusal = (template, values) => new ConfigError('ERR_LOG_OPTION', template, values);
const asPlainError: Refusal = (template, values) => new LogMessageError('ERR_LOG_OPTION', template, values);

/** Throws unless every key has a kind, and every value is of its kind or undefined. */
export function checkOptions(
  options: object,
  kinds: Readonly<Record<string, OptionKind>>,
  fail: Refusal = asConfigError,
): void {
  if (typeof options !== 'object' || options === null) throw fail('Options must be an object', {});
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, key)) throw unknownKey(key, Object.keys(kinds), fail);
    if (value !== undefined) checkOption(key, value, kinds[key]!, fail);
  }
}

/** The value, if it is of its kind. */
export function checkOption<Value>(key: string, value: Value, kind: OptionKind, fail?: Refusal): Value {
  if (kind.accepts(value)) return value;
  throw optionError(key, kind.expected, fail);
}

export function optionError(key: string, expected: string, fail: Refusal = asPlainError): Error {
  return fail('Option "{key}" must be: {expected}', { key, expected });
}
