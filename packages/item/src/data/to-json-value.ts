import { describeValue, setOwn } from '@log-message/base/internal';
import { readProperty } from './copy-data.js';

export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

const JSON_DEPTH = 20;
/** A few objects that point at each other can unfold into billions, so repeats have a budget. */
const MAX_REPEATS = 100_000;
const ERROR_FIELDS = ['name', 'message', 'stack', 'cause', 'errors'];

interface Walk {
  readonly ancestors: object[];
  readonly seen: Set<object>;
  repeats: number;
}

/** What JSON can hold of a value. Never throws. */
export function toJsonValue(value: unknown): JsonValue | undefined {
  return encode(value, { ancestors: [], seen: new Set(), repeats: 0 });
}

function encode(value: unknown, walk: Walk): JsonValue | undefined {
  switch (typeof value) {
    case 'string':
    case 'boolean':
    case 'undefined':
      return value;
    case 'number':
      return Number.isFinite(value) ? value : String(value);
    case 'function':
      return `[Function: ${describeValue(readProperty(value, 'name')) || 'anonymous'}]`;
    case 'object':
      return value === null ? null : encodeOnce(value, walk);
    default:
      return String(value);
  }
}

function encodeOnce(value: object, walk: Walk): JsonValue | undefined {
  if (walk.ancestors.includes(value)) return '[Circular]';
  if (walk.ancestors.length >= JSON_DEPTH) return '[Too deep]';
  if (walk.seen.has(value) && ++walk.repeats > MAX_REPEATS) return '[Repeated]';
  walk.seen.add(value);
  walk.ancestors.push(value);
  try {
    return encodeObject(value, walk);
  } catch (error) {
    return `[Threw: ${describeValue(error)}]`;
  } finally {
    walk.ancestors.pop();
  }
}

function encodeObject(value: object, walk: Walk): JsonValue | undefined {
  if (value instanceof Error || Object.prototype.toString.call(value) === '[object Error]') {
    return encodeFields(value, new Set([...ERROR_FIELDS, ...Object.keys(value)]), walk);
  }
  if (value instanceof RegExp) return String(value);
  if (value instanceof Map && [...value.keys()].every((key) => typeof key === 'string')) {
    return encodeFields(Object.fromEntries(value), value.keys(), walk);
  }
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    return Array.from(value as Iterable<unknown>, (element) => encode(element, walk) ?? null);
  }
  const toJSON = readProperty(value, 'toJSON');
  const replacement: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  return replacement === value ? encodeFields(value, Object.keys(value), walk) : encode(replacement, walk);
}

function encodeFields(source: object, keys: Iterable<string>, walk: Walk): JsonValue {
  const fields: Record<string, JsonValue> = {};
  for (const key of keys) {
    const value = encode(readProperty(source, key), walk);
    if (value !== undefined) setOwn(fields, key, value);
  }
  return fields;
}
