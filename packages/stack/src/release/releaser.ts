import { describeValue, phrase, warn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { createDraft, type Draft } from '../messages/draft.js';
import { ReleaseLimit } from './release-limit.js';
import type { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import type { Sender } from '../messages/sender.js';
import type { StackSettings } from '../settings.js';
import { summaryOf, type Reason } from './summary.js';

const LONGEST_TIMER = 2 ** 31 - 1;
/** A sample has had its turn when it began, and the others come only once. */
const UNLIMITED: readonly Reason[] = ['asked', 'exit', 'sampled'];

/** The rules by which one stack's scopes are released or discarded. */
export class Releaser {
  readonly #settings: StackSettings;
  readonly #scopes: ScopeTree;
  readonly #sender: Sender;
  readonly #limit: ReleaseLimit;

  constructor(settings: StackSettings, scopes: ScopeTree, sender: Sender) {
    this.#settings = settings;
    this.#scopes = scopes;
    this.#sender = sender;
    this.#limit = new ReleaseLimit(settings.maxReleases, (withheld) => {
      const text = phrase('The held messages of {withheld} failures were withheld, past maxReleases', {
        withheld,
      });
      this.#tell(scopes.root, 'warn', text, { withheld });
    });
  }

  /** Starts the clock of a new scope, which stays open until `end`. */
  begin(scope: Scope): void {
    const { summary, slowMs, sample } = this.#settings;
    if (summary) scope.startedAt = performance.now();
    if (slowMs <= LONGEST_TIMER) scope.timer = setTimeout(() => this.#releaseSlow(scope), slowMs).unref();
    // Samples take at most half of the releases, so that they can't crowd failures out.
    if (sample > 0)
      scope.sampled = scope.nested ? scope.outer!.sampled : Math.random() < sample && this.#limit.take(0.5);
  }

  /** Releases the scope's story, after which its messages go straight through. Returns how many went. */
  fail(scope: Scope, reason: Reason, err?: unknown, trigger?: Draft): number {
    if (scope === this.#scopes.root) return this.#sender.release([scope], trigger);
    const { outcome } = scope;
    if (err !== undefined && (reason === 'thrown' || outcome.err === undefined)) outcome.err = err;
    if (!scope.failing && !UNLIMITED.includes(reason) && this.#withholds(scope)) {
      if (trigger) this.#sender.pass(scope, trigger);
      return 0;
    }
    scope.failed = true;
    outcome.reason ??= reason;
    return this.#release(scope, trigger);
  }

  /** Makes way for a new message of a scope that is failing. */
  letThrough(scope: Scope, wouldBeHeld: boolean): void {
    this.#release(scope);
    if (wouldBeHeld) for (const each of scope.story()) each.outcome.released++;
  }

  /** The stack's own buffer, and every open scope. */
  releaseAll(reason: 'asked' | 'exit'): number {
    let sent = this.fail(this.#scopes.root, reason);
    // Innermost first, so that each request's story comes out whole and in order.
    for (const scope of this.#scopes.open.all().reverse()) {
      sent += this.fail(scope, reason);
      if (reason === 'exit') this.summarize(scope);
    }
    if (reason !== 'exit') return sent;
    this.#limit.reportNow();
    for (const logger of this.#sender.heldLoggers) logger.flush?.();
    return sent;
  }

  /** Says, once, why a scope was released. `end` does this too, but an aborted scope may never get that far. */
  summarize(scope: Scope): void {
    if (!this.#settings.summary || !scope.failed || scope.outcome.summarized) return;
    scope.outcome.summarized = true;
    this.#tell(scope, ...summaryOf(scope.outcome, Math.round(performance.now() - scope.startedAt)));
  }

  /** Discards what the scope holds, unless it is a sample, or it or a scope around it has failed. */
  end(scope: Scope): void {
    if (scope.ended) return;
    if (scope.timer) clearTimeout(scope.timer);
    const sampled = scope.sampled && !scope.failed && !scope.outcome.withheld;
    if (sampled && !scope.nested) this.fail(scope, 'sampled');
    if (sampled || scope.failing) {
      if (!scope.failed) this.#release(scope);
      this.summarize(scope);
      // What the target would not take waits on the stack's own buffer for the next throw.
      scope.handOver(this.#scopes.root);
    } else {
      try {
        scope.discard();
      } catch (error) {
        warn('LOG_HOOK_FAILED', 'A hook failed: {cause}', { cause: describeValue(error) });
      }
    }
    this.#scopes.close(scope);
  }

  #release(scope: Scope, trigger?: Draft): number {
    const story = scope.story();
    const sent = this.#sender.release(story, trigger);
    for (const each of story) each.outcome.released += sent;
    return sent;
  }

  #withholds(scope: Scope): boolean {
    const story = scope.story();
    if (story.some((each) => each.outcome.withheld)) return true;
    if (this.#limit.take()) return false;
    this.#limit.withhold();
    for (const each of story) each.outcome.withheld = true;
    return true;
  }

  #releaseSlow(scope: Scope): void {
    if (scope.failed || this.fail(scope, 'slow') > 0 || !scope.failed || !this.#settings.summary) return;
    // The summary waits for the end, which may never come, and nothing else would show that this hangs.
    const { slowMs } = this.#settings;
    this.#tell(scope, 'warn', phrase('Still running after {slowMs} ms', { slowMs }), { slowMs });
  }

  #tell(scope: Scope, level: string, message: string, fields: Fields): void {
    this.#sender.tell(scope, createDraft(level, message, fields, scope.defaults, this.#settings));
  }
}
