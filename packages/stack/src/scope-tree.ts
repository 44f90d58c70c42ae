import { describeValue, LogMessageError, nodeModule, processState, warn } from '@log-message/base/internal';
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Draft } from './draft.js';
import type { StackSettings } from './settings.js';
import { Scope } from './scope.js';
import type { Sender } from './sender.js';

/** The scopes entered on the way to the running code, of every stack, innermost first. */
interface Entered {
  readonly tree: ScopeTree;
  readonly scope: Scope;
  readonly before: Entered | undefined;
}

// One storage serves every stack, because each one that a process makes slows all of its promises.
let storage: AsyncLocalStorage<Entered> | undefined;

/** Opens and ends one stack's scopes, and knows which of them the running code is in. */
export class ScopeTree {
  readonly root: Scope;
  /** Kept only while something needs to reach every open scope. */
  open: Set<Scope> | undefined;
  readonly #settings: StackSettings;
  readonly #sender: Sender;

  constructor(settings: StackSettings, sender: Sender) {
    this.root = new Scope(settings);
    this.#settings = settings;
    this.#sender = sender;
  }

  current(): Scope {
    for (let entered = storage?.getStore(); entered; entered = entered.before) {
      if (entered.tree === this && !entered.scope.ended) return entered.scope;
    }
    return this.root;
  }

  /** Calls `fn` in a new scope, which stays open until `end`. */
  enter<Result>(defaults: object | undefined, fn: (scope: Scope) => Result): Result {
    storage ??= processState('scopes', createStorage);
    const scope = new Scope(this.#settings, this.current());
    if (defaults !== undefined) scope.setDefaults(defaults);
    this.open?.add(scope);
    // Skipping ended scopes keeps a job that schedules its own next run from building an endless chain.
    let before = storage.getStore();
    while (before?.scope.ended) before = before.before;
    return storage.run({ tree: this, scope, before }, fn, scope);
  }

  /** Releases the scope's story. From now on its messages go straight through. */
  fail(scope: Scope, trigger?: Draft): void {
    scope.failed = scope !== this.root;
    this.#sender.release(scope.story(), trigger);
  }

  /** Discards what the scope holds, unless it or a scope around it has failed. */
  end(scope: Scope): void {
    if (scope.ended) return;
    if (scope.failing) {
      if (!scope.failed) this.#sender.release(scope.story());
      // What the target would not take waits on the stack's own buffer for the next throw.
      scope.handOver(this.root);
    } else {
      try {
        scope.discard();
      } catch (error) {
        warn('LOG_HOOK_FAILED', 'A hook failed: {cause}', { cause: describeValue(error) });
      }
    }
    scope.ended = true;
    this.open?.delete(scope);
  }
}

function createStorage(): AsyncLocalStorage<Entered> {
  const asyncHooks = nodeModule('node:async_hooks');
  if (!asyncHooks)
    throw new LogMessageError('ERR_LOG_NO_SCOPES', 'Scopes need AsyncLocalStorage, which this runtime lacks');
  return new asyncHooks.AsyncLocalStorage();
}
