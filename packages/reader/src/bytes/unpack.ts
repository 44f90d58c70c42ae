import { warn } from '@log-message/base/internal';
import type { Transform } from 'node:stream';
import { finished } from 'node:stream/promises';
import zlib from 'node:zlib';

type Unpacker = Transform & { readonly bytesWritten: number };

/** A way of packing that Node can undo. */
export interface Packing {
  readonly create: (options: { chunkSize: number }) => Unpacker;
  /** So few bytes go in at once that what comes out is bounded. */
  readonly step: number;
  /** Node stops after one frame of it, with no error. */
  readonly stopsEarly?: boolean;
}

const { createZstdDecompress } = zlib as { createZstdDecompress?: Packing['create'] };

export const PACKINGS: Readonly<Record<string, Packing | undefined>> = {
  gzip: { create: zlib.createGunzip, step: 16 * 1024 },
  zstd: createZstdDecompress && { create: createZstdDecompress, step: 1024, stopsEarly: true },
};

/** Unpacks the chunks. A file that was cut short gives what it has, which a piped stream would throw away. */
export async function* unpack(
  chunks: AsyncIterable<Buffer>,
  kind: string,
  name: string,
): AsyncGenerator<Buffer> {
  const { create, step, stopsEarly } = PACKINGS[kind]!;
  const unpacked: Buffer[] = [];
  let failure: NodeJS.ErrnoException | undefined;
  let wake = (): void => {};
  let ended: Promise<void>;
  const start = (): Unpacker => {
    const next = create({ chunkSize: 256 * 1024 }).on('data', (chunk: Buffer) => unpacked.push(chunk));
    ended = finished(next).catch((error: Error) => {
      if (next !== stream) return;
      failure = error;
      wake();
    });
    return next;
  };
  let stream = start();
  try {
    for await (const chunk of chunks) {
      if (chunk.length === 0) yield chunk;
      for (let at = 0; at < chunk.length && !failure;) {
        const part = chunk.subarray(at, at + step);
        const before = stream.bytesWritten;
        await new Promise<void>((resolve) => {
          // On damaged data the callback never comes, and the failure wakes us instead.
          wake = resolve;
          stream.write(part, () => resolve());
        });
        const taken = stopsEarly ? stream.bytesWritten - before : part.length;
        at += taken;
        if (taken < part.length && !failure) {
          stream.end();
          await ended!;
          stream = start();
        }
        yield* unpacked.splice(0);
      }
      if (failure) break;
    }
    stream.end();
    await ended!;
    yield* unpacked.splice(0);
    if (failure?.code === 'Z_BUF_ERROR')
      warn('LOG_JOURNAL_CUT', '{name}: the {kind} data ends early', { name, kind });
    else if (failure) throw failure;
  } finally {
    stream.destroy();
  }
}
