import { BoundedBuffer, runHandler } from '@log-message/core/internal';
import { Item, type ItemParent, type Query } from '@log-message/item';
import { compileQuery } from '@log-message/item/internal';
import { Defaults, NO_DEFAULTS } from './defaults.js';
import { withDefaults } from './message-fields.js';
import type { HookName } from './options.js';
import type { StackSettings } from './settings.js';

export interface Hook {
  readonly name: HookName;
  readonly run: () => unknown;
}

/** One buffer with its defaults and hooks: a request's, or the stack's own outside any request. */
export class Scope implements ItemParent {
  readonly #buffer: BoundedBuffer;
  #outer: Scope | undefined;
  #outlivedFailure = false;

  hooks: readonly Hook[] | undefined;
  /** Whether `init` hooks have run since the last throw or discard. */
  started = false;
  /** A failed scope holds nothing more: its messages go straight through. */
  failed = false;
  ended = false;
  /** Drops that a release has told of, or that a discard has made irrelevant. */
  settledDrops = 0;
  /** Nested scopes count ids together, which orders their messages within a millisecond. */
  readonly #ids: { next: number };
  #defaults = NO_DEFAULTS;
  /** The defaults that the newest messages still lack. Most are discarded unseen, so filling waits for a look. */
  #owed: Defaults | undefined;
  #owedFromId = 0;

  constructor(settings: StackSettings, outer?: Scope) {
    this.#buffer = new BoundedBuffer(settings.maxItems, settings.maxBytes);
    this.#outer = outer;
    this.#ids = outer?.outer ? outer.#ids : { next: 0 };
  }

  /**
   * The nearest open scope around this one; undefined for the stack's own buffer. An ended scope leaves
   * its defaults and is let go, or a job that starts the next one would build an endless chain.
   */
  get outer(): Scope | undefined {
    for (let gone = this.#outer; gone?.ended; gone = this.#outer = gone.#outer) {
      this.#outlivedFailure ||= gone.failed;
      this.#defaults = gone.#defaults.with(this.#defaults.own);
    }
    return this.#outer;
  }

  get size(): number {
    return this.#buffer.size;
  }

  get dropped(): number {
    return this.#buffer.dropped;
  }

  get defaults(): Defaults {
    const outer = this.outer?.defaults;
    return this.#defaults.outer === outer
      ? this.#defaults
      : (this.#defaults = new Defaults(this.#defaults.own, outer));
  }

  setDefaults(more: object): void {
    this.#defaults = this.#defaults.with(more);
  }

  /** `owed` are the constant defaults that the item's fields lack. */
  hold(item: Item, owed?: Defaults): void {
    if (owed !== this.#owed) {
      this.#settle();
      this.#owed = owed;
      this.#owedFromId = item.id;
    }
    this.#buffer.add(item);
  }

  /** Oldest first. */
  held(): Item[] {
    this.#settle();
    return this.#buffer.all();
  }

  /** Moves what it holds, and its count of drops, to another scope. */
  handOver(heir: Scope): void {
    for (const item of this.held()) heir.holdAgain(item);
    heir.#buffer.dropped += this.dropped - this.settledDrops;
    this.#buffer.clear();
  }

  nextId(): number {
    return this.#ids.next++;
  }

  /** Holds a message that a target refused. The target may have logged meanwhile, so it gets a new id. */
  holdAgain(item: Item): void {
    this.hold(new Item({ ...item, id: this.nextId(), parent: this }));
  }

  /** Whether this scope, or one around it, has failed. */
  get failing(): boolean {
    for (let around = this.outer; around; around = around.outer) if (around.failed) return true;
    return this.failed || this.#outlivedFailure;
  }

  /** What a failure here releases: the open scopes around this one, then itself. */
  story(): Scope[] {
    const around = this.outer?.outer ? this.outer.story() : [];
    return [...around, this];
  }

  /** Runs the hooks of the outer scopes, then this one's, in the order added. */
  runHooks(name: HookName): void {
    this.outer?.runHooks(name);
    if (this.hooks) for (const hook of this.hooks) if (hook.name === name) hook.run();
  }

  /** Ends a round of holding, after a throw or a discard. */
  cleanUp(): void {
    try {
      this.runHooks('cleanup');
    } finally {
      this.started = false;
    }
  }

  discard(): void {
    this.#buffer.clear();
    this.settledDrops = this.#buffer.dropped;
    this.cleanUp();
  }

  retrieve(query?: Query | number): Item[] {
    const compiled = compileQuery(query);
    this.#settle();
    return this.#buffer.select(compiled, compiled.amount, compiled.chrono ?? false, compiled.remove ?? false);
  }

  remove(item: Item): boolean {
    return this.#buffer.remove(item);
  }

  handle(item: Item, level: string, ...extra: unknown[]): void {
    runHandler(item, level, extra);
  }

  #settle(): void {
    if (!this.#owed) return;
    const { all } = this.#owed;
    this.#owed = undefined;
    for (let id = this.#ids.next - 1, left = this.size; id >= this.#owedFromId && left > 0; id--) {
      const item = this.#buffer.get(id);
      if (!item) continue;
      left--;
      Object.assign(item, { data: withDefaults(item.data!, all, item.level, item.message) });
    }
  }
}
