import type { Fields } from '@log-message/item';

const MAY_HAVE_LARGE = /[:,[]\s*-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A JSON object. An integer that a number would round becomes a string of its digits, as in a journal. */
export function parseObject(text: string): Fields | undefined {
  // A failed parse is slow, so plain text is turned away first.
  if (text[0] !== '{' || !text.endsWith('}')) return undefined;
  try {
    const parsed = JSON.parse(text) as Fields;
    return MAY_HAVE_LARGE.test(text) ? (JSON.parse(text.replace(STRING_OR_NUMBER, quoteIfLarge)) as Fields) : parsed;
  } catch {
    return undefined;
  }
}

function quoteIfLarge(token: string): string {
  return /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}
