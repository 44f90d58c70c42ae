import { isAscii, isUtf8 } from 'node:buffer';
import { CR, decodeLine, HeldBytes, LF, type OnLine, type Sieve, type Splitter } from './splitter.js';

/** V8 makes a much longer string in memory of its own, which is slow. */
const STEP = 64 * 1024;

/** Cuts chunks into lines at LF, CRLF or CR. */
export class LineSplitter implements Splitter {
  readonly #maxBytes: number;
  readonly #held: HeldBytes;
  readonly #onLine: OnLine;
  readonly #sieve: Sieve | undefined;
  #line = 1;
  #offset = 0;
  #afterCr = false;

  constructor(maxBytes: number, onLine: OnLine, sieve?: Sieve) {
    this.#sieve = sieve;
    this.#maxBytes = maxBytes;
    this.#held = new HeldBytes(maxBytes);
    this.#onLine = onLine;
  }

  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; at += STEP) this.#split(chunk.subarray(at, at + STEP));
  }

  #split(chunk: Buffer): void {
    const held = this.#held;
    const offset = this.#offset;
    const encoding = encodingOf(chunk);
    const sieve = this.#sieve;
    // Its slices cost nothing, but each keeps the whole alive, so only the sieve gets them.
    const view = chunk.toString('latin1');
    const siftsView = sieve && (sieve.takesBytes || encoding === 'latin1');
    sieve?.within(view);
    let start = this.#afterCr && chunk[0] === LF ? 1 : 0;
    let lf = view.indexOf('\n', start);
    let cr = view.indexOf('\r', start);
    const decode = (from: number, to: number): string =>
      encoding ? chunk.toString(encoding, from, to) : decodeLine(chunk.subarray(from, to));
    let [waitingStart, waitingEnd] = [-1, -1];
    const giveWaiting = (): void => {
      if (waitingStart < 0) return;
      this.#onLine(
        decode(waitingStart, waitingEnd),
        this.#line - 1,
        offset + waitingStart,
        offset + waitingEnd,
      );
      waitingStart = -1;
    };
    for (;;) {
      // A truncation leaves a hole of zeros before the next line of a writer that does not append.
      if (held.length === 0) while (chunk[start] === 0) start++;
      if (lf < 0 && cr < 0) break;
      const end = cr >= 0 && (cr < lf || lf < 0) ? cr : lf;
      if (held.length > 0 || end - start > this.#maxBytes) {
        giveWaiting();
        held.add(chunk.subarray(start, end));
        this.#giveHeld(offset + end);
      } else {
        const text = siftsView ? undefined : decode(start, end);
        const verdict = sieve?.judge(text ?? view.slice(start, end), this.#line) ?? 'parse';
        if (verdict === 'hold') {
          waitingStart = start;
          waitingEnd = end;
        } else if (verdict === 'parse') {
          giveWaiting();
          this.#onLine(text ?? decode(start, end), this.#line, offset + start, offset + end);
        }
        this.#line++;
      }
      start = end === cr && lf === cr + 1 ? end + 2 : end + 1;
      if (lf >= 0 && lf < start) lf = view.indexOf('\n', start);
      if (cr >= 0 && cr < start) cr = view.indexOf('\r', start);
    }
    giveWaiting();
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
