import { LogMessageError, nodeModule, processState, warn } from '@log-message/base/internal';
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Adapter } from '../adapter.js';
import { Lingering, SCOPE_COST } from '../traces/lingering.js';
import type { HeldLines } from './held-lines.js';
import { OpenScopes } from './open-scopes.js';
import { Scope, type Served } from './scope.js';
import { TotalBound } from './total-bound.js';
import type { StackSettings } from '../settings.js';

/** For each stack, the innermost scope that was entered on the way to the running code. */
interface Entered {
  readonly tree: ScopeTree;
  readonly scope: Scope;
  readonly before: Entered | undefined;
}

// One storage serves every stack, because each one that a process makes slows all of its promises.
let storage: AsyncLocalStorage<Entered> | undefined;

/** One stack's scopes, and which of them the running code is in. */
export class ScopeTree {
  readonly root: Scope;
  readonly open = new OpenScopes();
  readonly lingering = new Lingering();
  #warnedOfLingering = false;
  readonly #settings: StackSettings;
  readonly #bound: TotalBound;
  readonly #adapter: () => Adapter;
  readonly #handovers = processState('handovers', () => ({ any: false }));

  constructor(settings: StackSettings, adapter: () => Adapter) {
    this.#adapter = adapter;
    this.#settings = settings;
    const holders = (): HeldLines[] => [this.root, ...this.open.all()].map((scope) => scope.lines);
    this.#bound = new TotalBound(settings.maxTotalBytes, holders, {
      cost: () => this.lingering.cost,
      shrinkTo: (cost) => this.#countEarlyDrops(this.lingering.shrinkTo(cost)),
    });
    this.root = new Scope(settings, this.#bound);
  }

  /** The scope in which the running work began, though it may have ended since. */
  entered(): Scope {
    for (let entered = storage?.getStore(); entered; entered = entered.before) {
      if (entered.tree === this) return entered.scope;
    }
    return this.root;
  }

  current(): Scope {
    return this.entered().nearestOpen;
  }

  /** Calls `fn` in a new scope, which stays open until `close`. A detached one takes only defaults from around it. */
  enter<Result>(defaults: object | undefined, detached: boolean, fn: (scope: Scope) => Result): Result {
    storage ??= processState('scopes', createStorage);
    const origin = this.entered();
    const scope = new Scope(this.#settings, this.#bound, detached ? this.root : origin.nearestOpen);
    if (detached) scope.setDefaults(origin.scopedDefaults.own);
    if (defaults !== undefined) scope.setDefaults(defaults);
    this.open.add(scope);
    return storage.run({ tree: this, scope, before: without(this, storage.getStore()) }, fn, scope);
  }

  /** The same for a request, which has one scope: this takes the place of one that stands in, on any stack. */
  enterServed<Result>(defaults: object | undefined, served: Served, fn: (scope: Scope) => Result): Result {
    const standIn = served.standsIn ? undefined : scopeThatStandsIn();
    // A connection can carry the context of an earlier request, or of the code that began to listen.
    return this.enter(defaults, served.standsIn === true || standIn === this.entered(), (scope) => {
      scope.serve(served);
      if (standIn) this.#handovers.any = true;
      standIn?.relieve(scope, this.#adapter());
      return fn(scope);
    });
  }

  /** The stack whose scope has taken the running request over from one of this stack. */
  successor(): Adapter | undefined {
    // Asked for each line, and in most programs it never happens.
    return this.#handovers.any ? this.entered().relievedBy : undefined;
  }

  close(scope: Scope): void {
    if (scope.ended) return;
    scope.end();
    this.open.delete(scope);
  }

  /** Closes a scope, and keeps its lines until then. */
  linger(scope: Scope, traceId: string, until: number): void {
    this.close(scope);
    this.lingering.add(scope, traceId, until);
    this.#bound.grow(SCOPE_COST);
  }

  #countEarlyDrops(count: number): void {
    this.root.lines.countToldDrops(count);
    if (count === 0 || this.#warnedOfLingering) return;
    this.#warnedOfLingering = true;
    warn(
      'LOG_DROPPED',
      '{count} lines of scopes that succeeded were dropped before lingerMs was over, so a failure elsewhere may miss them. Raise maxTotalBytes, or lower lingerMs; log.dropped counts on',
      { count },
    );
  }
}

export interface OurContext {
  runInAsyncScope<Result>(fn: () => Result): Result;
}

/** Brings back the scopes of this moment, and leaves the program's own stores as they are. */
export function ourContext(): OurContext {
  const entered = storage!.getStore()!;
  return { runInAsyncScope: (fn) => storage!.run(entered, fn) };
}

export function scopeThatStandsIn(): Scope | undefined {
  storage ??= processState('scopes', createStorage);
  for (let entered = storage.getStore(); entered; entered = entered.before)
    if (entered.scope.standsIn) return entered.scope;
  return undefined;
}

/** Leaves out the stack's own link and those that have ended, or a job that schedules its next run would build an endless chain. */
function without(tree: ScopeTree, entered: Entered | undefined): Entered | undefined {
  if (!entered) return undefined;
  const before = without(tree, entered.before);
  if (entered.tree === tree || entered.scope.ended) return before;
  return before === entered.before ? entered : { ...entered, before };
}

function createStorage(): AsyncLocalStorage<Entered> {
  const asyncHooks = nodeModule('node:async_hooks');
  if (!asyncHooks)
    throw new LogMessageError('ERR_LOG_NO_SCOPES', 'Scopes need AsyncLocalStorage, which this runtime lacks');
  return new asyncHooks.AsyncLocalStorage();
}
