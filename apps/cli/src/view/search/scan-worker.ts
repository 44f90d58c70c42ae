import { ItemReader, toDialect, toFilter, type DialectFlags, type FilterFlags } from '@log-message/reader/internal';
import { readSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { CHUNK_BYTES } from '../../sources/read-bytes.js';
import type { Stretch } from '../index/segment.js';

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

parentPort!.on('message', ({ name, descriptor, base, from, to, splitBy }: Stretch) => {
  const reader = new ItemReader({ name, dialect, ...filter, splitBy, quiet: true });
  for (let position = from, done = false; !done;) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, to - position));
    const bytes = readSync(descriptor, buffer, 0, buffer.length, base + position);
    position += bytes;
    done = bytes === 0;
    const items = done ? reader.end() : reader.push(buffer.subarray(0, bytes));
    const found = items
      .map((item) => item.reading)
      .map(({ place, nth }) => [from + place!.end, nth!] as const);
    parentPort!.postMessage({ found, bytes, done } satisfies Scanned);
  }
});
