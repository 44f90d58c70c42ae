import { nodeModule, phrase } from '@log-message/base/internal';
import type { Reason } from '@log-message/item/internal';
import type { Line } from '../lines/line.js';
import type { Sender } from '../output/sender.js';
import { hasOpenedUnits } from '../scopes/context.js';
import { orElse } from '../scopes/hooks.js';
import type { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import { ReleaseLimit, type Claim } from './release-limit.js';
import { summaryOf } from './summary.js';

const LONGEST_TIMER = 2 ** 31 - 1;
/** A handler goes on after its client has left. For this long, what it logs still joins the story. */
const ABORT_GRACE_MS = 30_000;
/** In a released story, operations that succeed wait this long for others like them. */
const RUN_MS = 1000;
/** What a release takes of `maxReleases`. A sample has had its turn when it began, and the others come only once. */
const CLAIMS: Partial<Record<Reason, Claim>> = {
  error: 'failure',
  thrown: 'failure',
  failed: 'failure',
  aborted: 'minor',
  slow: 'minor',
};

/** Is told how scopes go, on behalf of other processes. */
export interface FailureSharing {
  announce(scope: Scope): void;
  /** Takes the lines of a scope that has succeeded and ended, if they are to be kept for a while. */
  linger(scope: Scope): boolean;
}

/** The rules by which one stack's scopes are released or discarded. */
export class Releaser {
  sharing: FailureSharing | undefined;
  /** Whether a program that fails outside any unit ends with a summary too. */
  summarizesScript = false;
  readonly #scopes: ScopeTree;
  readonly #sender: Sender;
  readonly #limit: ReleaseLimit;
  readonly #toLetThrough = new Set<Scope>();
  /** A timer keeps the async context in which it was set, and other libraries keep the request there. */
  readonly #outsideRequests = nodeModule('node:async_hooks')?.AsyncLocalStorage.snapshot?.();

  constructor(scopes: ScopeTree, sender: Sender) {
    this.#scopes = scopes;
    this.#sender = sender;
    this.#limit = new ReleaseLimit(scopes.settings.maxReleases, (withheld) => {
      const text = phrase('The held messages of {withheld} failures were withheld, past maxReleases', {
        withheld,
      });
      sender.report(scopes.root, 'warn', text, { withheld });
    });
  }

  /** Starts the clock of a new scope. */
  begin(scope: Scope): void {
    const { slowMs } = this.#scopes.settings;
    if (slowMs <= LONGEST_TIMER) scope.whenSlow(slowMs, () => this.#releaseSlow(scope));
    if (scope.outer!.sampled) scope.outcome.sampled = true;
  }

  /** `draw` is a number from 0 up to 1. */
  sample(scope: Scope, draw: number): void {
    scope.outcome.sampled = draw < this.#scopes.settings.sample && this.#limit.take('minor');
  }

  /** Releases the scope's story, after which its lines go straight through. Returns how many went. */
  fail(scope: Scope, reason: Reason, err?: unknown, trigger?: Line): number {
    if (scope.isRoot) return this.#release(scope, trigger);
    if (scope.shared.isIgnored) return 0;
    scope.outcome.noteError(err, reason === 'thrown');
    if (reason === 'aborted') scope.outcome.wasAborted = true;
    if (CLAIMS[reason] === 'failure') this.sharing?.announce(scope);
    if (!scope.passing && !this.#mayRelease(scope, CLAIMS[reason])) {
      if (trigger) this.#sender.pass(scope, trigger);
      return 0;
    }
    const wasReleased = scope.released;
    scope.release(reason);
    // Only a first error runs the hooks of a release around itself.
    const sent = this.#release(scope, wasReleased ? undefined : trigger);
    if (wasReleased && trigger) this.#sender.pass(scope, trigger);
    return sent;
  }

  /** For a trace that has failed elsewhere. `scopes` are those of one request, whose outermost is `head` unless that is gone. */
  releaseForTrace(head: Scope | undefined, scopes: readonly Scope[], isAllowed: () => boolean): void {
    if (head?.shared.isIgnored) return;
    const isNew = head?.state === 'holding';
    if (isNew ? !this.#mayRelease(head, 'trace', isAllowed) : head && !head.released) return;
    if (isNew) head.release('trace');
    const sent = this.#sender.release(scopes);
    if (head) head.outcome.released += sent;
    if (head?.ended) this.summarize(head);
    for (const scope of scopes) if (scope.ended) scope.moveLinesTo(this.#scopes.root);
  }

  /** Makes way for a new line of a scope that is passing. */
  letThrough(scope: Scope, wouldBeHeld: boolean): void {
    this.#release(scope, undefined, false);
    if (wouldBeHeld) for (const each of scope.withOuter()) each.outcome.released++;
  }

  letThroughSoon(scope: Scope): void {
    if (this.#toLetThrough.size === 0) this.#later(() => this.#letThroughNow(), RUN_MS);
    this.#toLetThrough.add(scope);
  }

  #letThroughNow(): void {
    for (const scope of this.#toLetThrough) if (!scope.ended) this.letThrough(scope, false);
    this.#toLetThrough.clear();
  }

  /** The stack's own buffer, and every open scope. */
  releaseAll(reason: 'asked' | 'exit'): number {
    let sent = this.fail(this.#scopes.root, reason);
    // Innermost first, so that each request's story comes out whole and in order.
    for (const scope of this.#scopes.open.all().reverse()) {
      sent += this.fail(scope, reason);
      if (reason === 'exit') this.summarize(scope);
    }
    if (reason === 'exit') this.#limit.reportNow();
    if (reason === 'exit' && this.summarizesScript) this.#summarizeScript();
    return sent;
  }

  #summarizeScript(): void {
    const { root, settings } = this.#scopes;
    const { outcome } = root;
    // A command with no logger that only exits with a code, as a linter does, has nothing to tell.
    const hasStory = !hasOpenedUnits() && (outcome.released > 0 || this.#sender.outputs.hasLogger);
    outcome.reason = 'exit';
    if (settings.summary && (hasStory || outcome.err !== undefined) && outcome.takeSummary())
      this.#sender.report(root, ...summaryOf(root));
  }

  /** Says, once, why a scope was released, after the operations that still wait in it. `end` does this too, but an aborted scope may never get that far. */
  summarize(scope: Scope): void {
    if (scope.released && !scope.ended && scope.lines.all().some(({ text }) => text)) this.#release(scope);
    if (this.#scopes.settings.summary && scope.released && scope.outcome.takeSummary())
      this.#sender.report(scope, ...summaryOf(scope));
  }

  /** Ends a scope whose client has left, once its handler has had time to finish. */
  endAfterGrace(scope: Scope): void {
    this.summarize(scope);
    scope.abandon();
    this.#later(() => this.end(scope), ABORT_GRACE_MS);
  }

  #later(step: () => void, ms: number): void {
    const wait = (): void => void setTimeout(step, ms).unref();
    if (this.#outsideRequests) this.#outsideRequests(wait);
    else wait();
  }

  /** Discards what the scope holds, unless it is a sample, or it or a scope around it is released. */
  end(scope: Scope): void {
    if (scope.ended) return;
    const sampled = scope.sampled && scope.state === 'holding';
    if (sampled && !scope.nested) this.fail(scope, 'sampled');
    if (sampled || scope.passing) {
      if (!scope.released) this.#release(scope);
      this.summarize(scope);
      // What the target would not take waits on the stack's own buffer for the next throw.
      scope.moveLinesTo(this.#scopes.root);
      return this.#scopes.close(scope);
    }
    if (scope.state !== 'holding') this.#limit.keepCounted(scope.shared);
    if (scope.state !== 'holding' || !this.sharing?.linger(scope)) scope.lines.clear();
    orElse(() => scope.endRound(), undefined, 'A hook');
    this.#scopes.close(scope);
  }

  #release(scope: Scope, trigger?: Line, withPending = true): number {
    const story = scope.withOuter();
    const sent = this.#sender.release(story, trigger, withPending);
    for (const each of story) each.outcome.released += sent;
    return sent;
  }

  /** Asks `maxReleases`. A story that it refuses is counted once, however often that happens. */
  #mayRelease(scope: Scope, claim: Claim | undefined, isAllowed = (): boolean => true): boolean {
    const story = scope.withOuter();
    const refused = story.filter(({ state }) => state === 'deferred' || state === 'withheld');
    const mayAsk = refused.every(({ state }) => state === 'deferred' && claim === 'failure');
    if (!claim || (mayAsk && isAllowed() && this.#limit.take(claim))) {
      if (refused.length > 0) this.#limit.uncount(scope.shared);
      return true;
    }
    if (refused.length === 0) this.#limit.countWithheld(scope.shared);
    for (const each of story) each.withhold(claim === 'failure' ? 'withheld' : 'deferred');
    return false;
  }

  #releaseSlow(scope: Scope): void {
    const { slowMs, summary } = this.#scopes.settings;
    if (scope.released || this.fail(scope, 'slow') > 0 || !scope.released || !summary) return;
    // The summary waits for the end, which may never come, and nothing else would show that this hangs.
    this.#sender.report(scope, 'warn', phrase('Still running after {slowMs} ms', { slowMs }), { slowMs });
  }
}
