import { warn } from '@log-message/base/internal';
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';

/** Gzip grows at most about a thousandfold, so this bounds what one step holds. */
const STEP = 16 * 1024;

/** Unpacks gzip. A file that was cut short gives what it has, which a piped stream would throw away. */
export async function* gunzip(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer> {
  const unpacked: Buffer[] = [];
  const stream = createGunzip({ chunkSize: 256 * 1024 }).on('data', (chunk: Buffer) => unpacked.push(chunk));
  let failure: NodeJS.ErrnoException | undefined;
  let wake = (): void => {};
  const ended = finished(stream).catch((error: Error) => {
    failure = error;
    wake();
  });
  try {
    for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length && !failure; start += STEP) {
        await new Promise<void>((resolve) => {
          // On damaged data the callback never comes, and the failure wakes us instead.
          wake = resolve;
          stream.write(chunk.subarray(start, start + STEP), () => resolve());
        });
        yield* unpacked.splice(0);
      }
      if (failure) break;
    }
    stream.end();
    await ended;
    yield* unpacked.splice(0);
    if (failure?.code === 'Z_BUF_ERROR')
      warn('LOG_JOURNAL_CUT', '{name}: the gzip data ends early', { name });
    else if (failure) throw failure;
  } finally {
    stream.destroy();
  }
}
