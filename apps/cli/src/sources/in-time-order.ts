import type { ReadItem } from '@log-message/reader/internal';
import { CHUNK_BYTES } from './read-bytes.js';
import type { Batches } from './source.js';

/** How far back in a file an item can move, at least. */
export const LATE_BYTES = 2 * 1024 * 1024;
const WINDOW_BATCHES = LATE_BYTES / CHUNK_BYTES;
/** Short lines would otherwise put too many items in that window. */
const WINDOW_ITEMS = 20_000;

/** Sorts items that came a little late, as a request's released messages do, in constant memory. */
export async function* inTimeOrder(batches: Batches): Batches {
  const held: ReadItem[] = [];
  let due = 0;
  let count = 0;
  const sorted = (): ReadItem[] => held.sort((a, b) => a.time - b.time);
  for await (const batch of batches) {
    for (const item of batch) held.push(item);
    if (++count % WINDOW_BATCHES !== 0 && held.length - due < WINDOW_ITEMS) continue;
    const ready = sorted().splice(0, due);
    due = held.length;
    yield ready;
  }
  yield sorted();
}
