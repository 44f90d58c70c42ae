import { Catalog, parsePo, PoError } from '@log-message/po';
import { withFileErrors } from '@log-message/po/internal';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { foldName, type Query } from './sql/analyse.js';
import { Engine } from './sql/engine.js';
import { lockFolder } from './files/folder-lock.js';
import type { Settings } from './options.js';
import { pathOf, realPathOf, Snapshot } from './files/table-file.js';
import { CREATE_HEADERS } from './tables/header-insert.js';
import { CHANGES, CREATE_CHANGES, Table } from './tables/table.js';
import { quoteName } from './sql/tokenize.js';
import { writeFiles, type Write } from './files/write-files.js';

/** All that a rollback restores, by folded table name. */
interface State {
  readonly tables: Map<string, Table>;
  /** The files of the tables that the transaction has created or dropped, as they were before it. */
  readonly replaced: Map<string, Snapshot>;
  /** Tables that the transaction has seen, and that must now stay as they are. */
  readonly pinned: Set<string>;
}

/** Keeps SQLite's tables in step with their files, through loads, transactions and commits. */
export class Workspace {
  readonly engine = new Engine();
  readonly #settings: Settings;
  #state: State = { tables: new Map(), replaced: new Map(), pinned: new Set() };
  readonly #savepoints: State[] = [];
  readonly #locks = new Map<string, () => void>();

  constructor(settings: Settings) {
    this.#settings = settings;
    this.engine.exec(`${CREATE_CHANGES}; ${CREATE_HEADERS}`);
  }

  /** How many transactions are open, one inside the other. */
  get depth(): number {
    return this.#savepoints.length;
  }

