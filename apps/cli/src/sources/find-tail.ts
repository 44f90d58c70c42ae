import { isKnownTime, ItemReader, type ReaderOptions } from '@log-message/reader/internal';
import type { FileHandle } from 'node:fs/promises';
import { countLines } from './count-lines.js';
import { LATE_BYTES } from './in-time-order.js';
import { CHUNK_BYTES, isPlainLines, readBytes } from './read-bytes.js';

const FIRST_TRY = 32 * 1024;
const PROBES = 32;
const PROBE_BYTES = 4096;

export interface Tail {
  readonly start: number;
  /** No older item is among the newest. */
  readonly since: number;
}

/** The part of a file that has its newest `amount` matches. Undefined unless a part is sure to do. */
export async function findTail(
  file: FileHandle,
  options: ReaderOptions,
  amount: number,
): Promise<Tail | undefined> {
  const { size } = await file.stat();
  if (size < 2 * LATE_BYTES || !(await isPlainLines(file))) return undefined;
  for (let length = FIRST_TRY; length < size / 4; length *= 4) {
    const times = await timesIn(file, options, size - length, size, amount);
    if (times.length < amount) continue;
    // Further back by as much as a line can be late.
    const start = await nextLine(file, Math.max(0, size - length - LATE_BYTES));
    const since = times[0] ?? Infinity;
    return !start || (await hasLater(file, options, start, since)) ? undefined : { start, since };
  }
  return undefined;
}

/** Files that were joined newest first show in samples. */
async function hasLater(
  file: FileHandle,
  { name, dialect }: ReaderOptions,
  end: number,
  time: number,
): Promise<boolean> {
  for (let probe = 0; probe < PROBES; probe++) {
    const from = Math.floor((end / PROBES) * probe);
    const [latest = 0] = await timesIn(file, { name, dialect, file: file.fd }, from, from + PROBE_BYTES, 1);
    if (latest > time) return true;
  }
  return false;
}

/** The latest `amount` times of the matches in these bytes, rising. */
async function timesIn(
  file: FileHandle,
  options: ReaderOptions,
  from: number,
  to: number,
  amount: number,
): Promise<number[]> {
  const start = (await nextLine(file, from)) ?? to;
  const linesBefore = (): number => countLines(file.fd, start);
  const reader = new ItemReader({ ...options, splitBy: 'lines', quiet: true, exactIds: false, linesBefore });
  let times: number[] = [];
  for (let position = start; position < to; position += CHUNK_BYTES) {
    const chunk = await readBytes(file, position, Math.min(CHUNK_BYTES, to - position));
    for (const { time } of reader.push(chunk)) if (isKnownTime(time)) times.push(time);
    if (times.length > 2 * amount || position + CHUNK_BYTES >= to)
      times = times.sort((a, b) => a - b).slice(Math.max(0, times.length - amount));
  }
  return times;
}

async function nextLine(file: FileHandle, position: number): Promise<number | undefined> {
  if (position === 0) return 0;
  const end = (await readBytes(file, position, FIRST_TRY)).indexOf(10);
  return end < 0 ? undefined : position + end + 1;
}
