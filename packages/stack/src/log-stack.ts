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
import { ADAPTER, adapterOf } from './adapter.js';
import { createAdapter } from './create-adapter.js';
import { Log } from './messages/log.js';
import type { HookName, LogStackOptions, ScopeOptions } from './options.js';
import { Recorder } from './messages/recorder.js';
import { Releaser } from './release/releaser.js';
import { runScope } from './scopes/run-scope.js';
import { ScopeTree } from './scopes/scope-tree.js';
import { Sender } from './messages/sender.js';
import { readOptions } from './settings.js';
import { traceparentOf } from './traces/trace.js';

const HOOK_NAMES: readonly HookName[] = ['init', 'before', 'after', 'cleanup'];
const SIGNAL: OptionKind = {
  expected: 'AbortSignal',
  accepts: (value) => typeof (value as AbortSignal | null)?.addEventListener === 'function',
};
const NO_OPTIONS = {};

/** Holds messages until they are thrown to a target or discarded. In a scope, every method acts on that scope. */
export class LogStack extends Log {
  readonly #scopes: ScopeTree;
  readonly #sender: Sender;
  readonly #releaser: Releaser;

  constructor(target?: Target, options: LogStackOptions = {}) {
    const settings = readOptions(options);
    const sender = new Sender(settings, target === undefined ? undefined : toTargetFunction(target));
    const scopes = new ScopeTree(settings, () => adapterOf(this, 'LogStack'));
    const releaser = new Releaser(settings, scopes, sender);
    const recorder = new Recorder(settings, scopes, sender, releaser);
    super(recorder);
    this.#scopes = scopes;
    this.#sender = sender;
    this.#releaser = releaser;
    Object.defineProperty(this, ADAPTER, {
      value: createAdapter(settings, scopes, sender, releaser, recorder),
    });
    if (options.defaults !== undefined) scopes.root.setDefaults(options.defaults);
  }

  /** How many messages are held. */
  get size(): number {
    return this.#scopes.current().lines.size;
  }

  /** How many messages the bounds have pushed out. */
  get dropped(): number {
    return this.#scopes.current().lines.dropped;
  }

  /** With `traces`, the header that passes the running scope's trace on to an outgoing call. */
  get traceparent(): string | undefined {
    const { trace } = this.#scopes.entered();
    return trace && traceparentOf(trace);
  }

  /** Adds defaults for later messages. A function is called with `(level, message)` for each one. */
  set(defaults: object): this;
  /** Further arguments are more keys and values, in turn. */
  set(key: string, value: unknown, ...pairs: unknown[]): this;
  set(defaultsOrKey: object | string, value?: unknown, ...pairs: unknown[]): this {
    const isList = typeof defaultsOrKey === 'string' || Array.isArray(defaultsOrKey);
    const list = Array.isArray(defaultsOrKey) ? defaultsOrKey : [defaultsOrKey, value, ...pairs];
    this.#scopes.current().setDefaults(isList ? fromPairs(list) : defaultsOrKey);
    return this;
  }

  /** Sends what is held, oldest first, and returns how many went. What the target refuses stays held. */
  throw(target?: Target): number {
    return this.#sender.throw(
      this.#scopes.current(),
      target === undefined ? undefined : toTargetFunction(target),
    );
  }

  /** Drops what is held, and returns it, oldest first. */
  discard(): Item[] {
    const scope = this.#scopes.current();
    const items = scope.lines.all().map((draft) => draft.heldItem(scope));
    scope.discard();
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
    return this.#scopes.current().addHook({ name, run });
  }

  /** The held messages that match, newest first unless `chrono`. Their fields are in `data`. */
  retrieve(query?: Query | number): Item[] {
    return this.#scopes.current().retrieve(query);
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
    // Work that has outlived its request hands that request's defaults on.
    const origin = this.#scopes.entered();
    return runScope(
      this.#scopes,
      this.#releaser,
      fn,
      origin.ended ? origin.defaults.with(defaults ?? {}).own : defaults,
      options,
    );
  }

  /** Releases the current scope, and lets the rest of it through. Returns how many messages went. */
  release(): number {
    return this.#releaser.fail(this.#scopes.current(), 'asked');
  }

  /** Releases every open scope, and what is held outside them. Returns how many messages went. */
  releaseAll(): number {
    return this.#releaser.releaseAll('asked');
  }

  /**
   * Releases everything before the process ends on an uncaught error or with a non-zero code; with `signals`, also on
   * SIGTERM and SIGINT. Returns its undo.
   */
  releaseOnCrash(options: { signals?: boolean } = {}): () => void {
    checkOptions(options, { signals: FLAG });
    const release = (failure: Failure): void => {
      if (failure.by === 'error') this.#scopes.current().outcome.noteError(failure.error, true);
      this.#releaser.releaseAll('exit');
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
