import {
  checkOptions,
  FLAG,
  FUNCTION,
  LogMessageError,
  optionError,
  warnOnRejection,
  type OptionKind,
} from '@log-message/base/internal';
import { onFailure, type Failure } from '@log-message/core/internal';
import type { Item, Query, Target } from '@log-message/item';
import { toTargetFunction } from '@log-message/item/internal';
import { ADAPTER, Adapter } from './adapter.js';
import { Log } from './log.js';
import type { HookName, LogStackOptions, ScopeOptions } from './options.js';
import { ScopeQueries } from './scopes/queries.js';
import type { Scope } from './scopes/scope.js';
import { readOptions } from './settings.js';
import { runUnit } from './units/run-unit.js';
import { Stack, stackOf } from './units/stack.js';
import { Story } from './units/story.js';
import { Unit } from './units/unit.js';

const HOOK_NAMES: readonly HookName[] = ['init', 'before', 'after', 'cleanup'];
const SIGNAL: OptionKind = {
  expected: 'AbortSignal',
  accepts: (value) => typeof (value as AbortSignal | null)?.addEventListener === 'function',
};
const NO_OPTIONS = {};

/** Holds messages until they are thrown to a target or discarded. In a scope, every method acts on that scope. */
export class LogStack extends Log {
  readonly #stack: Stack;

  constructor(target?: Target, options: LogStackOptions = {}) {
    const stack = new Stack(
      readOptions(options),
      target === undefined ? undefined : toTargetFunction(target),
    );
    super(stack);
    this.#stack = stack;
    Object.defineProperty(this, ADAPTER, { value: new Adapter(stack) });
    if (options.defaults !== undefined) stack.root.setDefaults(options.defaults);
  }

  get #scope(): Scope {
    return this.#stack.entered().nearestOpen;
  }

  /** How many messages are held. */
  get size(): number {
    return this.#scope.lines.size;
  }

  /** How many messages the bounds have pushed out. */
  get dropped(): number {
    return this.#scope.lines.dropped;
  }

  /** With `traces`, the header that passes the running scope's trace on to an outgoing call. */
  get traceparent(): string | undefined {
    return new Story(this.#stack.entered()).traceHeaders().traceparent;
  }

  /** Adds defaults for later messages. A function is called with `(level, message)` for each one. */
  set(defaults: object): this;
  /** Further arguments are more keys and values, in turn. */
  set(key: string, value: unknown, ...pairs: unknown[]): this;
  set(defaultsOrKey: object | string, value?: unknown, ...pairs: unknown[]): this {
    const isList = typeof defaultsOrKey === 'string' || Array.isArray(defaultsOrKey);
    const list = Array.isArray(defaultsOrKey) ? defaultsOrKey : [defaultsOrKey, value, ...pairs];
    this.#scope.setDefaults(isList ? fromPairs(list) : defaultsOrKey);
    return this;
  }

  /** Sends what is held, oldest first, and returns how many went. What the target refuses stays held. */
  throw(target?: Target): number {
    return stackOf(this.#scope).sender.throw(
      this.#scope,
      target === undefined ? undefined : toTargetFunction(target),
    );
  }

  /** Drops what is held, and returns it, oldest first. */
  discard(): Item[] {
    const scope = this.#scope;
    const items = scope.lines.all().map(ScopeQueries.of(scope).itemOf);
    scope.lines.clear();
    scope.endRound();
    return items;
  }

  /** Log::Stack's name for `discard`. */
  flush(): Item[] {
    return this.discard();
  }

  /** Adds a hook, which also runs for the scopes inside the current one. Returns its undo. */
  hook(name: HookName, fn: (stack: LogStack) => void): () => void {
    if (!HOOK_NAMES.includes(name) || typeof fn !== 'function') {
      throw new LogMessageError(
        'ERR_LOG_HOOK',
        'Bad hook "{name}": a hook needs a function and one of the names {names}',
        { name, names: HOOK_NAMES.join(', ') },
      );
    }
    const run = (): void => warnOnRejection(fn(this), 'LOG_HOOK_FAILED', 'A hook failed: {cause}');
    return this.#scope.addHook({ name, run });
  }

  /** The held messages that match, newest first unless `chrono`. Their fields are in `data`. */
  retrieve(query?: Query | number): Item[] {
    return ScopeQueries.of(this.#scope).retrieve(query);
  }

  /** Gives `fn`, and what it awaits, a buffer of its own: released if `fn` fails, and otherwise discarded. */
  scope<Value>(
    fn: () => PromiseLike<Value>,
    defaults?: object,
    options?: ScopeOptions<Value>,
  ): Promise<Value>;
  scope<Result>(fn: () => Result, defaults?: object, options?: ScopeOptions<Result>): Result;
  scope<Result>(fn: () => Result, defaults?: object, options: ScopeOptions<never> = NO_OPTIONS): Result {
    if (options !== NO_OPTIONS) checkOptions(options, { failed: FUNCTION, signal: SIGNAL, detached: FLAG });
    return runUnit(new Unit(this.#stack, { defaults, detached: options.detached }), fn, options);
  }

  /** Releases the current scope, and lets the rest of it through. Returns how many messages went. */
  release(): number {
    return stackOf(this.#scope).releaser.fail(this.#scope, 'asked');
  }

  /** Releases every open scope, and what is held outside them. Returns how many messages went. */
  releaseAll(): number {
    return this.#stack.releaser.releaseAll('asked');
  }

  /**
   * Releases everything before the process ends on an uncaught error or with a non-zero code; with `signals`, also on
   * SIGTERM and SIGINT. Returns its undo.
   */
  releaseOnCrash(options: { signals?: boolean } = {}): () => void {
    checkOptions(options, { signals: FLAG });
    const release = (failure: Failure): void => {
      if (failure.by === 'error') this.#scope.outcome.noteError(failure.error, true);
      this.#stack.sender.outputs.atExit(() => this.#stack.releaser.releaseAll('exit'));
    };
    return onFailure(release, { signals: options.signals, first: true });
  }
}

function fromPairs(list: readonly unknown[]): object {
  const keys = list.filter((_, at) => at % 2 === 0);
  if (list.length % 2 === 1 || keys.some((key) => typeof key !== 'string'))
    throw optionError('defaults', 'object, or keys and values in turn');
  return Object.fromEntries(keys.map((key, at) => [key, list[2 * at + 1]]));
}
