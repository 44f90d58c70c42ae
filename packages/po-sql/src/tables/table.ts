import { PoError, type Catalog, type Entry } from '@log-message/po';
import { keyOf } from '@log-message/po/internal';
import { applyRows, type RowChange } from './apply-rows.js';
import { COLUMNS, sparseRow } from './columns.js';
import { headerTrigger } from './header-insert.js';
import type { Engine } from '../sql/engine.js';
import type { Snapshot } from '../files/table-file.js';
import { quoteName } from '../sql/tokenize.js';
import type { Row } from '../sql/values.js';

/** Triggers note each changed row here. No file can have this name, and it rolls back with the rest. */
export const CHANGES = '"/changes"';
export const CREATE_CHANGES = `CREATE TABLE ${CHANGES} (tbl INTEGER, id INTEGER, inserted INTEGER)`;

const HAS_NUL = COLUMNS.filter(({ type }) => type.startsWith('TEXT'))
  .map(({ name }) => `instr(CAST(${name} AS BLOB), x'00')`)
  .join(' OR ');

// The binding drops a U+FEFF that starts a text, so texts are read behind a mark of our own.
const MARKED = COLUMNS.map(
  ({ name }) => `iif(typeof(t.${name}) = 'text', '.' || t.${name}, t.${name}) AS ${name}`,
).join();

function unmarked(row: Row): Row {
  for (const { name } of COLUMNS) if (typeof row[name] === 'string') row[name] = row[name].slice(1);
  return row;
}

let tablesMade = 0;

/** One catalog, and its copy in SQLite. The catalog changes only when a transaction commits. */
export class Table {
  readonly name: string;
  readonly catalog: Catalog;
  /** What the catalog was read from, or last written as. */
  file: Snapshot;
  /** Set while the catalog holds changes that are not on disk. */
  spoiled = false;
  readonly #number = ++tablesMade;
  readonly #engine: Engine;
  readonly #separator: string;
  readonly #entries = new Map<number, Entry>();

  constructor(engine: Engine, name: string, file: Snapshot, catalog: Catalog, separator: string) {
    this.name = name;
    this.file = file;
    this.catalog = catalog;
    this.#engine = engine;
    this.#separator = separator;
    this.#create();
  }

  get hasChanges(): boolean {
    return this.#engine.rows(`SELECT 1 FROM ${CHANGES} WHERE tbl = ? LIMIT 1`, [this.#number]).length > 0;
  }

  /** Brings the catalog up to date with the rows, and then the rows with the catalog's own spelling. */
  applyChanges(): void {
    const table = quoteName(this.name);
    const ids = `SELECT id, max(inserted) AS inserted FROM ${CHANGES} WHERE tbl = ? GROUP BY id`;
    const sql = `SELECT id, inserted, ${MARKED}, ${HAS_NUL} AS has_nul FROM (${ids}) LEFT JOIN ${table} AS t ON t.rowid = id ORDER BY id`;
    const changes = this.#engine.rows(sql, [this.#number]).map((row): RowChange => ({
      id: Number(row.id),
      inserted: row.inserted === 1,
      row: row.msgid === null ? undefined : unmarked(row),
    }));
    this.spoiled = true;
    applyRows(this.catalog, this.#entries, changes, this.#separator);

    for (const { id, row } of changes) {
      const entry = this.#entries.get(id);
      if (!row || !entry) continue;
      for (const column of COLUMNS) {
        const value = column.read(entry, this.#separator);
        if (value !== row[column.name])
          this.#engine.rows(`UPDATE ${table} SET ${column.name} = ? WHERE rowid = ?`, [value, id]);
      }
    }
  }

  #create(): void {
    const table = quoteName(this.name);
    const { headerEntry, entries } = this.catalog;
    this.#engine.exec(
      `CREATE TABLE ${table} (${COLUMNS.map(({ name, type }) => `${name} ${type}`).join(', ')})`,
    );
    for (const entry of headerEntry ? [headerEntry, ...entries] : entries) this.#insert(table, entry);

    const own = (purpose: string): string => `"/${purpose} ${this.#number}"`;
    const note = (row: string, inserted: number): string =>
      `INSERT INTO ${CHANGES} VALUES (${this.#number}, ${row}.rowid, ${inserted});`;
    // A file that already repeats an id in an obsolete entry must still open, so that it can be mended.
    const hasTwins = new Set(entries.map((entry) => keyOf(entry.msgid, entry.msgctxt))).size < entries.length;
    this.#engine.exec(`
      CREATE UNIQUE INDEX ${own('key')} ON ${table} (msgid, ifnull(msgctxt, x'00')) ${hasTwins ? 'WHERE obsolete = 0' : ''};
      ${headerTrigger(own('header'), table)};
      CREATE TRIGGER ${own('insert')} AFTER INSERT ON ${table} BEGIN ${note('new', 1)} END;
      CREATE TRIGGER ${own('delete')} AFTER DELETE ON ${table} BEGIN ${note('old', 0)} END;
      CREATE TRIGGER ${own('update')} AFTER UPDATE ON ${table} BEGIN
        SELECT RAISE(ABORT, 'rowid cannot be changed') WHERE new.rowid <> old.rowid; ${note('new', 0)}
      END`);
  }

  #insert(table: string, entry: Entry): void {
    const row = sparseRow(entry, this.#separator);
    const values = Object.values(row);
    if (values.some((value) => typeof value === 'string' && value.includes('\0'))) {
      throw new PoError(
        'ERR_PO_ENTRY',
        'The entry "{msgid}" has a NUL, which SQLite would cut it at',
        { msgid: entry.msgid },
        { file: this.file.path },
      );
    }
    this.#engine.rows(
      `INSERT INTO ${table} (${Object.keys(row).join()}) VALUES (${values.map(() => '?').join()})`,
      values,
    );
    this.#entries.set(this.#entries.size + 1, entry);
  }
}
