import { optionError } from './option-error.js';

/** The value of an option that is a size or a duration, if it is a valid one. */
export function checkLimit(key: string, value: number): number {
  if (typeof value === 'number' && value >= 0) return value;
  throw optionError(key, 'number >= 0');
}
