import { concatBytes, type Codec } from '../files/charset.js';

const LETTERS = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v', '"': '"', '\\': '\\' }),
);
const ESCAPES = new Map([...LETTERS].map(([letter, character]) => [character, `\\${letter}`]));
const NUMERIC = /[0-7]{1,3}|x[\da-fA-F]+|\r?\n|\r/y;

/** A byte above 127 from an escape, until its whole string is known. No real text has a lone surrogate. */
const PENDING_BYTE = 0xdc00;
const PENDING_BYTES = /([\udc80-\udcff]+)/u;

export function escape(text: string): string {
  return text.replace(/[\n\t\r\x07\b\f\v"\\\0]/g, (character) => ESCAPES.get(character) ?? '\\000');
}

/** What the escape after the backslash at `at` stands for, and its length. Undefined if there is no such escape. */
export function readEscape(
  text: string,
  at: number,
): { value: string; length: number; isByte: boolean } | undefined {
  const letter = LETTERS.get(text.charAt(at + 1));
  if (letter !== undefined) return { value: letter, length: 2, isByte: false };
  NUMERIC.lastIndex = at + 1;
  const digits = NUMERIC.exec(text)?.[0];
  if (digits === undefined) return undefined;
  const length = digits.length + 1;
  // A backslash at the end of a line joins it to the next.
  if (digits.trim() === '') return { value: '', length, isByte: false };
  const byte =
    digits[0] === 'x' ? Number.parseInt(digits.slice(1).slice(-2), 16) : Number.parseInt(digits, 8) & 0xff;
  return {
    value: String.fromCharCode(byte < 0x80 ? byte : PENDING_BYTE + byte),
    length,
    isByte: byte >= 0x80,
  };
}

/** Decodes the escaped bytes of a string together with the text around them, which may hold their second halves. */
export function resolveBytes(text: string, codec: Codec): string | undefined {
  const parts = text
    .split(PENDING_BYTES)
    .map((part, index) =>
      index % 2 ? Uint8Array.from(part, (byte) => byte.charCodeAt(0) - PENDING_BYTE) : codec.encode(part),
    );
  return parts.every((part) => part !== undefined) ? codec.decode(concatBytes(parts)) : undefined;
}
