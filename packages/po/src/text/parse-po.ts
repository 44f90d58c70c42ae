import { stateOf } from '../catalog/catalog-state.js';
import { Catalog } from '../catalog/catalog.js';
import { entryMaker, linksOf, type Entry } from '../catalog/entry.js';
import { checkSize } from '../files/limits.js';
import { excerpt, PoError } from '../po-error.js';
import { decodeFile } from './decode-file.js';
import { readEntries } from './read-entries.js';

export interface ParseOptions {
  /** The charset that the file really is in, if its header is wrong or silent. */
  charset?: string;
  /** For error messages, and for `Catalog.language`. */
  filename?: string;
  /** Folds a repeated entry into its first, in place of refusing the file. */
  removeDuplicates?: boolean;
}

const LISTS = ['references', 'comments', 'automatic', 'flags'] as const;

/** Reads a PO or POT file. A broken one throws a `PoError` as `file:line:column: cause`. */
export function parsePo(input: Uint8Array | string, options: ParseOptions = {}): Catalog {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new PoError('ERR_PO_OPTION', 'A catalog must be given as a string or a Uint8Array');
  checkSize(input.length, options.filename);
  const { source, storage } = decodeFile(input, options.charset, options.filename);
  const catalog = new Catalog();
  const state = stateOf(catalog);
  const folded = new Set<Entry>();
  const end = readEntries(source, entryMaker, (entry) => {
    const first = state.list.append(entry);
    if (!first) return;
    if (options.removeDuplicates) {
      folded.add(first);
      return absorb(first, entry);
    }
    const [here, there] = [entry, first].map((each) =>
      source.placeOfEntry(linksOf(each).start, linksOf(each).end),
    );
    throw new PoError(
      'ERR_PO_DUPLICATE',
      'The msgid "{msgid}" is already at line {line}',
      { msgid: excerpt(entry.msgid), line: there!.line },
      here,
    );
  });
  for (const entry of folded) for (const list of LISTS) entry[list] = [...new Set(entry[list])];
  catalog.filename = options.filename;
  state.trailer = source.text.slice(end);
  state.eol = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
  state.storage = storage;
  return catalog;
}

/** A finished translation wins over a fuzzy one. Two that differ leave the entry fuzzy, with both in sight. */
function absorb(first: Entry, repeat: Entry): void {
  for (const list of LISTS)
    for (const line of repeat[list]) if (line !== 'fuzzy' || list !== 'flags') first[list].push(line);
  if (!repeat.msgstr[0] || String(repeat.msgstr) === String(first.msgstr)) return;
  const repeatWins = !first.msgstr[0] || (first.fuzzy && !repeat.fuzzy);
  const loser = repeatWins ? first : repeat;
  if (loser.msgstr[0]) first.comments.push(`Also translated as: ${loser.msgstr.join(' | ')}`);
  if (repeatWins)
    Object.assign(first, { msgidPlural: repeat.msgidPlural, msgstr: repeat.msgstr, fuzzy: repeat.fuzzy });
  else if (!repeat.fuzzy) first.fuzzy = true;
}
