import {
  plainTextStart,
  startsAfresh,
  type ItemReader,
  type ReadItem,
  type SplitBy,
} from '@log-message/reader/internal';
import { readSync } from 'node:fs';
import type { FileSource } from './file-source.js';
import { CHUNK_BYTES, isPlainLines, readBytes } from './read-bytes.js';

/** Bytes of UTF-8 that a reader can start and end at. */
export interface Stretch {
  readonly name: string;
  readonly descriptor: number;
  /** Where the text starts in the file. The other positions count from there. */
  readonly base: number;
  readonly from: number;
  readonly to: number;
  readonly splitBy: SplitBy | undefined;
}

const STEP = 64 * 1024;
/** The first thread reads about so much while the others start and end. Needles let it pass over most lines. */
const HEAD_START = { reading: 15 * 1024 * 1024, sifting: 42 * 1024 * 1024 };

/** The items of each chunk, with how many bytes that had. The last step has none. */
export function* readStretch(
  { descriptor, base, from, to }: Stretch,
  reader: ItemReader,
): Generator<[items: ReadItem[], bytes: number]> {
  for (let position = from; position < to;) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, to - position));
    const bytes = readSync(descriptor, buffer, 0, buffer.length, base + position);
    if (bytes === 0) break;
    position += bytes;
    // Items that live for a short time cost the collector little.
    for (let at = 0; at < bytes; at += STEP) {
      const chunk = buffer.subarray(at, Math.min(at + STEP, bytes));
      yield [reader.push(chunk), chunk.length];
    }
  }
  yield [reader.end(), 0];
}

/** Cuts a plain file into about so many stretches. None if it can be read only from its start. */
export async function stretchesOf(
  { name, file }: FileSource,
  size: number,
  count: number,
  pace: keyof typeof HEAD_START,
): Promise<Stretch[]> {
  if (count < 2 || !(await isPlainLines(file))) return [];
  const head = await readBytes(file, 0, CHUNK_BYTES);
  const base = plainTextStart(head)!;
  // A header may name the columns of every line below it.
  if (head[base] === '#'.charCodeAt(0)) return [];
  const cuts = [base];
  const ahead = Math.min(HEAD_START[pace], size / 3);
  for (let part = 1; part < count; part++) {
    const near = Math.floor(ahead + ((size - ahead) * part) / count);
    const text = (await readBytes(file, near, CHUNK_BYTES)).toString('latin1');
    const line = [...text.matchAll(/(?<=\n).*/g)].find(([each]) => startsAfresh(each));
    if (line) cuts.push(near + line.index);
  }
  return cuts.map((cut, at) => ({
    name,
    descriptor: file.fd,
    base,
    from: cut - base,
    to: (cuts[at + 1] ?? size) - base,
    splitBy: 'lines',
  }));
}
