import type { Fields } from '../target.js';
import { isAsymmetric } from './asymmetric.js';
import { kindOf } from './kinds.js';
import { isObject, isPlainRecord, readProperty } from './own-fields.js';
import { toJsonValue } from './to-json-value.js';

/** Getters can make new objects without end. */
const MAX_SEARCHED = 1000;

/** The value at a path such as `req.id`, where a key may have dots of its own. Never throws. */
export function findField(value: unknown, path: string): unknown {
  const fields = contentsOf(value);
  if (!isObject(fields)) return undefined;
  if (Object.hasOwn(fields, path)) return readProperty(fields, path);
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const key = path.slice(0, dot);
    if (!Object.hasOwn(fields, key)) continue;
    const found = findField(readProperty(fields, key), path.slice(dot + 1));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A string as it is, and any other value as JSON spells it. */
export function fieldText(value: unknown): string {
  const json = isObject(value) ? toJsonValue(value) : value;
  return isObject(json) ? JSON.stringify(json) : String(json);
}

/** A test for values that are like `wanted`. Kinds that JSON lacks compare as a journal or Redis holds them. */
function fieldTest(wanted: unknown): (found: unknown) => boolean {
  if (isAsymmetric(wanted)) return (found) => Boolean(wanted.asymmetricMatch(found));
  if (Object.prototype.toString.call(wanted) === '[object RegExp]') {
    // `search` neither reads nor moves a global regex's position.
    const pattern = new RegExp(wanted as RegExp, (wanted as RegExp).flags.replace('y', ''));
    return (found) => found !== undefined && fieldText(found).search(pattern) >= 0;
  }
  if (Array.isArray(wanted)) {
    const tests = wanted.map(fieldTest);
    return (found) => {
      const list = contentsOf(found);
      return Array.isArray(list) && list.length === tests.length && tests.every((test, at) => test(list[at]));
    };
  }
  if (isPlainRecord(wanted)) {
    const hasFields = fieldsTest(wanted);
    return (found) => isObject(found) && hasFields(found);
  }
  // As JSON, a matcher inside a Map, a Set or an instance would become fields that nothing has.
  if (holdsAsymmetric(wanted, new Set())) return fieldTest(contentsOf(wanted));
  const json = toJsonValue(wanted);
  if (isObject(json)) return fieldTest(json);
  return (found) => found === wanted || toJsonValue(found) === json;
}

/** A test for data that has all of these values at these paths. */
export function fieldsTest(wanted: Readonly<Fields>): (data: unknown) => boolean {
  if (isAsymmetric(wanted)) return fieldTest(wanted);
  const tests = Object.entries(wanted).map(([path, value]) => [path, fieldTest(value)] as const);
  return (data) => tests.every(([path, test]) => test(findField(data, path)));
}

function holdsAsymmetric(value: unknown, seen: Set<unknown>): boolean {
  if (!isObject(value) || seen.has(value)) return false;
  seen.add(value);
  const contents = contentsOf(value);
  return (
    isObject(contents) &&
    Object.keys(contents).some((key) => {
      const each = readProperty(contents, key);
      return isAsymmetric(each) || (seen.size < MAX_SEARCHED && holdsAsymmetric(each, seen));
    })
  );
}

function contentsOf(value: unknown): unknown {
  if (!isObject(value)) return undefined;
  try {
    return value.constructor === Object && !('toJSON' in value) ? value : kindOf(value).open(value as never);
  } catch {
    return undefined;
  }
}
