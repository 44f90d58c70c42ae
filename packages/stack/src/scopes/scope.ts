import type { Reason } from '@log-message/item/internal';
import { Defaults, NO_DEFAULTS } from '../lines/defaults.js';
import { HeldLines } from '../lines/held-lines.js';
import type { Line } from '../lines/line.js';
import type { HookName } from '../options.js';
import type { StackSettings } from '../settings.js';
import type { Hook } from './hooks.js';
import { Outcome } from './outcome.js';
import { Shared, type Served, type Trace } from './shared.js';

/**
 * What a scope does with its lines. It starts as `holding`, and only moves down this list.
 *
 * - `holding`: they wait.
 * - `deferred`: it was slow or aborted, but `maxReleases` refused. They wait, and a real failure asks again.
 * - `withheld`: it failed, but `maxReleases` refused. They wait, and only `release()` or a crash lets them out.
 * - `released`: what waited has gone out, and later ones pass straight through, also in the scopes inside it.
 *
 * It can `end` in any state. A line that comes after that is late, and goes to the nearest open scope.
 */
export type State = 'holding' | 'deferred' | 'withheld' | 'released';

/** What a scope needs of the stack that it belongs to. */
export interface Home {
  readonly settings: StackSettings;
  /** Is told what each new line counts towards `maxTotalBytes`. */
  grow(cost: number): void;
}

const LATE = { late: true };
let opened = 0;

/** One buffer with its defaults and hooks: a unit of work's, or the stack's own outside any. */
export class Scope {
  readonly lines: HeldLines;
  readonly shared: Shared;
  /** Where `OpenScopes` keeps it. */
  place = 0;
  readonly serial = opened++;
  readonly startedAt: number;
  #home: Home;
  #outer: Scope | undefined;
  #state: State = 'holding';
  #ended = false;
  #defaults: Defaults;
  #served: Served | undefined;
  #outcome: Outcome | undefined;
  #hooks: readonly Hook[] | undefined;
  /** Whether `init` hooks have run since the last throw or discard. */
  #inRound = false;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;
  /** For a detached scope, the one whose `requestId` it has kept. */
  #starter: Scope | undefined;

  constructor(home: Home, outer?: Scope, defaults?: object, served?: Served, starter?: Scope) {
    this.lines = new HeldLines(home.settings);
    this.shared = outer && !outer.isRoot ? outer.shared : new Shared();
    this.startedAt = home.settings.summary ? performance.now() : 0;
    this.#home = home;
    this.#outer = outer;
    this.#defaults = defaults === undefined ? NO_DEFAULTS : Defaults.of(defaults, outer?.defaults);
    this.#served = served;
    this.#starter = starter;
  }

  get home(): Home {
    return this.#home;
  }

  get state(): State {
    return this.#state;
  }

  get released(): boolean {
    return this.#state === 'released';
  }

  get ended(): boolean {
    return this.#ended;
  }

  /**
   * Whether its lines pass: it or a scope around it is released. An ended scope counts only for the work that it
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

  /** `maxReleases` has refused it. */
  withhold(state: 'deferred' | 'withheld'): void {
    if (this.#state === 'holding' || this.#state === 'deferred') this.#state = state;
  }

  release(reason: Reason): void {
    this.#state = 'released';
    this.outcome.reason ??= reason;
  }

  /** The program's own middleware has taken it over, perhaps for another stack. */
  adopt(home: Home, root: Scope, defaults: object | undefined, served: Served): void {
    clearTimeout(this.#slowTimer);
    this.lines.setLimits(home.settings);
    [this.#home, this.#outer, this.#served] = [home, root, served];
    if (defaults !== undefined) this.setDefaults(defaults);
    home.grow(this.lines.cost);
  }

  /** Nobody waits for it any more. It keeps what its story needs, and lets go of the request with its body. */
  abandon(): void {
    if (this.#slowTimer) clearTimeout(this.#slowTimer);
    this.#slowTimer = undefined;
    const served = this.#served;
    if (served?.owner) served.owner = { log: served.owner.log };
    this.#outcome?.forgetError();
  }

  /** Work that outlives the scope keeps it alive, but needs little more than its defaults. */
  end(): void {
    this.abandon();
    this.#ended = true;
    // Ended scopes further out leave their defaults, or a job that starts the next one would build an endless chain.
    for (let gone = this.#outer; gone && gone.#ended; gone = this.#outer = gone.#outer)
      this.#defaults = gone.#defaults.with(this.#defaults.own);
  }

  whenSlow(slowMs: number, callback: () => void): void {
    this.#slowTimer = setTimeout(callback, slowMs).unref();
  }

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

  /** The scope whose `requestId` a detached scope that began here would keep. */
  get starter(): Scope {
    return (
      this.#starter ?? (this.nested && !('requestId' in this.#defaults.own) ? this.outer!.starter : this)
    );
  }

  /** What a failure here releases: the open scopes around this one, then itself. */
  withOuter(): Scope[] {
    return this.nested ? [...this.outer!.withOuter(), this] : [this];
  }

  get outcome(): Outcome {
    return (this.#outcome ??= new Outcome());
  }

  /** Whether it is to be released even if it succeeds. */
  get sampled(): boolean {
    return this.#outcome?.sampled === true;
  }

  get served(): Served | undefined {
    return this.#served ?? this.#outer?.served;
  }

  /** Only for code that runs in the scope's async context, as the active span may become its trace. */
  settleTrace(): Trace | undefined {
    this.shared.chooseTrace?.();
    return this.shared.trace;
  }

  get defaults(): Defaults {
    return (this.#defaults = this.#defaults.over(this.#outer?.defaults));
  }

  /** For a line that is logged now. Once its request has ended, we can't be sure that it is that request's. */
  lineDefaults(): Defaults {
    this.shared.chooseTrace?.();
    return this.#ended ? this.defaults.with(LATE) : this.summaryDefaults;
  }

  /** For a line about the scope, which is late only if the request that started it has ended. */
  get summaryDefaults(): Defaults {
    return this.#starter?.ended ? this.defaults.with(LATE) : this.defaults;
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

  /** Begins a round of holding, which lasts until a throw or a discard. False if one is under way. */
  startRound(): boolean {
    return !this.#inRound && (this.#inRound = true);
  }

  endRound(): void {
    try {
      this.runHooks('cleanup');
    } finally {
      this.#inRound = false;
    }
  }

  hold(line: Line): void {
    this.#home.grow(this.lines.add(line));
  }

  /** Holds a line that comes from elsewhere. Others may have been logged meanwhile, so it gets a new id. */
  holdAgain(line: Line): void {
    line.id = this.shared.nextId++;
    this.hold(line);
  }

  /** Moves what it holds, and its count of drops, to another scope. */
  moveLinesTo(other: Scope): void {
    const lines = this.lines.all();
    other.lines.countDropped(this.lines.unreportedDrops);
    this.lines.clear();
    for (const line of lines) other.holdAgain(line);
  }
}
