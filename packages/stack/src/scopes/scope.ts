import { BoundedBuffer, runHandler } from '@log-message/core/internal';
import type { Item, ItemParent, Query } from '@log-message/item';
import { compileQuery } from '@log-message/item/internal';
import { NO_DEFAULTS, type Defaults } from '../messages/defaults.js';
import { draftOf, itemOf, type Draft } from '../messages/draft.js';
import type { HookName } from '../options.js';
import type { StackSettings } from '../settings.js';
import type { Outcome } from '../release/summary.js';

export interface Hook {
  readonly name: HookName;
  readonly run: () => unknown;
}

const MAX_DRAFTS = 100;
const MAX_DRAFT_BYTES = 256 * 1024;

/** One buffer with its defaults and hooks: a request's, or the stack's own outside any request. */
export class Scope implements ItemParent {
  readonly #settings: StackSettings;
  #buffer: BoundedBuffer | undefined;
  #outer: Scope | undefined;
  #outlivedFailure = false;

  hooks: readonly Hook[] | undefined;
  /** Whether `init` hooks have run since the last throw or discard. */
  started = false;
  /** A failed scope holds nothing more: its messages go straight through. */
  failed = false;
  ended = false;
  sampled = false;
  startedAt = 0;
  /** For `OpenScopes`. */
  serial = 0;
  place = 0;
  timer: ReturnType<typeof setTimeout> | undefined;
  /** The request, which may have a logger of its own. */
  owner: { readonly log?: unknown } | undefined;
  #outcome: Outcome | undefined;
  /** Drops that a release has told of, or that a discard has made irrelevant. */
  settledDrops = 0;
  /** Nested scopes count ids together, which orders their messages within a millisecond. */
  readonly #ids: { next: number };
  #defaults = NO_DEFAULTS;
  /** The newest messages. They become items only when someone looks, or they add up. */
  #drafts: Draft[] = [];
  #draftBytes = 0;

  constructor(settings: StackSettings, outer?: Scope) {
    this.#settings = settings;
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

  get nearestOpen(): Scope {
    return this.ended ? this.outer! : this;
  }

  /** Whether it is inside another scope, and not straight on the stack's own buffer. */
  get nested(): boolean {
    return this.outer?.outer !== undefined;
  }

  /** The same for a scope and those inside it. It keeps none of them alive. */
  get request(): object {
    return this.#ids;
  }

  get outcome(): Outcome {
    return (this.#outcome ??= { released: 0 });
  }

  /** Lowers the bound on the number of messages. */
  keepAtMost(maxItems: number): void {
    this.#settled().setLimits({ ...this.#settings, maxItems: Math.min(maxItems, this.#settings.maxItems) });
  }

  get size(): number {
    return this.#settled().size;
  }

  get dropped(): number {
    return this.#settled().dropped;
  }

  get defaults(): Defaults {
    // Most scopes sit straight on the stack's own, which never ends and has no outer defaults to follow.
    const around = this.outer;
    const outer = around && (around.#outer ? around.defaults : around.#defaults);
    return (this.#defaults = this.#defaults.over(outer));
  }

  setDefaults(more: object): void {
    this.#defaults = this.#defaults.with(more);
  }

  hold(draft: Draft): void {
    this.#draftBytes += draft.message.length + draft.size;
    if (
      this.#drafts.push(draft) >= MAX_DRAFTS ||
      this.#draftBytes >= Math.min(MAX_DRAFT_BYTES, this.#settings.maxBytes)
    )
      this.#settled();
  }

  /** Oldest first. */
  held(): Item[] {
    return this.#settled().all();
  }

  /** Moves what it holds, and its count of drops, to another scope. */
  handOver(heir: Scope): void {
    for (const item of this.held()) heir.holdAgain(draftOf(item));
    heir.#settled().dropped += this.dropped - this.settledDrops;
    this.#settled().clear();
  }

  nextId(): number {
    return this.#ids.next++;
  }

  /** Holds a message that a target refused. The target may have logged meanwhile, so it gets a new id. */
  holdAgain(draft: Draft): void {
    draft.id = this.nextId();
    this.hold(draft);
  }

  /** Whether this scope, or one around it, has failed. */
  get failing(): boolean {
    for (let around = this.outer; around && around.#outer; around = around.outer)
      if (around.failed) return true;
    return this.failed || this.#outlivedFailure;
  }

  /** What a failure here releases: the open scopes around this one, then itself. */
  story(): Scope[] {
    const around = this.nested ? this.outer!.story() : [];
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
    this.#drafts = [];
    this.#draftBytes = 0;
    this.#buffer?.clear();
    this.settledDrops = this.#buffer?.dropped ?? 0;
    this.cleanUp();
  }

  retrieve(query?: Query | number): Item[] {
    const compiled = compileQuery(query);
    return this.#settled().select(
      compiled,
      compiled.amount,
      compiled.chrono ?? false,
      compiled.remove ?? false,
    );
  }

  remove(item: Item): boolean {
    return this.#settled().remove(item);
  }

  handle(item: Item, level: string, ...extra: unknown[]): void {
    runHandler(item, level, extra);
  }

  /** The buffer, with every draft in it. */
  #settled(): BoundedBuffer {
    const buffer = (this.#buffer ??= new BoundedBuffer(this.#settings));
    for (const draft of this.#drafts) buffer.add(itemOf(draft, this), draft.size);
    this.#drafts.length = this.#draftBytes = 0;
    return buffer;
  }
}
