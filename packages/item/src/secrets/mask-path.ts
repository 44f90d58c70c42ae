import { MASK } from './mask.js';
import { isPlainWords } from './plain-words.js';

const MAX_SEGMENTS = 20;

/** A URL's path in which only numbers and plain words stay. It has no query, and ends in `/…` if it was cut. */
export function maskPath(path: string): string {
  return path
    .split(/[?#]/, 1)[0]!
    .split('/', MAX_SEGMENTS + 2)
    .map((segment, index) => (index > MAX_SEGMENTS ? '…' : isPlainWords(segment) ? segment : MASK))
    .join('/');
}
