import { LogMessageError, warnOnRejection } from '@log-message/base/internal';
import type { Item, Query, Target } from '@log-message/item';
import { toTargetFunction } from '@log-message/item/internal';
import { Log } from './log.js';
import { onCrash } from './on-crash.js';
import type { HookName, LogStackOptions } from './options.js';
import { Recorder } from './recorder.js';
import { ScopeTree } from './scope-tree.js';
import { Sender } from './sender.js';
import { readOptions } from './settings.js';

const HOOK_NAMES: readonly HookName[] = ['init', 'before', 'after', 'cleanup'];

/** Lets `httpScope` end a scope on an event, which `scope` has no way to do. @internal */
export const scopeTrees = new WeakMap<LogStack, ScopeTree>();

/** Holds messages until they are thrown to a target or discarded. In a scope, every method acts on that scope. */
export class LogStack extends Log {
  readonly #sender: Sender;
  readonly #scopes: ScopeTree;
  #crashWatchers = 0;

  constructor(target?: Target, options: LogStackOptions = {}) {
    const settings = readOptions(options);
    const sender = new Sender(target === undefined ? undefined : toTargetFunction(target));
    const scopes = new ScopeTree(settings, sender);
    super(new Recorder(settings, scopes, sender));
    this.#sender = sender;
    this.#scopes = scopes;
    scopeTrees.set(this, this.#scopes);
    if (options.defaults !== undefined) this.#scopes.root.setDefaults(options.defaults);
  }

  /** How many messages are held. */
  get size(): number {
    return this.#scopes.current().size;
  }

  /** How many messages the bounds have pushed out. */
  get dropped(): number {
    return this.#scopes.current().dropped;
  }

  /** Adds defaults for later messages. A function is called with `(level, message)` for each one. */
  set(defaults: object): this;
  set(key: string, value: unknown): this;
  set(defaultsOrKey: object | string, value?: unknown): this {
    this.#scopes
      .current()
      .setDefaults(typeof defaultsOrKey === 'string' ? { [defaultsOrKey]: value } : defaultsOrKey);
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
    const items = scope.held();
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
    const scope = this.#scopes.current();
    const hook = { name, run: () => warnOnRejection(fn(this), 'LOG_HOOK_FAILED', 'A hook failed: {cause}') };
    scope.hooks = [...(scope.hooks ?? []), hook];
    return () => {
      scope.hooks = scope.hooks?.filter((each) => each !== hook);
    };
  }

  /** The held messages that match, newest first unless `chrono`. Their fields are in `data`. */
  retrieve(query?: Query | number): Item[] {
    return this.#scopes.current().retrieve(query);
  }

  /** Gives `fn`, and what it awaits, a buffer of its own: released if `fn` fails, and otherwise discarded. */
  scope<Value>(fn: () => PromiseLike<Value>, defaults?: object): Promise<Value>;
  scope<Result>(fn: () => Result, defaults?: object): Result;
  scope<Result>(fn: () => Result, defaults?: object): Result {
    const scopes = this.#scopes;
    return scopes.enter(defaults, (scope) => {
      const succeed = <Value>(value: Value): Value => {
        scopes.end(scope);
        return value;
      };
      const fail = (error: unknown): never => {
        scopes.fail(scope);
        scopes.end(scope);
        throw error;
      };
      try {
        const result = fn();
        const pending = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
        return pending ? (Promise.resolve(result).then(succeed, fail) as Result) : succeed(result);
      } catch (error) {
        return fail(error);
      }
    });
  }

  /** Releases everything held, in scopes opened from now on too, before an uncaught error ends the process. Returns its undo. */
  releaseOnCrash(): () => void {
    const scopes = this.#scopes;
    scopes.open ??= new Set();
    const stop = onCrash(() => {
      this.#sender.release([scopes.root]);
      // Innermost first, so that each request's story comes out whole and in order.
      for (const scope of [...(scopes.open ?? [])].reverse()) this.#sender.release(scope.story());
    });
    let watching = true;
    this.#crashWatchers++;
    return () => {
      stop();
      if (watching && --this.#crashWatchers === 0) scopes.open = undefined;
      watching = false;
    };
  }
}
