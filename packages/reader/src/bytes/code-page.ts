import { isUtf8 } from 'node:buffer';

/** Western text has no such runs. Cyrillic and Greek words are all high bytes; in CJK, each character starts with one. */
const FOREIGN_RUN = /[\x80-\xff]{4,}|(?:[\x81-\x9f\xa4-\xbf][\x40-\x7e\x80-\xfe]){3,}/g;

/** Whether bytes that we would read as Windows-1252 seem to be in another code page. */
export function looksLikeOtherCodePage(chunk: Buffer): boolean {
  // A character may be cut at either end.
  const [from, to] = [
    chunk.findIndex((byte) => byte < 0x80 || byte > 0xbf),
    chunk.findLastIndex((byte) => byte < 0x80),
  ];
  if (isUtf8(chunk.subarray(from, to + 1))) return false;
  for (const [run] of chunk.toString('latin1').matchAll(FOREIGN_RUN)) {
    const asUtf8 = Buffer.from(run, 'latin1').toString();
    const invalid = asUtf8.split('\ufffd').length - 1;
    if (invalid >= 3 && invalid > run.length / 4) return true;
  }
  return false;
}
