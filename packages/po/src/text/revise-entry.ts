import type { Codec } from '../files/charset.js';
import { checkEntry } from '../catalog/check-entry.js';
import { entryMaker, linksOf, type Entry } from '../catalog/entry.js';
import { fieldsOf, formatEntry, formatField, type Field } from './format-entry.js';
import { readOneEntry } from './read-entries.js';

interface Part {
  readonly name: string;
  text: string;
}

/** The text that an entry was read from, as the blank lines before it and the rest, unless `escapes` would misread it. */
export function originalText(entry: Entry, escapes: Codec): { gap: string; body: string } | undefined {
  const { source, start, end } = linksOf(entry);
  if (!source) return undefined;
  const text = source.text.slice(start, end);
  if (source.codec.name !== escapes.name && /\\[0-7x]/.test(text)) return undefined;
  const blank = text.slice(0, text.length - text.trimStart().length);
  const gap = blank.slice(0, Math.max(blank.lastIndexOf('\n'), blank.lastIndexOf('\r')) + 1);
  return { gap, body: text.slice(gap.length) };
}

/** The entry's original text, with just the fields that have changed laid out anew. */
export function reviseEntry(entry: Entry, body: string, eol: string, wraps: () => boolean): string {
  checkEntry(entry);
  const withEol = (text: string): string => (eol === '\n' ? text : text.replaceAll('\n', eol));
  const parts: Part[] = [];
  let from = 0;
  // Reading the text again tells what changed, so nothing has to watch an entry's arrays.
  const original = readOneEntry(body, entryMaker, linksOf(entry).source!.codec, (name, end) =>
    parts.push({ name, text: body.slice(from, (from = end)) }),
  );
  const before = new Map(fieldsOf(original));
  const now = fieldsOf(entry);
  const isKept = ([name, value]: Field): boolean => sameValue(before.get(name), value);
  if (original.obsolete !== entry.obsolete) return withEol(formatEntry(entry, wraps()));
  if (now.length === before.size && now.every(isKept)) return body;
  // Fields that share a line can't be replaced one by one.
  if (parts.slice(0, -1).some((part) => !/[\r\n]$/.test(part.text)))
    return withEol(formatEntry(entry, wraps()));

  const oldText = new Map<string, string>();
  for (const { name, text } of parts)
    oldText.set(name, (oldText.get(name) ?? '') + (/[\r\n]$/.test(text) ? text : text + eol));
  const names = new Set(now.map(([name]) => name));
  const fresh = (field: Field): string =>
    withEol(formatField(entry, field, wraps(), portionLines(oldText.get(field[0]))));
  const isComment = (name: string): boolean => name.startsWith('#');

  // Comments may stand in any order, so they are changed where they stand. Keywords have only one order.
  const comments = parts.filter(({ name }) => isComment(name) && (names.has(name) || !before.has(name)));
  now.forEach((field, rank) => {
    if (!isComment(field[0]) || isKept(field)) return;
    const own = comments.filter((part) => part.name === field[0]);
    for (const part of own) part.text = '';
    if (own[0]) return void (own[0].text = fresh(field));
    const later = comments.findIndex((part) => now.findIndex(([name]) => name === part.name) > rank);
    comments.splice(later < 0 ? comments.length : later, 0, { name: field[0], text: fresh(field) });
  });
  const keywords = now
    .filter(([name]) => !isComment(name))
    .map((field) => (isKept(field) ? oldText.get(field[0])! : fresh(field)));
  return comments.map((part) => part.text).join('') + keywords.join('');
}

function sameValue(a: Field[1] | undefined, b: Field[1]): boolean {
  return typeof b === 'string'
    ? a === b
    : Array.isArray(a) && a.length === b.length && b.every((each, index) => each === a[index]);
}

/** The old lines of each line of a long string, so that changing one header field leaves the others alone. */
function portionLines(text = ''): Map<string, string> {
  const kept = new Map<string, string>();
  let [portion, lines] = ['', ''];
  for (const line of text.split(/\r\n?|\n/).slice(1)) {
    const content = /^[#~| \t]*"([^"\\]*(?:\\.[^"\\]*)*)"[ \t]*$/s.exec(line)?.[1];
    if (content === undefined) break;
    portion += content;
    lines += `${line}\n`;
    if (!content.endsWith('\\n')) continue;
    kept.set(portion, lines);
    [portion, lines] = ['', ''];
  }
  return kept;
}
