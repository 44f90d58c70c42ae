import { ItemReader, readBatches } from '@log-message/reader/internal';
import type { FileHandle } from 'node:fs/promises';
import { countLines } from './count-lines.js';
import { findTail } from './find-tail.js';
import { followFile } from './follow-file.js';
import { inTimeOrder } from './in-time-order.js';
import type { Pass, PassOptions, Source } from './source.js';

export class FileSource implements Source {
  readonly name: string;
  readonly isLive = false;
  readonly file: FileHandle;

  constructor(name: string, file: FileHandle) {
    this.name = name;
    this.file = file;
  }

  async items(options: PassOptions): Promise<Pass> {
    const { name, file } = this;
    const tail =
      options.final === undefined
        ? undefined
        : await findTail(file, { ...options, name, file: file.fd }, options.final);
    const start = tail?.start ?? 0;
    // The short cuts then pass over most of the tail. What a followed file gets later may be of any time.
    const query = tail && !options.follow ? { ...options.query, since: tail.since } : options.query;
    let counted: number | undefined;
    let middle = start > 0 && {
      splitBy: 'lines' as const,
      linesBefore: () => (counted ??= countLines(file.fd, start)),
    };
    const pass = followFile(this, start, options.follow ?? false, (chunks, descriptor) => {
      const reader = new ItemReader({ ...options, name, query, file: descriptor, ...middle });
      // After a rotation, reading starts at the top.
      middle = false;
      options.doubts.push(reader.doubts);
      return readBatches(chunks, reader);
    });
    if (options.anyOrder) return pass;
    return { existing: () => inTimeOrder(pass.existing()), arriving: pass.arriving };
  }
}
