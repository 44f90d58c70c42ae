import type { Fields } from '@log-message/item';
import { isPlain, setOwn, toJsonValue } from '@log-message/item/internal';

/** A copy of the fields in which a name that the record itself uses gains a leading underscore. */
export function recordFields(
  fields: Fields,
  reserved: readonly string[],
  convert?: (value: unknown, key: string) => unknown,
): Fields {
  const result: Fields = {};
  for (const [key, value] of Object.entries(fields ?? {})) {
    let name = key;
    if (reserved.includes(key))
      while (reserved.includes(name) || Object.hasOwn(fields, name)) name = `_${name}`;
    setOwn(result, name, convert ? convert(value, key) : value);
  }
  return result;
}

/** JSON loggers write `{}` for errors, maps and sets. Other classes are left to the logger's own serializers. */
export function forJsonLogger(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const wouldBeLost =
    value instanceof Error || value instanceof Map || value instanceof Set || isPlain(value);
  return wouldBeLost ? toJsonValue(value) : value;
}
