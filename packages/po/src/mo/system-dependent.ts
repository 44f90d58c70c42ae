import type { Entry } from '../catalog/entry.js';

/** Fixed text at the even places, and between them the names of what the C library fills in. */
export type Pieces = string[];

const DIRECTIVE =
  /%(?:%|(?:\d+\$)?([-+ #0'I]*)(?:\d+|\*(?:\d+\$)?)?(?:\.(?:\d*|\*(?:\d+\$)?))?(?:<(PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR))>)?)/dg;

/** The original and translation of a C format that uses `<PRIu32>` and the like, or the flag `I`. */
export function dependentPieces(entry: Entry): [Pieces, Pieces] | undefined {
  const mayDepend = (text: string): boolean => text.includes('<PRI') || /%[^a-z%]*I/.test(text);
  if (entry.flags.length === 0 || !(mayDepend(entry.msgid) || entry.msgstr.some(mayDepend))) return undefined;
  if (!entry.getFormat('c') && !entry.getFormat('objc')) return undefined;
  const original = split(entry.msgid, false);
  const translation = split(entry.msgstr.join('\0'), true);
  if (original.length === 1 && translation.length === 1) return undefined;
  if (entry.msgctxt !== undefined) original[0] = `${entry.msgctxt}\x04${original[0]}`;
  if (entry.msgidPlural !== undefined) original[original.length - 1] += `\0${entry.msgidPlural}`;
  return [original, translation];
}

function split(text: string, translated: boolean): Pieces {
  const pieces: Pieces = [];
  let from = 0;
  const cut = (start: number, end: number, name: string): void => {
    pieces.push(text.slice(from, start), name);
    from = end;
  };
  for (const { 1: flags, 2: macro, indices } of text.matchAll(DIRECTIVE)) {
    const flagAt = translated && flags?.includes('I') ? indices![1]![0] + flags.indexOf('I') : -1;
    if (flagAt >= 0) cut(flagAt, flagAt + 1, 'I');
    if (macro) cut(indices![2]![0] - 1, indices![2]![1] + 1, macro);
  }
  return [...pieces, text.slice(from)];
}
