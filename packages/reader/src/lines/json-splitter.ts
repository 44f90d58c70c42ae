import { CR, HeldBytes, LF, type OnLine, type Splitter } from './splitter.js';

const [QUOTE, BACKSLASH, OPEN, CLOSE] = Buffer.from('"\\{}');
const SEPARATORS = new Set(Buffer.from('[], \t\0'));
const SNIFF_BYTES = 64 * 1024;
const RECORD_KEY = /"[@_]{0,2}(?:msg|message|log|level\w*|severity|time\w*|ts|\w+Payload)"\s*:/i;

/**
 * Whether a source that starts so is an array of records, or objects of several lines each. Undefined if
 * more must be seen, which is never so at the `last` bytes.
 */
export function isJsonDocument(head: Buffer, last: boolean): boolean | undefined {
  const text = head.toString('latin1', 0, SNIFF_BYTES).trimStart();
  if (/^\{[ \t]*[\r\n]\s*"|^\[[ \t]*[\r\n]\s*\{/.test(text) || (last && /^\[\s*\]\s*$/.test(text)))
    return true;
  const line = /^\[[ \t]*\{[^\r\n]*/.exec(text)?.[0];
  if (line !== undefined && RECORD_KEY.test(line)) return true;
  const open = line === text || /^(?:\[\s*\]?|\{)?\s*$/.test(text);
  return open && !last && head.length < SNIFF_BYTES ? undefined : false;
}

/** Gives each object of such a source as if it were a line, and any other text line by line. */
export class JsonSplitter implements Splitter {
  readonly #held: HeldBytes;
  readonly #onLine: OnLine;
  #line = 1;
  #firstLine = 1;
  #offset = 0;
  #depth = 0;
  #inString = false;
  #escaped = false;
  #inText = false;
  #previous = 0;

  constructor(maxBytes: number, onLine: OnLine) {
    this.#held = new HeldBytes(maxBytes);
    this.#onLine = onLine;
  }

  push(chunk: Buffer): void {
    let from = 0;
    const cut = (to: number, give: boolean): void => {
      this.#held.add(chunk.subarray(from, to));
      this.#cut(this.#offset + to, give);
      from = to;
    };
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at]!;
      if (byte === LF || byte === CR) {
        if (byte === CR || this.#previous !== CR) this.#line++;
        // No string of JSON goes over a line end.
        if (this.#depth === 0 || this.#inString) {
          cut(at, this.#inText || this.#inString);
          from++;
        }
      } else if (this.#inString) {
        this.#inString = this.#escaped || byte !== QUOTE;
        this.#escaped = !this.#escaped && byte === BACKSLASH;
      } else if (byte > 32 && !this.#inText) {
        // Inner objects are indented, so one at the margin shows that the open one was torn.
        if (byte === OPEN && (this.#depth === 0 || this.#previous === LF)) {
          cut(at, this.#depth > 0);
          this.#depth = 1;
        } else if (this.#depth === 0) this.#inText = !SEPARATORS.has(byte);
        else if (byte === QUOTE) this.#inString = true;
        else if (byte === OPEN) this.#depth++;
        else if (byte === CLOSE && --this.#depth === 0) cut(at + 1, true);
      }
      this.#previous = byte;
    }
    this.#held.add(chunk.subarray(from));
    this.#offset += chunk.length;
  }

  end(): void {
    this.#cut(this.#offset, this.#depth > 0 || this.#inText);
  }

  #cut(end: number, give: boolean): void {
    const start = end - this.#held.length;
    const text = this.#held.take();
    if (give) this.#onLine(text, this.#firstLine, start, end);
    this.#firstLine = this.#line;
    this.#depth = 0;
    this.#inString = this.#escaped = this.#inText = false;
  }
}
