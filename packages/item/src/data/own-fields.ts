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

/** The enumerable fields that have names, one level deep. */
export function ownFields(source: object): Fields {
  const fields: Fields = {};
  for (const key in source) {
    // V8 makes this spelling free inside for-in.
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    try {
      setOwn(fields, key, (source as Fields)[key]);
    } catch (error) {
      setOwn(fields, key, threw(error));
    }
  }
  return fields;
}

export function setHidden(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: false, writable: true, configurable: true });
}
