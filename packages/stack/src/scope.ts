import { BoundedBuffer, runHandler } from '@log-message/core/internal';
import { Item, type Fields, type ItemParent, type Query } from '@log-message/item';
import { compileQuery } from '@log-message/item/internal';
import type { HookName, StackSettings } from './options.js';

export interface Hook {
  readonly name: HookName;
  readonly run: () => unknown;
}

/** One buffer with its defaults and hooks: a request's, or the stack's own outside any request. */
export class Scope implements ItemParent {
  readonly buffer: BoundedBuffer;
  /** Undefined for the stack's own buffer. */
  readonly outer: Scope | undefined;
  defaults: Fields | undefined;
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

  constructor(settings: StackSettings, outer?: Scope) {
    this.buffer = new BoundedBuffer(settings.maxItems, settings.maxBytes);
    this.outer = outer;
    this.#ids = outer?.outer ? outer.#ids : { next: 0 };
  }

  nextId(): number {
    return this.#ids.next++;
  }

  /** Holds a message that a target refused. The target may have logged meanwhile, so it gets a new id. */
  holdAgain(item: Item): void {
    this.buffer.add(new Item({ ...item, id: this.nextId(), parent: this }));
  }

  hasDefault(key: string): boolean {
    return Object.hasOwn(this.defaults ?? {}, key) || (this.outer?.hasDefault(key) ?? false);
  }

  /** Whether this scope, or one around it, has failed. */
  get failing(): boolean {
    return this.failed || (this.outer !== undefined && this.outer.failing);
  }

  /** What a failure here releases: the open scopes around this one, then itself. */
  story(): Scope[] {
    const around = this.outer?.outer ? this.outer.story().filter((scope) => !scope.ended) : [];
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
    this.buffer.clear();
    this.settledDrops = this.buffer.dropped;
    this.cleanUp();
  }

  retrieve(query?: Query | number): Item[] {
    const compiled = compileQuery(query);
    return this.buffer.select(compiled, compiled.amount, compiled.chrono ?? false, compiled.remove ?? false);
  }

  remove(item: Item): boolean {
    return this.buffer.remove(item);
  }

  handle(item: Item, level: string, ...extra: unknown[]): void {
    runHandler(item, level, extra);
  }
}
