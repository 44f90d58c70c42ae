import { isObject, readProperty } from './own-fields.js';

/** A test runner's stand-in for many values, such as `expect.any(Number)`. */
interface Asymmetric {
  asymmetricMatch(value: unknown): boolean;
}

export function isAsymmetric(value: unknown): value is Asymmetric {
  return isObject(value) && typeof readProperty(value, 'asymmetricMatch') === 'function';
}
