import { ItemReader, type ReaderOptions, type ReadItem } from '@log-message/reader/internal';
import { readSync } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import type { Stretch } from '../../sources/stretch.js';
import { Column } from './column.js';

const FINGERPRINT_BYTES = 256;

/** One run of a source, in a file that can be read again at any place: its own, or a copy. */
export class Segment {
  readonly reader: ItemReader;
  /** Of its items, as they came. */
  readonly ids = new Column(Uint32Array);
  readonly #file: FileHandle;
  readonly #base: number;
  #length = 0;
  #lastBytes: Buffer = Buffer.alloc(0);
  /** One line can hold thousands of items. */
  #lastRead: { from: number; to: number; items: ReadItem[] } | undefined;

  constructor(file: FileHandle, base: number, options: ReaderOptions) {
    this.reader = new ItemReader(options);
    this.#file = file;
    this.#base = base;
  }

  /** Takes the next bytes, which must be in the file by now. */
  push(chunk: Buffer): ReadItem[] {
    this.#length += chunk.length;
    if (chunk.length > 0) this.#lastBytes = Buffer.from(chunk.subarray(-FINGERPRINT_BYTES));
    return this.reader.push(chunk);
  }

  /** Whether the file no longer holds what was read from it. */
  get changed(): boolean {
    return !this.#read(this.#length - this.#lastBytes.length, this.#length).equals(this.#lastBytes);
  }

  stretch(from: number, to: number): Stretch {
    const { options, splitBy } = this.reader;
    return { name: options.name, descriptor: this.#file.fd, base: this.#base, from, to, splitBy };
  }

  /** Those that end just at `to`. */
  itemsIn(from: number, to: number): ReadItem[] {
    if (this.#lastRead?.from === from && this.#lastRead.to === to) return this.#lastRead.items;
    const { name, dialect } = this.reader.options;
    const reader = new ItemReader({ name, dialect, splitBy: this.reader.splitBy, quiet: true });
    const items = [...reader.push(this.#read(from, to)), ...reader.end()].filter(
      (item) => item.reading.place!.end === to - from,
    );
    this.#lastRead = { from, to, items };
    return items;
  }

  #read(from: number, to: number): Buffer {
    const bytes = Buffer.allocUnsafe(to - from);
    return bytes.subarray(0, readSync(this.#file.fd, bytes, 0, bytes.length, this.#base + from));
  }
}
