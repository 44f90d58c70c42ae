import { isPlainRecord } from './own-fields.js';

/** Within these, a cycle or a sparse list takes little time. */
const MAX_LEVELS = 3;
const MAX_LIST = 20_000;
/** V8 makes a shorter piece as a copy, and a longer one as a view of the whole. */
const SLICED_FROM = 13;

/** The same text, as a string that does not keep alive a longer one from which it was cut. */
export function unsliced(text: string): string {
  return text.length < SLICED_FROM ? text : ` ${text}`.slice(1);
}

/** Does that for the texts in a copy of plain data. Deeper levels may be the caller's own objects. */
export function unslice(copy: unknown, depth = 0): void {
  if (Array.isArray(copy)) {
    for (let at = 0; at < Math.min(copy.length, MAX_LIST); at++) {
      const value: unknown = copy[at];
      if (typeof value === 'string') copy[at] = unsliced(value);
      else if (typeof value === 'object' && depth < MAX_LEVELS) unslice(value, depth + 1);
    }
  } else if (isPlainRecord(copy)) {
    for (const key in copy) {
      const value = copy[key];
      if (typeof value === 'string') Reflect.set(copy, key, unsliced(value));
      else if (depth < MAX_LEVELS) unslice(value, depth + 1);
    }
  }
}

export function cutText(text: string, maxLength: number = 2000): string {
  if (text.length <= maxLength) return text;
  // Half of a URL's password could no longer be told from a port, and so would not be masked.
  const kept = text.slice(0, maxLength).replace(/(?<=:\/\/)[^\s/@]{1,400}$/, '');
  return unsliced(`${kept.toWellFormed()}… ${text.length - kept.length} more characters`);
}
