import type { FileHandle } from 'node:fs/promises';
import { showProgress } from '../terminal.js';
import { CHUNK_BYTES, readBytes } from './read-bytes.js';
import type { Consume } from './source.js';

const REMEMBERED_BYTES = 256;

/** One open file, read onward from a position for as long as it only grows. */
export class FileReading<Batch> {
  readonly file: FileHandle;
  readonly #batches: AsyncGenerator<Batch, undefined>;
  #position: number;
  #lastBytes: Buffer = Buffer.alloc(0);
  #caughtUp = false;
  #ended = false;

  constructor(name: string, file: FileHandle, start: number, follow: boolean, consume: Consume<Batch>) {
    this.file = file;
    this.#position = start;
    this.#batches = consume(this.#chunks(name, follow), file.fd);
  }

  /** What there is up to the file's present end. */
  async *catchUp(): AsyncGenerator<Batch> {
    for (this.#caughtUp = false; !this.#caughtUp;) {
      const next = await this.#batches.next();
      if (next.done) return;
      yield next.value;
    }
  }

  /** Reads no more, and gives what was held back, such as a line with no end. */
  finish(): AsyncGenerator<Batch> {
    this.#ended = true;
    return this.#batches;
  }

  /** By what it last read, as a file may have grown again since it was emptied. */
  async wasCut(): Promise<boolean> {
    const last = this.#lastBytes;
    return !(await readBytes(this.file, this.#position - last.length, last.length)).equals(last);
  }

  async *#chunks(name: string, follow: boolean): AsyncGenerator<Buffer> {
    const { size } = await this.file.stat();
    let ahead: Promise<Buffer> | undefined;
    while (!this.#ended) {
      const chunk: Buffer = await (ahead ?? readBytes(this.file, this.#position, CHUNK_BYTES));
      if (chunk.length === 0 && !follow) return;
      this.#position += chunk.length;
      // The next chunk is read while this one is parsed. Its failure shows when it is awaited.
      ahead = chunk.length === CHUNK_BYTES ? readBytes(this.file, this.#position, CHUNK_BYTES) : undefined;
      ahead?.catch(() => {});
      this.#caughtUp = chunk.length === 0;
      this.#lastBytes = Buffer.concat([this.#lastBytes, chunk.subarray(-REMEMBERED_BYTES)]).subarray(
        -REMEMBERED_BYTES,
      );
      if (this.#position < size) showProgress(name, this.#position / size);
      yield chunk;
    }
  }
}
