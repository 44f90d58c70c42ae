import { LogMessageError, nodeModule, processState } from '@log-message/base/internal';
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Home, Scope } from './scope.js';

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** Our part of an async context: for each stack, the innermost scope that was entered on the way to the running code. */
export class Context {
  readonly home: Home;
  readonly scope: Scope;
  readonly before: Context | undefined;

  constructor(home: Home, scope: Scope, before: Context | undefined) {
    this.home = home;
    this.scope = scope;
    this.before = before;
  }

  /** Node 20 keeps it on sockets and timers, so it would be printed with an error that leads to one. */
  [INSPECT](): string {
    return '[log-message]';
  }
}

// One storage serves every stack, because each one that a process makes slows all of its promises.
let storage: AsyncLocalStorage<Context | undefined> | undefined;

function sharedStorage(): AsyncLocalStorage<Context | undefined> {
  return (storage ??= processState('contexts', () => {
    const asyncHooks = nodeModule('node:async_hooks');
    if (!asyncHooks)
      throw new LogMessageError(
        'ERR_LOG_NO_SCOPES',
        'Scopes need AsyncLocalStorage, which this runtime lacks',
      );
    return new asyncHooks.AsyncLocalStorage<Context | undefined>();
  }));
}

let opened: { any: boolean } | undefined;
const units = (): { any: boolean } => (opened ??= processState('opened', () => ({ any: false })));

/** False in a script, whose story is its stack's own buffer. */
export function hasOpenedUnits(): boolean {
  return units().any;
}

export function currentContext(): Context | undefined {
  return units().any ? sharedStorage().getStore() : undefined;
}

/** Calls `fn` in these scopes. The program's own stores stay as they are. */
export function inContext<Args extends unknown[], Result>(
  context: Context | undefined,
  fn: (...args: Args) => Result,
  ...args: Args
): Result {
  return sharedStorage().run(context, fn, ...args);
}

/** The running context, with this scope as its stack's. */
export function contextWith(scope: Scope): Context {
  units().any = true;
  return new Context(scope.home, scope, without(scope.home, sharedStorage().getStore()));
}

/** The scope of `hold/register` that the running code is in, if no middleware has adopted it yet. */
export function provisionalScope(): Scope | undefined {
  for (let context = sharedStorage().getStore(); context; context = context.before)
    if (context.scope.served?.provisional && !context.scope.ended) return context.scope.withOuter()[0];
  return undefined;
}

/** Leaves out the stack's own scope and those that have ended, or a job that schedules its next run would build an endless chain. */
function without(home: Home, context: Context | undefined): Context | undefined {
  if (!context) return undefined;
  const before = without(home, context.before);
  if (context.home === home || context.scope.ended) return before;
  return before === context.before ? context : new Context(context.home, context.scope, before);
}
