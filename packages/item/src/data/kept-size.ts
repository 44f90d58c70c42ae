import { BINARY, builtInKindOf, ERROR, INSTANCE, LIVE, MAP, PLAIN, SET, kindOf } from './kinds.js';
import { ERROR_PARTS } from './error-fields.js';
import { isObject, readProperty } from './own-fields.js';

/** What a value counts towards `maxBytes`, beyond the length of its text or bytes. */
export const SLOT_BYTES = 8;
export const OBJECT_BYTES = 32;
const BUFFER_BYTES = 128;
/** Small buffers are cut from a pool, which they share with many others. */
const POOL_BYTES = 64 * 1024;
/** A proxy may never end. */
const MAX_COUNTED = 256 * 1024 * 1024;
const REMEMBER_FROM = 1000;

// However often a large object is logged, it is alive only once, so a size that has aged does no harm.
const largeSizes = new WeakMap<object, number>();

/** What a reference keeps alive. That is what the value holds, which may be more than it shows. */
export function keptSize(root: object): number {
  const known = largeSizes.get(root);
  if (known !== undefined) return known;
  const objects = new Set([root]);
  let size = 0;
  let values = 0;
  const count = (value: unknown): void => {
    values++;
    size += SLOT_BYTES;
    if (typeof value === 'string') size += value.length;
    else if (isObject(value)) objects.add(value);
  };
  for (const object of objects) {
    try {
      const own = countParts(object, count);
      size += OBJECT_BYTES + own;
    } catch {
      size += OBJECT_BYTES;
    }
    if (size > MAX_COUNTED) break;
  }
  if (values > REMEMBER_FROM) largeSizes.set(root, size);
  return size;
}

/** Calls `count` with each value in the object, and returns the bytes that are not in any. */
function countParts(object: object, count: (value: unknown) => void): number {
  const kind = builtInKindOf(object);
  if (kind === LIVE) return 0;
  if (kind === BINARY) {
    const { byteLength, buffer } = object as Uint8Array;
    const whole = buffer?.byteLength ?? 0;
    return BUFFER_BYTES + (whole > POOL_BYTES ? whole : byteLength);
  }
  if (Array.isArray(object)) {
    Object.values(object).forEach(count);
    return 0;
  }
  const keys = Object.keys(object);
  if (kind === ERROR) {
    for (const key of ERROR_PARTS) if (!keys.includes(key)) count(readProperty(object, key));
  } else if (kind === MAP || kind === SET) {
    (object as Map<unknown, unknown>).forEach(
      (value, key) => (count(value), count(kind === MAP ? key : null)),
    );
  } else if (kind !== PLAIN && (kind !== INSTANCE || keys.length === 0)) {
    // Private fields can be known only by what they show.
    count(kindOf(object).open(object as never));
  }
  // A getter holds nothing, and may make anything.
  for (const key of keys) count(Object.getOwnPropertyDescriptor(object, key)?.value);
  return keys.reduce((sum, key) => sum + key.length, 0);
}
