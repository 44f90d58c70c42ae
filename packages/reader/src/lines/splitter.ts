import { decodeText } from '@log-message/base/internal';
import { isUtf8 } from 'node:buffer';

export const LF = 10;
export const CR = 13;

/** Where something stands in a source: its first line, from 1, and its bytes, counted after decoding. */
export interface Place {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** Gets each line's text, or undefined for one over the limit, and its place. */
export type OnLine = (text: string | undefined, line: number, start: number, end: number) => void;

/** A line on `hold` is skipped only if the next is on hold too, as any other may go on from it. */
export type Verdict = 'skip' | 'hold' | 'parse';

/** Passes over lines before they are decoded. */
export interface Sieve {
  /** Whether bytes taken for Latin-1 will do for text that is not ASCII. */
  readonly takesBytes: boolean;
  /** Gets each chunk, as Latin-1, before its lines. No line is on hold then. */
  within(text: string): void;
  judge(line: string, number: number): Verdict;
}

export interface Splitter {
  push(chunk: Buffer): void;
  end(): void;
}

/** The start of a line that goes on in a later chunk. It keeps no more than the limit. */
export class HeldBytes {
  length = 0;
  readonly #maxBytes: number;
  #parts: Buffer[] = [];

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  add(part: Buffer): void {
    this.length += part.length;
    if (this.length > this.#maxBytes) this.#parts = [];
    else if (part.length > 0) this.#parts.push(part);
  }

  /** Empties it. Undefined if it went over the limit. */
  take(): string | undefined {
    const text = this.length > this.#maxBytes ? undefined : decodeLine(Buffer.concat(this.#parts));
    this.#parts = [];
    this.length = 0;
    return text;
  }
}

export function decodeLine(line: Buffer): string {
  return isUtf8(line) ? line.toString() : decodeText(line);
}
