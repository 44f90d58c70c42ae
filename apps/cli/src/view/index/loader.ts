import { describeValue } from '@log-message/base/internal';
import {
  formatLine,
  plainTextStart,
  utf8Chunks,
  withPauses,
  type Dialect,
} from '@log-message/reader/internal';
import { open, type FileHandle } from 'node:fs/promises';
import { skimForFailures } from '../../analysis/failures.js';
import { FileSource } from '../../sources/file-source.js';
import { followFile } from '../../sources/follow-file.js';
import { PipeSource } from '../../sources/pipe-source.js';
import { CHUNK_BYTES, readBytes } from '../../sources/read-bytes.js';
import { nothing, type Batches, type Pass, type Source } from '../../sources/source.js';
import { temporaryFile } from '../../sources/temporary-file.js';
import { clearProgress, complain } from '../../terminal.js';
import type { LogIndex } from './log-index.js';
import { Segment } from './segment.js';

const MAX_ITEMS = 10_000_000;

interface InPlace {
  readonly file: FileHandle;
  readonly base: number;
}

/** Reads the sources into the index. What can't be read again where it is, it copies to a temporary file. */
export class Loader {
  readonly notices = new Set<string>();
  readonly #index: LogIndex;
  readonly #dialect: Dialect;
  readonly #follow: boolean;
  readonly #maxCopyBytes: number;
  #copied = 0;
  #bytes = { read: 0, total: 0 };
  #loading = 0;
  #live = 0;
  #wasLive = false;

  constructor(index: LogIndex, dialect: Dialect, follow: boolean, maxCopyMb: number) {
    this.#index = index;
    this.#dialect = dialect;
    this.#follow = follow;
    this.#maxCopyBytes = maxCopyMb * 1e6;
  }

  /** Undefined once all that was there has been read. */
  get progress(): number | undefined {
    return this.#loading === 0 ? undefined : Math.min(this.#bytes.read / this.#bytes.total || 0, 1);
  }

  get isLive(): boolean {
    return this.#live > 0;
  }

  /** All that could have brought more items has closed. */
  get hasEnded(): boolean {
    return this.#wasLive && !this.isLive;
  }

  /** Resolves when reading has begun, so that a file that is no log is an error. The rest goes on behind. */
  async start(source: Source): Promise<void> {
    const pass = await this.#passOver(source);
    const existing = pass.existing()[Symbol.asyncIterator]();
    const staysOpen = this.#follow || source.isLive;
    await existing.next();
    this.#loading++;
    if (staysOpen) this.#live++;
    this.#wasLive ||= staysOpen;
    void drain({ [Symbol.asyncIterator]: () => existing })
      .finally(() => (this.#loading--, clearProgress()))
      .then(() => drain(pass.arriving()))
      .catch((error: unknown) => this.#tell(describeValue(error)))
      .finally(() => staysOpen && this.#live--);
  }

  async #passOver(source: Source): Promise<Pass<void>> {
    const { name } = source;
    if (source instanceof PipeSource)
      return { existing: nothing, arriving: () => this.#read(name, withPauses(source.chunks)) };
    if (source instanceof FileSource) {
      let inPlace = await this.#placeOf(source);
      return followFile(source, 0, this.#follow, (chunks, descriptor) => {
        const steps = this.#read(name, this.#counted(chunks), inPlace, descriptor);
        inPlace = undefined;
        return steps;
      });
    }
    const pass = await source.items({ dialect: this.#dialect, follow: this.#follow, doubts: [] });
    return {
      existing: () => this.#read(name, asJournal(pass.existing())),
      arriving: () => (this.#follow ? this.#read(name, asJournal(pass.arriving())) : nothing()),
    };
  }

  async #placeOf({ name, file }: FileSource): Promise<InPlace | undefined> {
    const { size } = await file.stat();
    this.#bytes.total += size;
    const base = plainTextStart(await readBytes(file, 0, CHUNK_BYTES));
    // A followed file may be emptied at any time, so it is copied if there is room.
    if (base === undefined || (this.#follow && this.#bytes.total < this.#maxCopyBytes / 2)) return undefined;
    return { file: this.#follow ? await open(name) : file, base };
  }

  async *#counted(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.#bytes.read += chunk.length;
      yield chunk;
    }
  }

  /** Past a limit it reads on and keeps nothing, so that a program before the pipe is not blocked. */
  async *#read(
    name: string,
    chunks: AsyncIterable<Uint8Array>,
    inPlace?: InPlace,
    origin?: number,
  ): AsyncGenerator<void, undefined> {
    const { file, base } = inPlace ?? { file: await temporaryFile(), base: 0 };
    const segment = new Segment(file, base, {
      name,
      dialect: this.#dialect,
      file: origin,
      follow: this.#follow,
      skim: skimForFailures(this.#index.storyBy),
    });
    this.#index.segments.push(segment);
    let full = false;
    for await (const chunk of utf8Chunks(chunks, name, this.#dialect.format === 'lines')) {
      const room =
        this.#index.size >= MAX_ITEMS || full ? 0 : inPlace ? Infinity : this.#maxCopyBytes - this.#copied;
      const kept = chunk.subarray(0, room);
      if (!inPlace && kept.length > 0) {
        this.#copied += kept.length;
        await file.appendFile(kept);
      }
      if (!full) this.#index.add(segment, segment.push(kept));
      if (!full && kept.length < chunk.length) {
        full = true;
        this.#index.add(segment, segment.push(Buffer.alloc(0)));
        this.#tellOfLimit(name);
      }
      yield;
    }
    if (!full) this.#index.add(segment, segment.reader.end());
  }

  #tellOfLimit(name: string): void {
    this.#tell(
      this.#index.size >= MAX_ITEMS
        ? `The limit of ${MAX_ITEMS / 1e6} million items was reached, so the rest of ${name} is not shown. Narrow it with logmsg query --json first.`
        : `The limit of ${this.#maxCopyBytes / 1e6} MB was reached, so the rest of ${name} is not shown. Raise it with --max-copy, or view a plain file.`,
    );
  }

  #tell(text: string): void {
    this.notices.add(text);
    complain(text);
  }
}

async function drain(steps: AsyncIterable<void>): Promise<void> {
  for await (const step of steps) void step;
}

async function* asJournal(batches: Batches): AsyncGenerator<Buffer> {
  for await (const batch of batches)
    if (batch.length > 0) yield Buffer.from(batch.map((item) => formatLine(item)).join(''));
}
