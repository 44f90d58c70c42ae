/** The text with no codes that colour it or clear a line. */
export function withoutColours(text: string): string {
  return text.includes('\x1b') ? text.replace(/\x1b\[[\d;:]*[mK]/g, '') : text;
}
