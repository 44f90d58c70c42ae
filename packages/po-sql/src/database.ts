import { parsePo, PoError } from '@log-message/po';
import { analyse, type Analysis, type Query } from './sql/analyse.js';
import { checkGlobPatterns } from './sql/check-depth.js';
import { readOptions, type ConnectOptions } from './options.js';
import { bindValues, type SqlParameters, type Row } from './sql/values.js';
import { HEADERS } from './tables/header-insert.js';
import { Workspace } from './workspace.js';

export interface RunResult {
  /** How many rows were inserted, updated or deleted. */
  changes: number;
}

export interface Statement {
  /** The names of its result's columns. */
  readonly columns: readonly string[];
  all<Result = Row>(params?: SqlParameters): Result[];
  get<Result = Row>(params?: SqlParameters): Result | undefined;
  run(params?: SqlParameters): RunResult;
}

/** What a transaction would do to one file. A missing text means that there is no file. */
export interface FileChange {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** SQL over PO files. A change is on disk when its statement, or its transaction, returns. */
export class Database {
  #workspace: Workspace | undefined;
  /** The depth below which COMMIT and ROLLBACK may not go, as a function's transaction owns it. */
  #floor = 0;

  /** @internal */
  constructor(options: ConnectOptions) {
    this.#workspace = new Workspace(readOptions(options));
  }

  all<Result = Row>(sql: string, params?: SqlParameters): Result[] {
    return this.#execute(analyse(sql), params, Infinity).rows as Result[];
  }

  /** The first row. */
  get<Result = Row>(sql: string, params?: SqlParameters): Result | undefined {
    return this.#execute(analyse(sql), params, 1).rows[0] as Result | undefined;
  }

