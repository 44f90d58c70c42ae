import { stateOf } from './catalog-state.js';
import type { Catalog } from './catalog.js';
import { escapeCodec, requireCodec, type Codec } from '../files/charset.js';
import { checkEntry } from './check-entry.js';
import { duplicateError, keyOf, splitKey } from './entry-list.js';
import { Entry, entryMaker, linksOf, type EntryInit } from './entry.js';
import { buildHeader } from '../header/header-parts.js';
import { PoError } from '../po-error.js';
import { formatEntry } from '../text/format-entry.js';
import { readEntries } from '../text/read-entries.js';
import { originalText, reviseEntry } from '../text/revise-entry.js';
import { Source } from '../text/source.js';
import { wrappingOf } from '../text/wrapping.js';

export interface EntryJson extends EntryInit {
  /** Its text in the PO file, with the blank lines before it, where that is not msgcat's. The other fields win over it. */
  layout?: string;
}

export interface CatalogJson {
  format: 'log-message-catalog';
  version: 1;
  charset: string;
  bom: boolean;
  eol: string;
  /** In file order, the header among them. */
  entries: EntryJson[];
  /** The blank lines and comments after the last entry. */
  trailer: string;
}

export interface CompactCatalog {
  format: 'log-message-compact';
  version: 1;
  language?: string;
  pluralForms?: string;
  /** By id, or `context\x04id`. A plural has a list. */
  messages: Record<string, string | string[]>;
}

export function toJson(catalog: Catalog): CatalogJson {
  const { list, eol, trailer, storage } = stateOf(catalog);
  const wraps = wrappingOf(list.all());
  const entries = list.all().map((entry, index): EntryJson => {
    const original = originalText(entry, escapeCodec(storage.codec));
    const layout = original
      ? original.gap + reviseEntry(entry, original.body, eol, wraps)
      : !wraps() && usualLayout(entry, index, eol, false);
    return !layout || layout === usualLayout(entry, index, eol)
      ? entry.toJSON()
      : { ...entry.toJSON(), layout };
  });
  return {
    format: 'log-message-catalog',
    version: 1,
    charset: storage.codec.name,
    bom: storage.bom,
    eol,
    entries,
    trailer,
  };
}

export function toCompact(catalog: Catalog): CompactCatalog {
  const messages = catalog.entries
    .filter((entry) => entry.translated)
    .map(
      (entry) =>
        [
          keyOf(entry.msgid, entry.msgctxt),
          entry.msgidPlural === undefined ? entry.msgstr[0]! : [...entry.msgstr],
        ] as const,
    );
  const pluralForms = catalog.header.get('Plural-Forms');
  return {
    format: 'log-message-compact',
    version: 1,
    language: catalog.language,
    pluralForms,
    messages: Object.fromEntries(messages),
  };
}

export function fromJson(catalog: Catalog, json: CatalogJson | CompactCatalog): Catalog {
  expectField('format', json?.format === 'log-message-catalog' || json?.format === 'log-message-compact');
  expectField('version', typeof json.version === 'number');
  if (json.version !== 1)
    throw new PoError('ERR_PO_JSON', 'The format version {version} needs a newer log-message', {
      version: json.version,
    });
  if (json.format === 'log-message-compact') readCompact(catalog, json);
  else readLossless(catalog, json);
  return catalog;
}

function readCompact(catalog: Catalog, { language, pluralForms, messages }: CompactCatalog): void {
  expectField('messages', typeof messages === 'object' && messages !== null);
  catalog.add({ msgid: '', msgstr: buildHeader({ language, pluralForms }) });
  for (const [key, msgstr] of Object.entries(messages)) {
    expectField('messages', typeof msgstr === 'string' || Array.isArray(msgstr));
    const { msgid, msgctxt } = splitKey(key);
    // The plural id is not kept, as look-ups don't need it.
    catalog.add({
      msgid,
      msgctxt,
      msgidPlural: Array.isArray(msgstr) ? msgid : undefined,
      msgstr,
    });
  }
}

function readLossless(
  catalog: Catalog,
  { entries, charset = 'UTF-8', bom = false, eol = '\n', trailer = '' }: CatalogJson,
): void {
  expectField('entries', Array.isArray(entries));
  expectField('charset', typeof charset === 'string');
  expectField('trailer', typeof trailer === 'string');
  const state = stateOf(catalog);
  const codec = requireCodec(charset);
  const escapes = escapeCodec(codec);
  expectField('trailer', entriesIn(trailer, escapes).count === 0);
  catalog.eol = eol;

  const read = entries.map((json, index) => {
    const lists = [json?.msgstr, json?.comments, json?.automatic, json?.references, json?.flags];
    expectField(
      `entries[${index}]`,
      lists.every(
        (list, position) =>
          list === undefined || Array.isArray(list) || (position === 0 && typeof list === 'string'),
      ),
    );
    // Naming a list keeps the entry from reading its comments out of the layout.
    const { layout, ...parts } = json ?? {};
    const entry = new Entry({ comments: [], ...parts });
    checkEntry(entry);
    if (state.list.append(entry)) throw duplicateError(entry);
    if (layout === undefined) return { entry, text: usualLayout(entry, index, eol) };
    const found = typeof layout === 'string' ? entriesIn(layout, escapes) : undefined;
    expectField(`entries[${index}].layout`, found?.count === 1 && found.end === layout.length);
    return { entry, text: layout };
  });

  const source = new Source(read.map(({ text }) => text).join(''), escapes);
  let offset = 0;
  for (const { entry, text } of read)
    Object.assign(linksOf(entry), { source, start: offset, end: (offset += text.length) });
  state.trailer = trailer;
  state.storage = { codec, bom: Boolean(bom) };
}

function usualLayout(entry: Entry, index: number, eol: string, wraps = true): string {
  return `${index > 0 ? '\n' : ''}${formatEntry(entry, wraps)}`.replaceAll('\n', eol);
}

function entriesIn(text: string, codec: Codec): { count: number; end: number } {
  let count = 0;
  const end = readEntries(new Source(text, codec), entryMaker, () => count++);
  return { count, end };
}

function expectField(field: string, isRight: boolean): void {
  if (!isRight)
    throw new PoError('ERR_PO_JSON', 'Not a JSON catalog: "{field}" is missing or wrong', { field });
}
