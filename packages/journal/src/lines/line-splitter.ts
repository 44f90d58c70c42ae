import { isAscii, isUtf8 } from 'node:buffer';
import { CR, decodeLine, HeldBytes, LF, type OnLine, type Splitter } from './splitter.js';

/** Cuts chunks into lines at LF, CRLF or CR. */
export class LineSplitter implements Splitter {
  readonly #maxBytes: number;
  readonly #held: HeldBytes;
  readonly #onLine: OnLine;
  #line = 1;
  #offset = 0;
  #afterCr = false;

  constructor(maxBytes: number, onLine: OnLine) {
    this.#maxBytes = maxBytes;
    this.#held = new HeldBytes(maxBytes);
    this.#onLine = onLine;
  }

  push(chunk: Buffer): void {
    const held = this.#held;
    const offset = this.#offset;
    const encoding = encodingOf(chunk);
    let start = this.#afterCr && chunk[0] === LF ? 1 : 0;
    let lf = chunk.indexOf(LF, start);
    let cr = chunk.indexOf(CR, start);
    for (;;) {
      // A truncation leaves a hole of zeros before the next line of a writer that does not append.
      if (held.length === 0) while (chunk[start] === 0) start++;
      if (lf < 0 && cr < 0) break;
      const end = cr >= 0 && (cr < lf || lf < 0) ? cr : lf;
      if (held.length === 0 && end - start <= this.#maxBytes) {
        const text = encoding ? chunk.toString(encoding, start, end) : decodeLine(chunk.subarray(start, end));
        this.#onLine(text, this.#line++, offset + start, offset + end);
      } else {
        held.add(chunk.subarray(start, end));
        this.#giveHeld(offset + end);
      }
      start = end === cr && lf === cr + 1 ? end + 2 : end + 1;
      if (lf >= 0 && lf < start) lf = chunk.indexOf(LF, start);
      if (cr >= 0 && cr < start) cr = chunk.indexOf(CR, start);
    }
    this.#afterCr = chunk.at(-1) === CR;
    this.#offset += chunk.length;
    held.add(chunk.subarray(start));
  }

  end(): void {
    if (this.#held.length > 0) this.#giveHeld(this.#offset);
  }

  #giveHeld(end: number): void {
    const start = end - this.#held.length;
    this.#onLine(this.#held.take(), this.#line++, start, end);
  }
}

/** The encoding that fits each whole line of the chunk, if one does. */
function encodingOf(chunk: Buffer): BufferEncoding | undefined {
  if (isAscii(chunk)) return 'latin1';
  return isUtf8(chunk) ? 'utf8' : undefined;
}