  run(sql: string, params?: SqlParameters): RunResult {
    return { changes: this.#execute(analyse(sql), params, Infinity).changes };
  }

  /** Checks a statement, for running many times. It stays valid when its files change. */
  prepare(sql: string): Statement {
    const analysis = analyse(sql);
    const workspace = this.#open();
    return {
      columns:
        'sql' in analysis
          ? [...workspace.withTables(analysis, () => workspace.engine.columns(analysis.sql))]
          : [],
      all: <Result>(params?: SqlParameters) => this.#execute(analysis, params, Infinity).rows as Result[],
      get: <Result>(params?: SqlParameters) =>
        this.#execute(analysis, params, 1).rows[0] as Result | undefined,
      run: (params) => ({ changes: this.#execute(analysis, params, Infinity).changes }),
    };
  }

  /** Runs `fn` now, and writes its changes together. If it throws, no file changes. It may nest, but not await. */
  transaction<Result>(fn: () => Result): Result {
    const result = this.#begun(fn);
    this.#open().commit();
    return result;
  }

  /** Runs `fn` as a transaction that is rolled back, and says what it would have written. */
  preview(fn: () => unknown): FileChange[] {
    const workspace = this.#open();
    if (workspace.depth > 0) throw new PoError('ERR_PO_SQL', 'A preview cannot be inside a transaction');
    refuseAsync(fn);
    const writes = this.#begun(() => (refuseAsync(fn()), workspace.pendingWrites()));
    workspace.rollback();
    const textOf = (bytes: Uint8Array | undefined): string | undefined => {
      try {
        return bytes && parsePo(bytes).toString();
      } catch {
        // A broken file can be dropped too.
        return new TextDecoder().decode(bytes);
      }
    };
    return writes.map(({ before, bytes }) => ({
      path: before.path,
      before: textOf(before.bytes),
      after: textOf(bytes),
    }));
  }

  /** Rolls back what is still open, and frees the memory. */
  close(): void {
    while (this.#workspace?.depth) this.#workspace.rollback();
    this.#workspace?.engine.close();
    this.#workspace = undefined;
  }

  /** Leaves the transaction open, unless `fn` fails. */
  #begun<Result>(fn: () => Result): Result {
    const workspace = this.#open();
    refuseAsync(fn);
    workspace.begin();
    const [outerFloor, floor] = [this.#floor, workspace.depth];
    this.#floor = floor;
    try {
      const result = refuseAsync(fn());
      if (workspace.depth > floor)
        throw new PoError('ERR_PO_SQL', 'A BEGIN inside the transaction has no COMMIT');
      return result;
    } catch (error) {
      while (workspace.depth >= floor) workspace.rollback();
      throw error;
    } finally {
      this.#floor = outerFloor;
    }
  }

  #execute(
    analysis: Analysis,
    params: SqlParameters | undefined,
    limit: number,
  ): { rows: Row[]; changes: number } {
    const workspace = this.#open();
    const atomically = <Result>(fn: () => Result): Result =>
      workspace.depth > 0 ? fn() : this.transaction(fn);
    if ('sql' in analysis) {
      return analysis.kind === 'read'
        ? { rows: this.#rows(analysis, params, limit), changes: 0 }
        : atomically(() => this.#write(analysis, params));
    }
    if ('table' in analysis) atomically(() => workspace[analysis.kind](analysis.table, analysis.ifNeeded));
    else if (analysis.kind === 'begin' || workspace.depth > this.#floor) workspace[analysis.kind]();
    else
      throw new PoError('ERR_PO_SQL', 'There is no BEGIN for this {verb}', {
        verb: analysis.kind.toUpperCase(),
      });
    return { rows: [], changes: 0 };
  }

  #rows(query: Query, params: SqlParameters | undefined, limit: number): Row[] {
    const workspace = this.#open();
    const values = bindValues(query.parameters, params);
    if (query.names.has('glob')) checkGlobPatterns(values);
    return workspace.withTables(query, () => workspace.engine.rows(query.sql, values, limit));
  }

  #write(query: Query, params: SqlParameters | undefined): { rows: Row[]; changes: number } {
    try {
      const rows = this.#rowsOfWrite(query, params);
      const { engine } = this.#open();
      const { changes, headers } = engine.rows(
        `SELECT changes() AS changes, total(written) AS headers FROM ${HEADERS}`,
      )[0]!;
      if (headers) engine.exec(`DELETE FROM ${HEADERS}`);
      return { rows, changes: Number(changes) + Number(headers) };
    } catch (error) {
      const { message } = error as Error;
      if (/^NOT NULL constraint failed: .*\.msgid$/.test(message))
        throw new PoError(
          'ERR_PO_SQL',
          '{message}. Only a header may be inserted with no msgid, and only over a generated one; change any other with UPDATE',
          { message },
        );
      if (!isDuplicate(error)) throw error;
      throw new PoError(
        'ERR_PO_DUPLICATE',
        'The statement would make a duplicate: a row, perhaps an obsolete one or the header, already has that msgid and msgctxt',
      );
    }
  }

  /** An empty msgid writes the header only where it would fail, so that `OR IGNORE` and upserts keep their meaning. */
  #rowsOfWrite(query: Query, params: SqlParameters | undefined): Row[] {
    try {
      return this.#rows(query, params, Infinity);
    } catch (error) {
      if (!isDuplicate(error) || /\bOR\s+(?:FAIL|ROLLBACK)\b/i.test(query.sql)) throw error;
    }
    const { engine } = this.#open();
    // A DELETE here would reset `changes()`, so the mark goes with the headers that were written.
    engine.exec(`INSERT INTO ${HEADERS} VALUES (0)`);
    try {
      return this.#rows(query, params, Infinity);
    } catch (error) {
      engine.exec(`DELETE FROM ${HEADERS}`);
      throw error;
    }
  }

  #open(): Workspace {
    if (!this.#workspace) throw new PoError('ERR_PO_SQL', 'The database is closed');
    return this.#workspace;
  }
}

/** Takes a function before it runs, as the rest of an async one would run after the rollback, and then its result. */
function refuseAsync<Result>(result: Result): Result {
  if (/^\[object (Promise|AsyncFunction)/.test(Object.prototype.toString.call(result)))
    throw new PoError('ERR_PO_SQL', 'A transaction cannot await: it would commit before its work was done');
  return result;
}

/** Opens a folder of PO files. Each is read when a statement first names it. */
export function connect(options: ConnectOptions): Database {
  return new Database(options);
}

function isDuplicate(error: unknown): boolean {
  return (error as Error).message.startsWith("UNIQUE constraint failed: index '/key");
}
