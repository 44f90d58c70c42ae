import type { ReadItem } from '@log-message/reader/internal';
import type { Batches } from './source.js';

interface Cursor {
  readonly rest: AsyncIterator<ReadItem[]>;
  batch: ReadItem[];
  index: number;
}

/** One sequence from several that are each oldest first. At a tie, the source named first goes first. */
export async function* mergeByTime(sources: readonly Batches[]): Batches {
  if (sources.length === 1) return yield* sources[0]!;
  const cursors: Cursor[] = [];
  for (const source of sources) {
    const cursor: Cursor = { rest: source[Symbol.asyncIterator](), batch: [], index: 0 };
    if (await refill(cursor)) cursors.push(cursor);
  }
  let merged: ReadItem[] = [];
  while (cursors.length > 0) {
    const oldest = cursors.reduce((a, b) => (b.batch[b.index]!.time < a.batch[a.index]!.time ? b : a));
    merged.push(oldest.batch[oldest.index++]!);
    if (oldest.index < oldest.batch.length) continue;
    yield merged;
    merged = [];
    if (!(await refill(oldest))) cursors.splice(cursors.indexOf(oldest), 1);
  }
}

async function refill(cursor: Cursor): Promise<boolean> {
  for (let next = await cursor.rest.next(); !next.done; next = await cursor.rest.next()) {
    if (next.value.length === 0) continue;
    cursor.batch = next.value;
    cursor.index = 0;
    return true;
  }
  return false;
}
