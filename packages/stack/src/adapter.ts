import { LogMessageError } from '@log-message/base/internal';
import type { Item } from '@log-message/item';
import { Exchange, type Serving } from './http/exchange.js';
import { runFetchHandler } from './http/fetch-unit.js';
import type { Output } from './lines/line.js';
import type { Preference } from './output/outputs.js';
import type { Opening } from './scopes/scope-tree.js';
import type { StackSettings } from './settings.js';
import type { FailureLink, Sharing } from './traces/sharing.js';
import { runUnit, type Judging } from './units/run-unit.js';
import type { Stack } from './units/stack.js';
import { Story } from './units/story.js';
import { Unit } from './units/unit.js';

/** Rises when a member of `Adapter` goes or changes its meaning. */
const VERSION = 2;
/** Registered, so that an adapter from another copy of the package finds it too. */
export const ADAPTER = Symbol.for('log-message.adapter');

/** All that the code for a logger, a framework, a driver or a test runner may use of a `LogStack`. */
export class Adapter {
  readonly version = VERSION;
  readonly settings: Pick<StackSettings, 'masks' | 'room' | 'passRank' | 'throwRank'>;
  readonly #stack: Stack;

  constructor(stack: Stack) {
    this.settings = stack.settings;
    this.#stack = stack;
  }

  /** Whether the stack's target is running, so that what a logger gets now is the stack's own output. */
  get isSending(): boolean {
    return this.#stack.sender.inTarget;
  }

  /** That of the running unit of work, or else the one outside any. */
  story(): Story {
    return new Story(this.#stack.entered());
  }

  /** Calls `fn` in a unit that ends when it, or its promise, does. */
  run<Result>(fn: () => Result, defaults: object | undefined, options: Opening & Judging): Result {
    return runUnit(new Unit(this.#stack, { ...options, defaults }), fn, options);
  }

  /** Opens a unit that ends with the response. */
  serve(serving: Serving): Unit {
    return Exchange.serve(this.#stack, serving);
  }

  /** `run`, for a handler from `Request` to `Response`. */
  serveFetch<Result>(request: Request, respond: () => Result, defaults: object, judging: Judging): Result {
    return runFetchHandler(this.#stack, request, respond, defaults, judging);
  }

  /** Has the stack's own lines written through a logger. Returns its undo. */
  attach(output: Output, preference: Preference): () => void {
    return this.#stack.sender.outputs.attach(output, preference);
  }

  /** Shows each line as it is logged, whatever becomes of it. Returns its undo. */
  watch(watcher: (item: Item) => void): () => void {
    return this.#stack.sender.watch(watcher);
  }

  /** Has scopes that succeed linger, and those that fail announce their trace, until the result is closed. */
  share(link: FailureLink): Sharing {
    return this.#stack.traces.share(link);
  }

  /** Has `releaseOnCrash` end a script's story with a summary. */
  summarizeScript(): void {
    this.#stack.releaser.summarizesScript = true;
  }

  /** Lowers the bound on the lines that are held outside any unit. */
  holdOutsideUnits(maxItems: number): void {
    const { settings, root } = this.#stack;
    root.lines.setLimits({ ...settings, maxItems: Math.min(maxItems, settings.maxItems) });
  }
}

/** `user` is the function that needs it, for the error. */
export function adapterOf(log: object, user: string): Adapter {
  const adapter = (log as { [ADAPTER]?: Adapter } | undefined)?.[ADAPTER];
  if (adapter?.version === VERSION) return adapter;
  if (typeof (log as { scope?: unknown } | undefined)?.scope !== 'function')
    throw new LogMessageError('ERR_LOG_OPTION', '{adapter} needs a LogStack', { adapter: user });
  throw new LogMessageError(
    'ERR_LOG_VERSION',
    '{adapter} and this LogStack come from different versions of log-message; install the same version of each package',
    { adapter: user },
  );
}
