import type { Codec } from '../files/charset.js';
import { linksOf, type Entry } from '../catalog/entry.js';
import { formatEntry } from './format-entry.js';
import { originalText, reviseEntry } from './revise-entry.js';
import { wrappingOf } from './wrapping.js';

export interface TextLayout {
  readonly eol: string;
  /** The blank lines and comments after the last entry. */
  readonly trailer: string;
  readonly reformat: boolean;
  /** The charset in which escaped bytes will be read. */
  readonly codec: Codec;
}

export function formatCatalog(
  entries: readonly Entry[],
  { eol, trailer, reformat, codec }: TextLayout,
): string {
  const pieces: string[] = [];
  const ordered = reformat ? [...entries].sort((a, b) => rank(a) - rank(b)) : entries;
  let lastEnd: { source: unknown; end: number } | undefined;
  let openLine = false;
  const wraps = reformat ? (): boolean => true : wrappingOf(entries);

  for (const entry of ordered) {
    const links = linksOf(entry);
    const original = reformat ? undefined : originalText(entry, codec);
    const body = original
      ? reviseEntry(entry, original.body, eol, wraps)
      : formatEntry(entry, wraps()).replaceAll('\n', eol);

    // An entry keeps the gap before it while it follows the same entry as before.
    const inPlace =
      original &&
      (lastEnd ? lastEnd.source === links.source && lastEnd.end === links.start : links.start === 0);
    if (openLine && !(inPlace && body === original.body)) pieces.push(eol);
    pieces.push(inPlace ? original.gap : lastEnd ? eol : '', body);
    lastEnd = links;
    openLine = !body.endsWith('\n') && !body.endsWith('\r');
  }
  const end = reformat ? trailer.trim() && `${eol}${trailer.trim()}${eol}` : trailer;
  return pieces.join('') + end;
}

function rank(entry: Entry): number {
  return entry.isHeader ? 0 : entry.obsolete ? 2 : 1;
}
