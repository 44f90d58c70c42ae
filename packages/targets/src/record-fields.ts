import { setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';

// The ways in which adapters convert a field.
export {
  copyData,
  isPlainRecord,
  toJsonValue,
  withoutInternals,
  type AtCall,
} from '@log-message/item/internal';

/** What `forwardTo` adds to an item's data. */
const FORWARDED = ['tag', 'location', 'err'];

/** A copy of the fields in which a name that the record itself uses gains a leading underscore. */
export function recordFields(
  fields: Fields,
  reserved: readonly string[],
  convert?: (value: unknown, key: string, name: string) => unknown,
): Fields {
  const result: Fields = {};
  for (const [key, value] of Object.entries(fields ?? {})) {
    let name = key;
    if (reserved.includes(key))
      while (reserved.includes(name) || Object.hasOwn(fields, name)) name = `_${name}`;
    setOwn(result, name, convert ? convert(value, key, name) : value);
  }
  return result;
}

/** The name that a field had before `forwardTo` made room for its own. */
export function originalName(key: string): string {
  const bare = key.replace(/^_+/, '');
  return FORWARDED.includes(bare) ? bare : key;
}
