import type { Statement } from 'node-sqlite3-wasm';
import { Runtime } from './runtime.js';
import { addFunctions } from './sql-functions.js';
import type { Row, SqlValue } from './values.js';

const MAX_STATEMENTS = 100;

/** SQLite in memory. It owns the prepared statements, so users have nothing to free. */
export class Engine {
  readonly #runtime = Runtime.get();
  readonly #sqlite = this.#runtime.open();
  readonly #statements = new Map<string, Statement>();

  constructor() {
    // Recursive triggers also hear of the rows that OR REPLACE deletes.
    this.exec('PRAGMA temp_store = MEMORY; PRAGMA recursive_triggers = ON');
    this.#runtime.call(() => addFunctions(this.#sqlite));
  }

  /** Whether SQLite has trapped, under this connection or another. If so, only `close` still works. */
  get crashed(): boolean {
    return this.#runtime.trapped;
  }

  assertSound(): void {
    this.#runtime.assertSound();
  }

  /** For our own SQL, which may be several statements. */
  exec(sql: string): void {
    this.#runtime.call(() => this.#sqlite.exec(sql));
  }

  /** Up to `limit` rows. */
  rows(sql: string, values: (SqlValue | boolean)[] = [], limit = Infinity): Row[] {
    try {
      return this.#runtime.call(() => {
        const rows: Row[] = [];
        for (const row of this.#prepared(sql).iterate(values)) {
          if (rows.push(row as Row) < limit) continue;
          // A statement left halfway would keep its tables from being dropped.
          this.#forget(sql);
          break;
        }
        return rows;
      });
    } catch (error) {
      // The binding can't use a statement again once it has failed.
      this.#runtime.call(() => this.#forget(sql));
      throw error;
    }
  }

  /** Checks a statement without running it, and gives the names of its columns. */
  columns(sql: string): string[] {
    return this.#runtime.call(() => (this.#prepared(sql) as unknown as Named)._getColumnNames());
  }

  close(): void {
    if (this.crashed) return;
    this.#runtime.call(() => {
      for (const sql of this.#statements.keys()) this.#forget(sql);
      this.#sqlite.close();
    });
  }

  #prepared(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (statement) return statement;
    if (this.#statements.size >= MAX_STATEMENTS) this.#forget(this.#statements.keys().next().value!);
    this.#statements.set(sql, (statement = withDistinctColumns(this.#sqlite.prepare(sql))));
    return statement;
  }

  #forget(sql: string): void {
    const statement = this.#statements.get(sql);
    this.#statements.delete(sql);
    try {
      statement?.finalize();
    } catch (error) {
      // SQLite's own error only repeats the one that the statement has already thrown.
      if ((error as Error).name !== 'SQLite3Error') throw error;
    }
  }
}

interface Named {
  _getColumnNames(): string[];
}

/**
 * Rows are objects, so a join's second `msgstr` would overwrite the first. It becomes `msgstr:1`.
 * The binding has no public way to do this, which is why its version is pinned.
 */
function withDistinctColumns(statement: Statement): Statement {
  const named = statement as unknown as Named;
  const distinct = new Set<string>();
  for (const name of named._getColumnNames()) {
    let free = name;
    for (let repeat = 1; distinct.has(free) || free === '__proto__'; repeat++) free = `${name}:${repeat}`;
    distinct.add(free);
  }
  const names = [...distinct];
  named._getColumnNames = () => names;
  return statement;
}
