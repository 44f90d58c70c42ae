import { setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { toJsonValue } from '@log-message/item/internal';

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

/** JSON loggers write `{}` for errors, maps and sets, and some throw on a BigInt. Their own serializers come first. */
export function forJsonLogger(
  serializers: object | null | undefined = {},
): (value: unknown, key: string) => unknown {
  return (value, key) => (Object.hasOwn(serializers ?? {}, key) ? value : toJsonValue(value));
}
