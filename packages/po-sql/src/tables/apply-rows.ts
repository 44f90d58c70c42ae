import { Entry, PoError, type Catalog } from '@log-message/po';
import { checkEntry, hasUnevenNewlines } from '@log-message/po/internal';
import { COLUMNS, FORMS } from './columns.js';
import type { Row } from '../sql/values.js';

/** What became of one row in a transaction. */
export interface RowChange {
  readonly id: number;
  /** Undefined if it was deleted. */
  readonly row: Row | undefined;
  /** A new row, though it may have the id of a deleted one. */
  readonly inserted: boolean;
}

/** Changes the catalog to match. Only the columns that differ are touched, so whatever has no column is kept. */
export function applyRows(
  catalog: Catalog,
  entries: Map<number, Entry>,
  changes: readonly RowChange[],
  separator: string,
): void {
  for (const { id, row, inserted } of changes) {
    const entry = entries.get(id);
    if (entry && (!row || inserted)) {
      catalog.remove(entry);
      entries.delete(id);
    } else if (entry && row && (entry.msgid !== row.msgid || (entry.msgctxt ?? null) !== row.msgctxt)) {
      // Out of the way first, as one row may take the id that another gives up.
      entry.rename(`\0${id}`, undefined);
    }
  }

  // The header goes first, because it says how many plural forms the others have.
  const isHeader = ({ row }: RowChange): number => Number(row?.msgid === '' && row.msgctxt === null);
  for (const { id, row } of changes.toSorted((a, b) => isHeader(b) - isHeader(a))) {
    if (!row) continue;
    const entry = entries.get(id) ?? new Entry({ msgid: '' });
    applyRow(catalog, entry, row, separator);
    if (!entries.has(id)) entries.set(id, catalog.add(entry));
    if (entry.isHeader) catalog.pluralIndex(1);
  }

  const { headerEntry } = catalog;
  if (headerEntry && catalog.remove(headerEntry)) catalog.add(headerEntry);
}

function applyRow(catalog: Catalog, entry: Entry, row: Row, separator: string): void {
  const refuse = (template: string): never => fail(template, row);
  if (row.has_nul || COLUMNS.some(({ name }) => row[name] instanceof Uint8Array))
    refuse('The row "{msgid}" has a NUL or a blob, which a catalog cannot hold');
  entry.rename(row.msgid as string, (row.msgctxt as string | null) ?? undefined);
  const beyondColumns = entry.msgstr.slice(FORMS.length);
  for (const column of COLUMNS) {
    if (column.write && column.read(entry, separator) !== row[column.name])
      column.write(entry, row[column.name]!, separator);
  }

  const forms = [...FORMS.map((form) => row[`msgstr_${form}`] as string | null), ...beyondColumns];
  if (entry.msgidPlural === undefined) {
    if (forms.slice(0, FORMS.length).some(Boolean))
      refuse('The row "{msgid}" has no msgid_plural, so its translation belongs in msgstr');
    entry.msgstr = [(row.msgstr as string | null) ?? ''];
  } else {
    if (row.msgstr)
      refuse('The row "{msgid}" has a msgid_plural, so its translations belong in msgstr_0 and on');
    const length = forms.findLastIndex((text) => text !== null) + 1 || catalog.nplurals;
    entry.msgstr = Array.from({ length }, (_, form) => forms[form] ?? '');
  }

  if (
    entry.msgid === '' &&
    entry.msgctxt === undefined &&
    (entry.obsolete || entry.msgidPlural !== undefined)
  ) {
    refuse("The header cannot be obsolete or plural; leave it out with WHERE msgid <> ''");
  }
  if (entry.translated && hasUnevenNewlines(entry))
    refuse(
      'The row "{msgid}" and its translation must both start, and both end, with a line end, or neither',
    );
  checkEntry(entry);
}

function fail(template: string, row: Row): never {
  throw new PoError('ERR_PO_ENTRY', template, { msgid: String(row.msgid).slice(0, 60) });
}
