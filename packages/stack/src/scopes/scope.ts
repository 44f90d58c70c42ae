import { runHandler } from '@log-message/core/internal';
import type { Item, ItemParent, Query } from '@log-message/item';
import { compileQuery, type Reason } from '@log-message/item/internal';
import type { Adapter } from '../adapter.js';
import { NO_DEFAULTS, type Defaults } from '../messages/defaults.js';
import { draftOf, type Draft } from '../messages/draft.js';
import type { HeldLogger } from '../messages/foreign.js';
import type { HookName } from '../options.js';
import { Outcome } from '../release/outcome.js';
import type { StackSettings } from '../settings.js';
import type { Trace } from '../traces/trace.js';
import type { Traces } from '../traces/traces.js';
import { HeldLines } from './held-lines.js';
import type { TotalBound } from './total-bound.js';

/**
 * What a scope does with its messages. It starts as `holding`, and only moves down this list.
 *
 * - `holding`: they wait.
 * - `deferred`: it was slow or aborted, but `maxReleases` refused. They wait, and a real failure asks again.
 * - `withheld`: it failed, but `maxReleases` refused. They wait, and only `release()` or a crash lets them out.
 * - `released`: what waited has gone out, and later ones pass straight through, also in the scopes inside it.
 *
 * It can `end` in any state. A message that comes after that is late, and goes to the nearest open scope.
 */
export type State = 'holding' | 'deferred' | 'withheld' | 'released';

export interface Hook {
  readonly name: HookName;
  readonly run: () => unknown;
}

/** The request that a scope stands for. */
export interface Served {
  readonly method: string | undefined;
  readonly url: string | undefined;
  /** The header, as it came. */
  readonly traceparent?: unknown;
  readonly tracestate?: unknown;
  /** What has, or will have, the request's own logger as `log`. */
  readonly owner?: { readonly log?: unknown };
  /** It stands in until the program's own middleware opens a scope for the request, if that ever happens. */
  readonly standsIn?: boolean;
}

const LATE = { late: true };

/** One buffer with its defaults and hooks: a request's, or the stack's own outside any request. */
export class Scope implements ItemParent {
  readonly lines: HeldLines;
  /** Where `OpenScopes` keeps it. */
  readonly place = { serial: 0, index: 0 };
  /** What gave it its trace, if it is an outermost scope. */
  tracedBy: Traces | undefined;
  /** The scope that stood in for it, until it has begun. */
  predecessor: Scope | undefined;
  readonly #bound: TotalBound;
  /** Nested scopes count ids together, which orders their messages within a millisecond. */
  readonly #ids: { next: number };
  readonly #startedAt: number;
  #outer: Scope | undefined;
  #state: State = 'holding';
  #ended = false;
  #sampled = false;
  #outcome: Outcome | undefined;
  #defaults = NO_DEFAULTS;
  #hooks: readonly Hook[] | undefined;
  /** Whether `init` hooks have run since the last throw or discard. */
  #started = false;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;
  #served: Served | undefined;
  #heldLogger: HeldLogger | undefined;
  #relievedBy: Adapter | undefined;
  #trace: Trace | undefined;
  #beforeUse: (() => void) | undefined;
  #durationMs: number | undefined;

  constructor(settings: StackSettings, bound: TotalBound, outer?: Scope) {
    this.lines = new HeldLines(settings);
    this.#bound = bound;
    this.#outer = outer;
    this.#trace = outer?.trace;
    this.#ids = outer && !outer.isRoot ? outer.#ids : { next: 0 };
    this.#startedAt = settings.summary ? performance.now() : 0;
  }

  // The states and their transitions.

  get state(): State {
    return this.#state;
  }

