import { Catalog, stateOf } from './catalog.js';
import { linksOf, type Entry } from './entry.js';
import { checkSize } from './limits.js';
import { excerpt, PoError } from './po-error.js';
import { decodeFile } from './text/decode-file.js';
import { readEntries } from './text/read-entries.js';

export interface ParseOptions {
  /** The charset that the file really is in, if its header is wrong or silent. */
  charset?: string;
  /** For error messages, and for `Catalog.language`. */
  filename?: string;
  /** Folds a repeated entry into its first, in place of refusing the file. */
  removeDuplicates?: boolean;
}

/** Reads a PO or POT file. A broken one throws a `PoError` as `file:line:column: cause`. */
export function parsePo(input: Uint8Array | string, options: ParseOptions = {}): Catalog {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new PoError('ERR_PO_OPTION', 'A catalog must be given as a string or a Uint8Array');
  checkSize(input.length, options.filename);
  const { source, storage } = decodeFile(input, options.charset, options.filename);
  const catalog = new Catalog();
  const state = stateOf(catalog);
  const end = readEntries(source, (entry) => {
    const first = state.list.append(entry);
    if (!first) return;
    if (options.removeDuplicates) return absorb(first, entry);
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
  catalog.filename = options.filename;
  state.trailer = source.text.slice(end);
  state.eol = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
  state.storage = storage;
  return catalog;
}

function absorb(first: Entry, repeat: Entry): void {
  for (const list of ['references', 'comments', 'automatic'] as const)
    first[list] = [...new Set([...first[list], ...repeat[list]])];
  if (first.msgstr[0] || !repeat.msgstr[0]) return;
  first.msgidPlural = repeat.msgidPlural;
  first.msgstr = repeat.msgstr;
  first.fuzzy = repeat.fuzzy;
}
