import { ItemReader, readBatches } from '@log-message/journal/internal';
import type { FileHandle } from 'node:fs/promises';
import { countLines } from './count-lines.js';
import { followFile } from './follow-file.js';
import { inTimeOrder } from './in-time-order.js';
import type { Pass, PassOptions, Source } from './source.js';
import { tailStart } from './tail-start.js';

/** A source stays open until the command ends. Node warns of a handle that it had to collect. */
const OPEN_FILES: FileHandle[] = [];

export class FileSource implements Source {
  readonly name: string;
  readonly isLive = false;
  readonly file: FileHandle;

  constructor(name: string, file: FileHandle) {
    this.name = name;
    this.file = file;
    OPEN_FILES.push(file);
  }

  async items(options: PassOptions): Promise<Pass> {
    const { name, file } = this;
    const start =
      options.final === undefined ? 0 : await tailStart(file, { ...options, name }, options.final);
    let counted: number | undefined;
    let middle = start > 0 && {
      splitBy: 'lines' as const,
      linesBefore: () => (counted ??= countLines(file.fd, start)),
    };
    const pass = followFile(this, start, options.follow ?? false, (chunks) => {
      const reader = new ItemReader({ ...options, name, ...middle });
      // After a rotation, reading starts at the top.
      middle = false;
      options.doubts.push(reader.doubts);
      return readBatches(chunks, reader);
    });
    return { existing: () => inTimeOrder(pass.existing()), arriving: pass.arriving };
  }
}