  get released(): boolean {
    return this.#state === 'released';
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Whether it is to be released even if it succeeds. */
  get sampled(): boolean {
    return this.#sampled;
  }

  /**
   * Whether its messages pass: it or a scope around it is released. An ended scope counts only for the work that it
   * started itself, or one failure would open up every later job of a chain.
   */
  get passing(): boolean {
    let outlived = true;
    for (let around = this.#outer; around; around = around.#outer) {
      outlived &&= around.#ended;
      if (around.released && (outlived || !around.#ended)) return true;
    }
    return this.released;
  }

  sample(): void {
    this.#sampled = true;
  }

  /** `maxReleases` has refused it. */
  withhold(state: 'deferred' | 'withheld'): void {
    if (this.#state === 'holding' || this.#state === 'deferred') this.#state = state;
  }

  release(reason: Reason): void {
    this.#state = 'released';
    this.outcome.noteReason(reason);
  }

  /** Its client has left. Keeps what its story needs, and lets go of the request with its body. */
  abandon(): void {
    if (this.#slowTimer) clearTimeout(this.#slowTimer);
    this.#slowTimer = undefined;
    const served = this.#served;
    if (served?.owner) this.#served = { ...served, owner: { log: served.owner.log } };
    this.#outcome?.forgetError();
  }

  /** Work that outlives the scope keeps it alive, but needs little more than its defaults. */
  end(): void {
    this.abandon();
    this.#ended = true;
    if (this.#trace) this.#durationMs = this.durationMs;
    // Ended scopes further out leave their defaults, or a job that starts the next one would build an endless chain.
    for (let gone = this.#outer; gone && gone.#ended; gone = this.#outer = gone.#outer)
      this.#defaults = gone.#defaults.with(this.#defaults.own);
  }

  whenSlow(slowMs: number, callback: () => void): void {
    this.#slowTimer = setTimeout(callback, slowMs).unref();
  }

  // Its place among the others.

  /** Whether it is the stack's own buffer, which is never released for good and never ends. */
  get isRoot(): boolean {
    return this.#outer === undefined;
  }

  /** The nearest open scope around this one. */
  get outer(): Scope | undefined {
    return this.#outer?.nearestOpen;
  }

  get nearestOpen(): Scope {
    return this.#ended ? this.outer! : this;
  }

  /** Whether it is inside another scope, and not straight on the stack's own buffer. */
  get nested(): boolean {
    return this.outer?.isRoot === false;
  }

  /** The same for a scope and those inside it. It keeps none of them alive. */
  get request(): object {
    return this.#ids;
  }

  /** What a failure here releases: the open scopes around this one, then itself. */
  story(): Scope[] {
    return this.nested ? [...this.outer!.story(), this] : [this];
  }

  // What is known of its work.

  get outcome(): Outcome {
    return (this.#outcome ??= new Outcome());
  }

  get durationMs(): number {
    return this.#durationMs ?? Math.round(performance.now() - this.#startedAt);
  }

  get served(): Served | undefined {
    return this.#served ?? this.#outer?.served;
  }

  serve(served: Served): void {
    this.#served = served;
  }

  get standsIn(): boolean {
    return this.#served?.standsIn === true && !this.#relievedBy && !this.#ended;
  }

  /** The stack whose scope has taken this one's request over. This one is then not judged. */
  get relievedBy(): Adapter | undefined {
    return this.#relievedBy;
  }

  relieve(heir: Scope, stack: Adapter): void {
    this.#relievedBy = stack;
    this.#sampled = false;
    this.abandon();
    this.handOver(heir);
    heir.predecessor = this;
  }

  get trace(): Trace | undefined {
    const settle = this.#beforeUse;
    this.#beforeUse = undefined;
    settle?.();
    return this.#trace;
  }

  /** The same, for code that runs outside the scope's context and so must not choose the trace. */
  get settledTrace(): Trace | undefined {
    return this.#trace;
  }

  setTrace(trace: Trace): void {
    this.#trace = trace;
    this.setDefaults({ traceId: trace.id });
  }

  /** Puts the choice of its trace off until that is needed. */
  beforeUse(settle: () => void): void {
    this.#beforeUse = settle;
  }

  /** The first held logger that its work used. */
  get heldLogger(): HeldLogger | undefined {
    return this.#heldLogger ?? this.#outer?.heldLogger;
  }

  noteLogger(logger: HeldLogger): void {
    if (this.isRoot || this.#heldLogger) return;
    this.#heldLogger = logger;
    this.#outer!.noteLogger(logger);
  }

  // Defaults and hooks.

  get defaults(): Defaults {
    return (this.#defaults = this.#defaults.over(this.#outer?.defaults));
  }

  /** For a message that is logged now. Once the scope has ended, we can't be sure that it is this scope's. */
  get lineDefaults(): Defaults {
    if (this.#beforeUse) void this.trace;
    return this.#ended ? this.defaults.with(LATE) : this.defaults;
  }

  /** Its own defaults and those of the scopes around it, but not the stack's. */
  get scopedDefaults(): Defaults {
    return this.isRoot ? NO_DEFAULTS : this.#outer!.scopedDefaults.with(this.#defaults.own);
  }

  setDefaults(more: object): void {
    this.#defaults = this.#defaults.with(more);
  }

  /** Returns its undo. */
  addHook(hook: Hook): () => void {
    this.#hooks = [...(this.#hooks ?? []), hook];
    return () => void (this.#hooks = this.#hooks?.filter((each) => each !== hook));
  }

  /** Runs the hooks of the outer scopes, then this one's, in the order added. */
  runHooks(name: HookName): void {
    this.outer?.runHooks(name);
    if (this.#hooks) for (const hook of this.#hooks) if (hook.name === name) hook.run();
  }

  /** Begins a round of holding, unless one is under way. */
  startRound(): void {
    if (this.#started) return;
    this.#started = true;
    this.runHooks('init');
  }

  /** Ends a round of holding, after a throw or a discard. */
  endRound(): void {
    try {
      this.runHooks('cleanup');
    } finally {
      this.#started = false;
    }
  }

  // Its messages.

  nextId(): number {
    return this.#ids.next++;
  }

  hold(draft: Draft): void {
    this.#bound.grow(this.lines.add(draft));
  }

  /** Holds a message that a target refused. The target may have logged meanwhile, so it gets a new id. */
  holdAgain(draft: Draft): void {
    draft.renumber(this.nextId());
    this.hold(draft);
  }

  /** Moves what it holds, and its count of drops, to another scope. */
  handOver(heir: Scope): void {
    const drafts = this.lines.all();
    heir.lines.countDropped(this.lines.untoldDrops);
    this.lines.clear();
    for (const draft of drafts) heir.holdAgain(draft);
  }

  discard(): void {
    this.lines.clear();
    this.endRound();
  }

  retrieve(query?: Query | number): Item[] {
    const compiled = compileQuery(query);
    return this.lines.select(compiled, (draft) => draft.heldItem(this)).map((draft) => draft.heldItem(this));
  }

  remove(item: Item): boolean {
    const draft = draftOf(item);
    return draft !== undefined && this.lines.remove(draft);
  }

  handle(item: Item, level: string, ...extra: unknown[]): void {
    runHandler(item, level, extra);
  }
}
