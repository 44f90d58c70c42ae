import {
  ItemReader,
  type Dialect,
  type Doubts,
  type Filter,
  type Need,
  type ReaderOptions,
  type ReadItem,
} from '@log-message/reader/internal';
import { countLines } from '../sources/count-lines.js';
import { readStretch, type Stretch } from '../sources/stretch.js';

/** Sums items up, in any order. Each thread has its own, and the first takes in what the others have saved. */
export interface Tally<Saved = unknown> {
  /** Which items it wants, and what of them. */
  readonly reading: { readonly dialect: Dialect } & Pick<
    ReaderOptions,
    'query' | 'needles' | 'skim' | 'quiet'
  >;
  readonly filter?: Filter;
  /** What it needs of the lines itself. */
  readonly needs?: readonly Need[];
  add(item: ReadItem): void;
  /** Plain data, to be sent to another thread. */
  save(): Saved;
  /** Large parts of that, which move to the other thread and are not copied. */
  buffersIn?(saved: Saved): ArrayBuffer[];
  /** For a later part of the same file. */
  absorb(saved: Saved): void;
}

export function tallyStretch(
  tally: Tally,
  stretch: Stretch,
  onProgress?: (fraction: number) => void,
): Doubts {
  const { name, descriptor, base, from, to, splitBy } = stretch;
  let before: number | undefined;
  const linesBefore = (): number => (before ??= countLines(descriptor, base + from));
  const reader = new ItemReader({ ...tally.reading, name, file: descriptor, splitBy, linesBefore });
  let read = 0;
  for (const [items, bytes] of readStretch(stretch, reader)) {
    for (const item of items) tally.add(item);
    onProgress?.((read += bytes) / (to - from));
  }
  return reader.doubts;
}
