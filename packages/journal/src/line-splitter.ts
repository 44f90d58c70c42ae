import { decodeText } from '@log-message/base/internal';
import { isAscii, isUtf8 } from 'node:buffer';

const LF = 10;
const CR = 13;

/** Gets each line's text, or undefined for a line over the limit. */
export type OnLine = (text: string | undefined) => void;

/** Cuts chunks into lines at LF, CRLF or CR, and holds no more than the limit of any line. */
export class LineSplitter {
  readonly #maxBytes: number;
  #parts: Buffer[] = [];
  #length = 0;
  #afterCr = false;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  push(chunk: Buffer, onLine: OnLine): void {
    if (chunk.length === 0) return;
    const ascii = isAscii(chunk);
    let start = this.#afterCr && chunk[0] === LF ? 1 : 0;
    let lf = chunk.indexOf(LF, start);
    let cr = chunk.indexOf(CR, start);
    while (lf >= 0 || cr >= 0) {
      const end = cr >= 0 && (cr < lf || lf < 0) ? cr : lf;
      if (this.#length === 0 && end - start <= this.#maxBytes) {
        onLine(ascii ? chunk.toString('latin1', start, end) : decode(chunk.subarray(start, end)));
      } else {
        this.#hold(chunk.subarray(start, end));
        this.end(onLine);
      }
      start = end === cr && lf === cr + 1 ? end + 2 : end + 1;
      if (lf >= 0 && lf < start) lf = chunk.indexOf(LF, start);
      if (cr >= 0 && cr < start) cr = chunk.indexOf(CR, start);
    }
    this.#afterCr = chunk.at(-1) === CR;
    this.#hold(chunk.subarray(start));
  }

  /** Gives what is held as a line, if anything is. */
  end(onLine: OnLine): void {
    if (this.#length === 0) return;
    const text = this.#length > this.#maxBytes ? undefined : decode(Buffer.concat(this.#parts));
    this.#parts = [];
    this.#length = 0;
    onLine(text);
  }

  #hold(part: Buffer): void {
    this.#length += part.length;
    if (this.#length > this.#maxBytes) this.#parts = [];
    else if (part.length > 0) this.#parts.push(part);
  }
}

function decode(line: Buffer): string {
  return isUtf8(line) ? line.toString() : decodeText(line);
}
