import { describeValue, setOwn } from '@log-message/base/internal';
import type { Fields } from '../target.js';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** An object literal, also one from another realm, such as a test runner's. Never throws. */
export function isPlainRecord(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  try {
    const prototype: unknown = Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
  } catch {
    return false;
  }
}

export function threw(error: unknown): string {
  return `[Threw: ${describeValue(error)}]`;
}

/** A property's value, or a note of what its getter threw. */
export function readProperty(source: object, key: string): unknown {
  try {
    return (source as Fields)[key];
  } catch (error) {
    return threw(error);
  }
}

/**
 * Whether the value is a promise that a getter made for our reading, as an ORM's lazy relation does. Nobody awaits such
 * a promise, so this keeps its rejection from ending the process.
 */
export function cameFromGetter(source: object, key: string, value: unknown): boolean {
  if (!isObject(value) || !isPromise(value) || !Object.getOwnPropertyDescriptor(source, key)?.get)
    return false;
  value.catch(() => {});
  return true;
}

function isPromise(value: object): value is Promise<unknown> {
  try {
    return value instanceof Promise;
  } catch {
    return false;
  }
}

/** The enumerable fields that have names, one level deep. */
export function ownFields(source: object): Fields {
  const fields: Fields = {};
  for (const key in source) {
    // V8 makes this spelling free inside for-in.
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    try {
      const value = (source as Fields)[key];
      cameFromGetter(source, key, value);
      setOwn(fields, key, value);
    } catch (error) {
      setOwn(fields, key, threw(error));
    }
  }
  return fields;
}

export function setHidden(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: false, writable: true, configurable: true });
}
