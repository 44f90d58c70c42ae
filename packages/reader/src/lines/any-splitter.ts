import { isJsonDocument, JsonSplitter } from './json-splitter.js';
import { LineSplitter } from './line-splitter.js';
import type { OnLine, Sieve, Splitter } from './splitter.js';

export type SplitBy = 'lines' | 'objects';

/** Splits by lines or by JSON objects, as it is told or as the source's first bytes show. */
export class AnySplitter implements Splitter {
  by: SplitBy | undefined;
  readonly #maxBytes: number;
  readonly #onLine: OnLine;
  readonly #sieve: Sieve | undefined;
  #head: Buffer = Buffer.alloc(0);
  #chosen: Splitter | undefined;

  constructor(maxBytes: number, onLine: OnLine, sieve?: Sieve, by?: SplitBy) {
    this.#sieve = sieve;
    this.by = by;
    this.#maxBytes = maxBytes;
    this.#onLine = onLine;
  }

  push(chunk: Buffer): void {
    if (this.#chosen) return this.#chosen.push(chunk);
    this.#head = this.#head.length === 0 ? chunk : Buffer.concat([this.#head, chunk]);
    this.#choose(false);
  }

  end(): void {
    if (!this.#chosen) this.#choose(true);
    this.#chosen!.end();
  }

  #choose(last: boolean): void {
    const isDocument = this.by ? this.by === 'objects' : isJsonDocument(this.#head, last);
    if (isDocument === undefined) return;
    this.by = isDocument ? 'objects' : 'lines';
    this.#chosen = isDocument
      ? new JsonSplitter(this.#maxBytes, this.#onLine)
      : new LineSplitter(this.#maxBytes, this.#onLine, this.#sieve);
    this.#chosen.push(this.#head);
    this.#head = Buffer.alloc(0);
  }
}
