import { Catalog, Header } from '@log-message/po';
import { COLUMNS } from './columns.js';

/**
 * A 1 for each header that the running statement has written, as SQLite's `changes()` leaves triggers' work out. While
 * it has a 0, an empty msgid counts as none.
 */
export const HEADERS = '"/headers"';
export const CREATE_HEADERS = `CREATE TABLE ${HEADERS} (written)`;

const IS_HEADER = "msgid = '' AND msgctxt IS NULL";
const FIELD = /^(?:\w+-[\w-]+|Language):/im;
const VARYING = /^(POT-Creation-Date|PO-Revision-Date|Content-Type):.*$/gm;

/** A translation whose id was forgotten is no header, and only a header that nobody wrote may be lost. */
export function mayReplaceHeader(present: string | undefined, text: string): boolean {
  if (!FIELD.test(text)) return false;
  if (present === undefined) return true;
  const generated = Catalog.create({ language: new Header(present).get('Language') }).header.toString();
  return present.replace(VARYING, '$1') === generated.replace(VARYING, '$1');
}

/** Makes an INSERT with no msgid write the header, as in DBD::PO. Any other such row goes on to fail NOT NULL. */
export function headerTrigger(name: string, table: string): string {
  const copies = COLUMNS.filter((column) => column.name !== 'msgid').map(
    (column) => `${column.name} = new.${column.name}`,
  );
  // With its comments before it, a header that has any differs from the generated one.
  const present = `SELECT comment || automatic || ifnull(msgstr, '') FROM ${table} WHERE ${IS_HEADER}`;
  return `
    CREATE TRIGGER ${name} BEFORE INSERT ON ${table}
    WHEN (new.msgid IS NULL OR (new.msgid = '' AND 0 IN ${HEADERS})) AND new.msgctxt IS NULL AND may_replace_header((${present}), new.msgstr) BEGIN
      INSERT INTO ${table} (msgid) SELECT '' WHERE NOT EXISTS (${present});
      UPDATE ${table} SET ${copies.join()} WHERE ${IS_HEADER};
      INSERT INTO ${HEADERS} VALUES (1);
      SELECT RAISE(IGNORE);
    END`;
}
