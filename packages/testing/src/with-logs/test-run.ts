import { nodeModule, processState } from '@log-message/base/internal';
import type { MessageStore } from '@log-message/core';
import type { Item } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import type { AsyncLocalStorage } from 'node:async_hooks';
import { watch } from '../watch.js';

/** The runs that the calling code is inside of: a test's, and then its subtests'. */
function enclosing(): AsyncLocalStorage<readonly TestRun[]> | undefined {
  const hooks = nodeModule('node:async_hooks');
  return hooks && processState('test-runs', () => new hooks.AsyncLocalStorage<readonly TestRun[]>());
}

/** One run of one test, and the lines that belong to it. */
export class TestRun {
  isRunning = true;
  readonly #lines: { readonly item: Item; readonly isOwn: boolean }[] = [];
  readonly #unwatch: () => void;

  constructor(source: MessageStore | LogStack) {
    this.#unwatch = watch(source, 'withLogs', (item) => {
      const runs = enclosing()?.getStore() ?? [];
      const isOwn = runs.includes(this);
      // A server that a hook or an ended test started may well be working for this test.
      if (isOwn || !runs.at(-1)?.isRunning) this.#lines.push({ item, isOwn });
    });
  }

  enter<Result>(fn: () => Result): Result {
    const storage = enclosing();
    return storage ? storage.run([...(storage.getStore() ?? []), this], fn) : fn();
  }

  end(): void {
    this.isRunning = false;
    this.#unwatch();
  }

  /** Empty if nothing was logged. */
  report(): string {
    const lines = this.#lines.map(({ item, isOwn }) => `  ${isOwn ? '' : '(outside) '}${item.toString()}`);
    return lines.length > 0 ? ['Logged during this test:', ...lines].join('\n') : '';
  }
}
