import { isError } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import {
  isPlainRecord,
  originalName,
  recordFields,
  toJsonValue,
  withoutInternals,
} from '../record-fields.js';
import { pinoSetting, setPinoSetting } from './pino-settings.js';

const OWN_NAMES = ['level', 'time', 'message', 'pid', 'hostname'];
// These copy every field of an error, whatever its toJSON says.
const STANDARD_SERIALIZERS = ['errSerializer', 'errWithCauseSerializer'];

/**
 * Sets a child logger up to write our fields, and gives the function that prepares them for it. A field that must
 * change its name or place is still serialized and masked as under the old one.
 */
export function pinoFields(child: { bindings(): object }): (fields: Fields) => Fields {
  const errorKey = pinoSetting(child, 'errorKey') ?? 'err';
  const serializers = pinoSetting(child, 'serializers') ?? {};
  const stringifiers = pinoSetting(child, 'stringifiers') ?? {};
  const formatters = pinoSetting(child, 'formatters') ?? {};
  // pino would write a bound name twice.
  const reserved = [
    ...OWN_NAMES,
    pinoSetting(child, 'messageKey') ?? 'msg',
    ...Object.keys(child.bindings()),
  ];

  const serializerOf = (key: string): ((value: unknown) => unknown) | undefined =>
    Object.hasOwn(serializers, key) ? serializers[key] : key === errorKey ? serializers.err : undefined;

  // pino writes `{}` for errors, maps and sets. Its own serializers come first.
  const prepare = (value: unknown, key: string): unknown => {
    const serializer = serializerOf(key);
    if (!serializer) return toJsonValue(value);
    return STANDARD_SERIALIZERS.includes(serializer.name) ? withoutInternals(value) : value;
  };

  const masked = (value: unknown, key: string): unknown => {
    if (value === undefined || !Object.hasOwn(stringifiers, key)) return value;
    const text = stringifiers[key]!(value);
    return text === undefined ? undefined : JSON.parse(text);
  };

  /** What pino would write for a prepared value under `key`. */
  const written = (value: unknown, key: string): unknown => {
    const serializer = value === undefined ? undefined : serializerOf(key);
    return masked(serializer ? toJsonValue(serializer(value)) : value, key);
  };

  const asFields = (argument: unknown): unknown => {
    const json = toJsonValue(argument);
    return isPlainRecord(json) ? recordFields(json, [], written) : json;
  };

  const convert = (value: unknown, key: string, name: string): unknown => {
    if (/^_?args$/.test(key) && Array.isArray(value) && !serializerOf(key)) return value.map(asFields);
    const original = originalName(key);
    return original === name ? prepare(value, key) : written(prepare(value, original), original);
  };

  // An error moves from `err` to the logger's `errorKey`, and takes its paths along.
  if (errorKey !== 'err' && Object.hasOwn(stringifiers, 'err')) {
    const both = (value: unknown): string | undefined => {
      const left = masked(value, 'err');
      return left === undefined ? undefined : JSON.stringify(masked(toJsonValue(left), errorKey));
    };
    setPinoSetting(
      child,
      'stringifiers',
      Object.assign(Object.create(null), stringifiers, { [errorKey]: both }),
    );
  }

  // After the logger's own formatter, which may look for the old names.
  setPinoSetting(child, 'formatters', {
    ...formatters,
    log: (fields) =>
      recordFields(formatters.log?.(fields) ?? fields, reserved, (value, key, name) =>
        key === name ? value : written(value, key),
      ),
  });

  return (fields) => {
    const { err, ...others } = fields ?? {};
    const moves = errorKey !== 'err' && isError(err) && !(errorKey in others);
    // pino takes fields with a `socket` for an HTTP request.
    return recordFields(moves ? { ...others, [errorKey]: err } : fields, ['socket'], convert);
  };
}
