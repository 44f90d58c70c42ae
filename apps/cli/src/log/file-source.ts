import type { Item } from '@log-message/item';
import { readBatches } from '@log-message/journal/internal';
import { open, stat, type FileHandle } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { showProgress } from '../terminal.js';
import { inTimeOrder } from './in-time-order.js';
import type { Batches, Source, SourceOptions } from './source.js';

const CHUNK_BYTES = 256 * 1024;
const POLL_MS = 100;

export async function fileSource(path: string, { query, follow }: SourceOptions): Promise<Source> {
  const reading = { name: path, query };
  const first = await open(path);
  const isRegular = (await first.stat()).isFile();
  let onCaughtUp = (): void => {};

  /** When following, ends only once the file has been replaced or cut short, as logrotate does. */
  async function* chunksOf(file: FileHandle): AsyncGenerator<Buffer> {
    try {
      const stats = await file.stat();
      for (let position = 0, replaced = false; ;) {
        const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, null);
        position += bytesRead;
        if (position < stats.size) showProgress(path, position / stats.size);
        if (bytesRead > 0) {
          yield buffer.subarray(0, bytesRead);
          continue;
        }
        if (!follow || replaced || !stats.isFile()) return;
        onCaughtUp();
        await sleep(POLL_MS);
        const now = await stat(path).catch(() => stats);
        // One more round reads what the old file got in the meantime.
        replaced = now.ino !== stats.ino || (await file.stat()).size < position;
      }
    } finally {
      await file.close();
    }
  }

  async function* everything(): AsyncGenerator<Item[], undefined> {
    yield* readBatches(chunksOf(first), reading);
    while (follow && isRegular) yield* readBatches(chunksOf(await open(path)), reading);
  }

  const batches = everything();
  let next: Promise<IteratorResult<Item[], undefined>> | undefined;

  async function* read(untilCaughtUp: boolean): Batches {
    for (;;) {
      next ??= batches.next();
      const result = await (untilCaughtUp && follow ? unlessCaughtUp(next) : next);
      if (!result || result.done) return;
      next = undefined;
      yield result.value;
    }
  }

  /** Undefined if the file's present end comes first. */
  function unlessCaughtUp<Value>(promise: Promise<Value>): Promise<Value | undefined> {
    return new Promise((resolve, reject) => {
      onCaughtUp = () => resolve(undefined);
      promise.then(resolve, reject);
    });
  }

  // A pipe that is followed has no present end, so all that it gives is new.
  const live = follow && !isRegular;
  const nothing = async function* (): Batches {};
  return { existing: live ? nothing : () => inTimeOrder(read(true)), arriving: () => read(false) };
}
