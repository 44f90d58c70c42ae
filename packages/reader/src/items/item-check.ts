import type { Query } from '@log-message/item';
import { compileQuery } from '../from-item.js';
import type { ReadItem, ReadQuery } from './read-item.js';

/** A quick look at a line of JSON with no backslash. It says no only to lines that can't pass its test. */
export interface Needle {
  test(line: string): boolean;
  /** It judges a line's bytes, taken for Latin-1, as it does the line's text. */
  readonly takesBytes: boolean;
}

export interface ItemTest {
  readonly test: (item: ReadItem) => boolean;
  readonly needle?: Needle;
}

/** For a regex that is found in the line of every item that passes. */
export function regexNeedle(pattern: RegExp): Needle {
  const { source, unicode } = pattern;
  return {
    test: (line) => pattern.test(line),
    takesBytes: !unicode && !/[^ -~]|[.\\]|\[\^/.test(source.replace(/\\[^A-Za-ce-z\d]/g, '')),
  };
}

export function matcherOf(query: ReadQuery): (item: ReadItem) => boolean {
  return compileQuery(query as Query).matches;
}
