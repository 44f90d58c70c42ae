import type { Fields } from '@log-message/item';

// Spelled out, V8 can leap over most of a line.
const LONG_DIGITS = /\d\d\d\d\d\d\d\d\d{8}/;
const LONG_INTEGER = /[:,[]\s*-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A JSON object. An integer that a number would round becomes a string of its digits, as in a journal. */
export function parseObject(text: string): Fields | undefined {
  // A failed parse is slow, so plain text is turned away first.
  if (text[0] !== '{' || !text.endsWith('}')) return undefined;
  try {
    const parsed = JSON.parse(text) as Fields;
    return LONG_DIGITS.test(text) && LONG_INTEGER.test(text)
      ? (JSON.parse(text.replace(STRING_OR_NUMBER, quoteIfLarge)) as Fields)
      : parsed;
  } catch {
    return undefined;
  }
}

function quoteIfLarge(token: string): string {
  return /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}