  /** Runs `use` with the query's tables up to date. SQLite says which ones it lacks. */
  withTables<Result>(query: Query, use: () => Result): Result {
    for (const [key, table] of this.#state.tables) if (query.names.has(key)) this.#refresh(table.name);
    for (;;) {
      try {
        return use();
      } catch (error) {
        const missing = /^no such table: (?:main\.)?(.*)$/s.exec((error as Error).message)?.[1];
        if (missing === undefined || this.#state.tables.has(foldName(missing))) throw error;
        if (!this.#refresh(missing)) throw this.#noSuchTable(missing);
      }
    }
  }

  create(name: string, ifNeeded: boolean): void {
    const path = this.#lockedPath(name);
    const key = foldName(name);
    const { tables, replaced } = this.#state;
    if (replaced.has(key) ? tables.has(key) : existsSync(path)) {
      if (ifNeeded) return;
      throw new PoError('ERR_PO_SQL', 'The table "{name}" already exists', { name }, { file: path });
    }
    this.#unload(name);
    if (!replaced.has(key)) replaced.set(key, new Snapshot(path));
    const { eol, charset, separator } = this.#settings;
    const { language } = Object.assign(new Catalog(), { filename: path });
    const catalog = Object.assign(Catalog.create({ charset, language }), { eol, filename: path });
    tables.set(key, new Table(this.engine, name, replaced.get(key)!, catalog, separator));
  }

  drop(name: string, ifNeeded: boolean): void {
    const path = this.#lockedPath(name);
    const key = foldName(name);
    const { tables, replaced } = this.#state;
    if (replaced.has(key) ? !tables.has(key) : !existsSync(path)) {
      if (ifNeeded) return;
      throw this.#noSuchTable(name);
    }
    this.#unload(name);
    if (!replaced.has(key)) replaced.set(key, new Snapshot(path));
  }

  /** Locks at once, so that what a transaction reads is still true when it writes. */
  begin(): void {
    this.engine.assertSound();
    this.#lock(this.#settings.dir);
    this.engine.exec('SAVEPOINT step');
    const { tables, replaced, pinned } = this.#state;
    this.#savepoints.push({ tables: new Map(tables), replaced: new Map(replaced), pinned: new Set(pinned) });
  }

  rollback(): void {
    try {
      if (!this.engine.crashed) this.engine.exec('ROLLBACK TO step; RELEASE step');
    } finally {
      this.#state = this.#savepoints.at(-1)!;
      this.#leave();
    }
  }

  /** Writes the files when the outermost transaction ends. If that fails, it rolls back. */
  commit(): void {
    try {
      if (this.depth === 1) {
        const writes = this.pendingWrites();
        this.engine.assertSound();
        writeFiles(writes);
        for (const table of this.#state.tables.values()) {
          const bytes = writes.find(({ before }) => before === table.file)?.bytes;
          if (bytes) table.file = new Snapshot(table.file.path, bytes);
          if (this.#state.pinned.has(foldName(table.name)) || bytes) table.spoiled = false;
        }
        this.engine.exec(`DELETE FROM ${CHANGES}`);
      }
      this.engine.exec('RELEASE step');
    } catch (error) {
      this.rollback();
      throw error;
    }
    this.#leave();
  }

  /** The files that the open transaction would change. After this it must commit or roll back. */
  pendingWrites(): Write[] {
    const { tables, replaced } = this.#state;
    const writes: Write[] = [...replaced]
      .filter(([key]) => !tables.has(key))
      .map(([, before]) => ({ before, bytes: undefined }));
    for (const [key, table] of tables) {
      if (!replaced.has(key) && !table.hasChanges) continue;
      try {
        table.applyChanges();
        writes.push({ before: table.file, bytes: table.catalog.toBytes() });
      } catch (error) {
        throw error instanceof PoError && !error.file
          ? new PoError(error.code, '{message}', { message: error.message }, { file: table.file.path })
          : error;
      }
    }
    return writes.filter(({ before, bytes }) =>
      bytes && before.bytes ? Buffer.compare(bytes, before.bytes) !== 0 : bytes !== before.bytes,
    );
  }

  /** The table, read again if its file has changed. Undefined if there is no such file. */
  #refresh(name: string): Table | undefined {
    const key = foldName(name);
    const { tables, replaced, pinned } = this.#state;
    if (replaced.has(key) || pinned.has(key)) return tables.get(key);
    const path = this.depth > 0 ? this.#lockedPath(name) : pathOf(name, this.#settings);
    const known = tables.get(key);
    if (!known || known.spoiled || known.file.path !== path || !known.file.isCurrent())
      this.#load(name, new Snapshot(path));
    if (this.depth > 0) pinned.add(key);
    return tables.get(key);
  }

  #load(name: string, file: Snapshot): void {
    this.#unload(name);
    if (!file.bytes) return;
    try {
      const catalog = parsePo(file.bytes, { filename: file.path });
      this.#state.tables.set(
        foldName(name),
        new Table(this.engine, name, file, catalog, this.#settings.separator),
      );
    } catch (error) {
      this.#unload(name);
      throw error;
    }
  }

  #unload(name: string): void {
    this.engine.exec(`DROP TABLE IF EXISTS ${quoteName(name)}`);
    this.#state.tables.delete(foldName(name));
  }

  /** A mapped file's own folder is locked too, as another connection may have that as its `dir`. */
  #lockedPath(name: string): string {
    const path = pathOf(name, this.#settings);
    const folder = dirname(realPathOf(path));
    if (existsSync(folder)) this.#lock(realPathOf(folder));
    return path;
  }

  #lock(folder: string): void {
    if (!this.#locks.has(folder))
      this.#locks.set(
        folder,
        withFileErrors(folder, () => lockFolder(folder, this.#settings.lockTimeoutMs)),
      );
  }

  #leave(): void {
    this.#savepoints.pop();
    if (this.depth > 0) return;
    this.#state.replaced.clear();
    this.#state.pinned.clear();
    for (const unlock of this.#locks.values()) unlock();
    this.#locks.clear();
  }

  #noSuchTable(name: string): PoError {
    return new PoError(
      'ERR_PO_SQL_NO_TABLE',
      'There is no such file for the table "{name}"',
      { name },
      { file: pathOf(name, this.#settings) },
    );
  }
}
