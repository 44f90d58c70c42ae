import { describeValue, setOwn } from '@log-message/base/internal';
import type { Fields } from '../target.js';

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

/** A snapshot of an object's own fields. Never throws, and never changes the source. */
export function copyData(source: object): Fields {
  try {
    const copy = shallowCopy(source instanceof Map ? Object.fromEntries(source) : source);
    deepen(source, copy, 1, undefined);
    return copy;
  } catch (error) {
    return { unreadable: describeValue(error) };
  }
}

function shallowCopy(source: object): Fields {
  try {
    // Ten times as fast as assigning key by key.
    return { ...source };
  } catch {
    return Object.fromEntries(Object.keys(source).map((key) => [key, readProperty(source, key)]));
  }
}

/** Replaces the objects in a shallow copy by copies of their own. */
function deepen(source: object, copy: Fields, depth: number, copies: Map<object, object> | undefined): void {
  for (const key in copy) {
    const value = copy[key];
    if (typeof value !== 'object' || value === null) continue;
    // Made late, because most data is flat. It keeps cycles and shared parts from multiplying.
    copies ??= new Map([[source, copy]]);
    setOwn(copy, key, copyNested(value, depth, copies));
  }
}

function copyNested(value: object, depth: number, copies: Map<object, object>): unknown {
  const known = copies.get(value);
  if (known) return known;
  try {
    if (value instanceof Date) return new Date(value.getTime());
    if (depth >= COPY_DEPTH || !isPlain(value)) return value;
    const copy = Array.isArray(value) ? Array.prototype.slice.call(value) : shallowCopy(value);
    copies.set(value, copy);
    deepen(value, copy as Fields, depth + 1, copies);
    return copy;
  } catch (error) {
    return `[Threw: ${describeValue(error)}]`;
  }
}
