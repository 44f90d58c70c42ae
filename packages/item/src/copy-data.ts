import { describeValue } from './describe-value.js';
import { setOwn } from './set-own.js';
import type { Fields } from './target.js';

/** Levels of plain objects and arrays that are copied. Anything deeper is kept by reference. */
export const COPY_DEPTH = 10;

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  // The last test also accepts a plain object from another realm, such as a test runner's.
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Array.isArray(value) ||
    Object.getPrototypeOf(prototype) === null
  );
}

/** A property's value, or a note of what its getter threw. */
export function readProperty(source: object, key: string): unknown {
  try {
    return (source as Fields)[key];
  } catch (error) {
    return `[Threw: ${describeValue(error)}]`;
  }
}

/** A snapshot of an object's own fields, added to `target`. Never throws, and never changes the source. */
export function copyData(source: object, target: Fields = {}): Fields {
  try {
    if (source instanceof Map) source = Object.fromEntries(source);
    copyFields(source, target, 1, undefined);
  } catch (error) {
    target.unreadable = describeValue(error);
  }
  return target;
}

function copyFields(
  source: object,
  target: Fields,
  depth: number,
  copies: Map<object, object> | undefined,
): void {
  for (const key of Object.keys(source)) {
    let value = readProperty(source, key);
    if (typeof value === 'object' && value !== null) {
      // Made late, because most data is flat. It keeps cycles and shared parts from multiplying.
      copies ??= new Map([[source, target]]);
      value = copyNested(value, depth, copies);
    }
    setOwn(target, key, value);
  }
}

function copyNested(value: object, depth: number, copies: Map<object, object>): unknown {
  const known = copies.get(value);
  if (known) return known;
  try {
    if (value instanceof Date) return new Date(value.getTime());
    if (depth >= COPY_DEPTH || !isPlain(value)) return value;
    const copy = Array.isArray(value) ? new Array<unknown>(value.length) : {};
    copies.set(value, copy);
    copyFields(value, copy as Fields, depth + 1, copies);
    return copy;
  } catch (error) {
    return `[Threw: ${describeValue(error)}]`;
  }
}
