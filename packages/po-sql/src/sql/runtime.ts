import { PoError } from '@log-message/po';
import { createRequire } from 'node:module';
import imported, { type Database } from 'node-sqlite3-wasm';

/** What the binding has beyond its declared types. Its version is pinned. */
interface Binding {
  Database: typeof Database;
  cwrap(name: string, result: null, parameters: string[]): (...values: unknown[]) => void;
  _malloc(bytes: number): number;
  _poSqlCall?: (stackPointer: number) => void;
}

/** So large that the JavaScript engine's own stack, which is checked, runs out first. Unused pages cost nothing. */
const STACK_BYTES = 32 * 2 ** 20;

let current: Runtime | undefined;

/**
 * One copy of the WebAssembly module, which connections share. It is built with a stack of 64 KiB that nothing
 * checks, and that overflows into SQLite's own data, so every call runs on a larger one.
 */
export class Runtime {
  readonly #binding: Binding;
  readonly #callBelow: (block: { length: number }) => void;
  readonly #distance: number;
  #trap: Error | undefined;

  /** The copy for a new connection. */
  static get(): Runtime {
    if (!current || current.trapped) current = new Runtime(current ? loadAgain() : imported);
    return current;
  }

  private constructor(binding: unknown) {
    this.#binding = binding as Binding;
    // For an array, Emscripten lowers the stack pointer by its length until the call returns. A negative length
    // copies nothing, and is the only way that the binding gives to raise the pointer into our block.
    this.#callBelow = this.#binding.cwrap('poSqlCall', null, ['array']);
    const top = this.#binding._malloc(STACK_BYTES) + STACK_BYTES;
    let pointer = 0;
    this.#binding._poSqlCall = (at) => (pointer = at);
    this.#callBelow({ length: 0 });
    this.#distance = pointer - top;
  }

  get trapped(): boolean {
    return this.#trap !== undefined;
  }

  open(): Database {
    return this.call(() => new this.#binding.Database(':memory:'));
  }

  /** Calls into SQLite. After a trap its memory cannot be trusted, so it is never entered again. */
  call<Result>(use: () => Result): Result {
    this.assertSound();
    let outcome!: { result: Result } | { error: Error };
    this.#binding._poSqlCall = () => {
      try {
        outcome = { result: use() };
      } catch (error) {
        outcome = { error: error as Error };
      }
    };
    this.#callBelow({ length: this.#distance });
    if ('result' in outcome) return outcome.result;
    if (outcome.error.name !== 'SQLite3Error') this.#trap = outcome.error;
    this.assertSound();
    throw new PoError('ERR_PO_SQL', '{message}', { message: outcome.error.message });
  }

  assertSound(): void {
    if (!this.#trap) return;
    throw new PoError(
      'ERR_PO_SQL_CRASHED',
      'SQLite has crashed ({message}), and what was not committed is lost; connect again',
      { message: this.#trap.message },
    );
  }
}

function loadAgain(): unknown {
  const require = createRequire(import.meta.url);
  const path = require.resolve('node-sqlite3-wasm');
  const cached = require.cache[path];
  delete require.cache[path];
  try {
    return require(path);
  } finally {
    if (cached) require.cache[path] = cached;
  }
}
