import { open, stat, type FileHandle } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { FileReading } from './file-reading.js';
import { nothing, type Consume, type Pass } from './source.js';

const POLL_MS = 100;
/** A program writes to a renamed file until it is told to reopen, which may be never. */
const MAX_RENAMED = 4;

/** Reads a file, and with `follow` what its path gets later, through each way in which logrotate works. */
export function followFile<Batch>(
  { name, file }: { readonly name: string; readonly file: FileHandle },
  start: number,
  follow: boolean,
  consume: Consume<Batch>,
): Pass<Batch> {
  const read = (handle: FileHandle, from = 0): FileReading<Batch> =>
    new FileReading(name, handle, from, follow, consume);
  // The last is the one at the path.
  const readings = [read(file, start)];

  async function* arriving(): AsyncGenerator<Batch> {
    for (;;) {
      await sleep(POLL_MS);
      const replacement = await openIfReplaced(name, readings.at(-1)!.file);
      if (replacement) readings.push(read(replacement));
      for (const [at, reading] of readings.entries()) {
        if (await reading.wasCut()) {
          yield* reading.finish();
          readings[at] = read(reading.file);
        }
        yield* readings[at]!.catchUp();
      }
      const oldest = readings[0]!;
      if (
        readings.length === 1 ||
        (readings.length <= MAX_RENAMED + 1 && (await oldest.file.stat()).nlink > 0)
      )
        continue;
      yield* oldest.catchUp();
      yield* oldest.finish();
      await readings.shift()!.file.close();
    }
  }

  return { existing: () => readings[0]!.catchUp(), arriving: follow ? arriving : nothing };
}

async function openIfReplaced(path: string, current: FileHandle): Promise<FileHandle | undefined> {
  try {
    const [now, before] = await Promise.all([stat(path, { bigint: true }), current.stat({ bigint: true })]);
    return now.ino === before.ino ? undefined : await open(path);
  } catch (error) {
    // Between the rename and the new file, the path has nothing.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
