import {
  ItemReader,
  toDialect,
  toFilter,
  type DialectFlags,
  type FilterFlags,
} from '@log-message/reader/internal';
import { parentPort, workerData } from 'node:worker_threads';
import { readStretch, type Stretch } from '../../sources/stretch.js';

/** A step of the scan of one stretch. */
export interface Scanned {
  /** Each match, as the place where it ends and its number among those that end there. */
  readonly found: readonly (readonly [end: number, nth: number])[];
  readonly bytes: number;
  readonly done: boolean;
}

const flags = workerData as FilterFlags & DialectFlags;
const dialect = toDialect(flags);
const filter = toFilter(flags, dialect);

parentPort!.on('message', (stretch: Stretch) => {
  const { name, splitBy, from } = stretch;
  const reader = new ItemReader({ name, dialect, ...filter, splitBy, quiet: true });
  for (const [items, bytes] of readStretch(stretch, reader)) {
    const found = items.map(({ reading: { place, nth } }) => [from + place!.end, nth!] as const);
    parentPort!.postMessage({ found, bytes, done: bytes === 0 } satisfies Scanned);
  }
});
