import { describeValue, nodeModule, phrase, warn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { maskPath, safeError, type Reason } from '@log-message/item/internal';
import { Draft } from '../messages/draft.js';
import { ReleaseLimit, type Claim } from './release-limit.js';
import type { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import type { Sender } from '../messages/sender.js';
import type { StackSettings } from '../settings.js';
import { lotOf } from '../traces/trace.js';
import { Traces } from '../traces/traces.js';

const LONGEST_TIMER = 2 ** 31 - 1;
/** A handler goes on after its client has left. For this long, what it logs still joins the story. */
const ABORT_GRACE_MS = 30_000;
/** What a release takes of `maxReleases`. A sample has had its turn when it began, and the others come only once. */
const CLAIMS: Partial<Record<Reason, Claim>> = {
  error: 'failure',
  thrown: 'failure',
  failed: 'failure',
  aborted: 'minor',
  slow: 'minor',
  trace: 'trace',
};

/** The rules by which one stack's scopes are released or discarded. */
export class Releaser {
  readonly traces: Traces;
  readonly #settings: StackSettings;
  readonly #scopes: ScopeTree;
  readonly #sender: Sender;
  readonly #limit: ReleaseLimit;
  /** A timer keeps the async context in which it was set, and other libraries keep the request there. */
  readonly #outsideRequests = nodeModule('node:async_hooks')?.AsyncLocalStorage.snapshot?.();

  constructor(settings: StackSettings, scopes: ScopeTree, sender: Sender) {
    this.#settings = settings;
    this.#scopes = scopes;
    this.#sender = sender;
    this.traces = new Traces(settings, scopes, this);
    this.#limit = new ReleaseLimit(settings.maxReleases, (withheld) => {
      const text = phrase('The held messages of {withheld} failures were withheld, past maxReleases', {
        withheld,
      });
      this.#tell(scopes.root, 'warn', text, { withheld });
    });
  }

  /** Starts the clock of a new scope, which stays open until `end`. */
  begin(scope: Scope): void {
    const { slowMs } = this.#settings;
    if (slowMs <= LONGEST_TIMER) scope.whenSlow(slowMs, () => this.#releaseSlow(scope));
    if (!scope.nested) this.traces.begin(scope, this.#drawLot);
    else if (scope.outer!.sampled) scope.sample();
    scope.predecessor = undefined;
  }

  readonly #drawLot = (scope: Scope): void => {
    const { sample } = this.#settings;
    if (
      sample > 0 &&
      (scope.trace ? lotOf(scope.trace) : Math.random()) < sample &&
      this.#limit.take('minor')
    )
      scope.sample();
  };

  /** For a trace that has failed elsewhere. `others` are the request's scopes apart from its open, outermost one. */
  releaseForTrace(open: Scope | undefined, others: Scope[]): void {
    const head = open ?? others.find((scope) => scope.tracedBy);
    const isNew = head?.state === 'holding';
    if (isNew ? !this.#mayRelease(head, 'trace') : head && !head.released) return;
    if (isNew) head.release('trace');
    const scopes = open ? [...others, open] : others;
    const sent = this.#sender.release(scopes);
    head?.outcome.countReleased(sent);
    if (head?.ended) this.summarize(head);
    for (const scope of scopes) if (scope.ended) scope.handOver(this.#scopes.root);
  }

  /** Releases the scope's story, after which its messages go straight through. Returns how many went. */
  fail(scope: Scope, reason: Reason, err?: unknown, trigger?: Draft): number {
    if (scope.isRoot) return this.#sender.release([scope], trigger);
    scope.outcome.noteError(err, reason === 'thrown');
    if (reason === 'aborted') scope.outcome.wasAborted = true;
    if (CLAIMS[reason] === 'failure') this.traces.announce(scope);
    if (!scope.passing && !this.#mayRelease(scope, CLAIMS[reason])) {
      if (trigger) this.#sender.pass(scope, trigger);
      return 0;
    }
    scope.release(reason);
    return this.#release(scope, trigger);
  }

  /** Makes way for a new message of a scope that is passing. */
  letThrough(scope: Scope, wouldBeHeld: boolean): void {
    this.#release(scope);
    if (wouldBeHeld) for (const each of scope.story()) each.outcome.countReleased(1);
  }

  /** The stack's own buffer, and every open scope. */
  releaseAll(reason: 'asked' | 'exit'): number {
    const finish = reason === 'exit' ? this.#sender.atExit() : undefined;
    let sent = this.fail(this.#scopes.root, reason);
    // Innermost first, so that each request's story comes out whole and in order.
    for (const scope of this.#scopes.open.all().reverse()) {
      sent += this.fail(scope, reason);
      if (reason === 'exit') this.summarize(scope);
    }
    if (!finish) return sent;
    this.#limit.reportNow();
    finish();
    return sent;
  }

  /** Says, once, why a scope was released. `end` does this too, but an aborted scope may never get that far. */
  summarize(scope: Scope): void {
    if (!this.#settings.summary || !scope.released) return;
    const summary = scope.outcome.tell(scope.durationMs, routeOf(scope));
    if (!summary) return;
    const [, , fields] = summary;
    if (this.#settings.masks.secrets && 'err' in fields) fields.err = safeError(fields.err);
    if (this.#settings.masks.secrets && 'path' in fields) fields.path = maskPath(String(fields.path));
    this.#tell(scope, ...summary);
  }

  /** Ends a scope whose client has left, once its handler has had time to finish. */
  endAfterGrace(scope: Scope): void {
    this.summarize(scope);
    scope.abandon();
    const wait = (): void => void setTimeout(() => this.end(scope), ABORT_GRACE_MS).unref();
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
      scope.handOver(this.#scopes.root);
    } else {
      if (scope.state !== 'holding') this.#limit.confirm(scope.request);
      const lingers = scope.state === 'holding' && this.traces.lingers(scope);
      try {
        if (lingers) scope.endRound();
        else scope.discard();
      } catch (error) {
        warn('LOG_HOOK_FAILED', 'A hook failed: {cause}', { cause: describeValue(error) });
      }
      if (lingers) this.traces.linger(scope);
    }
    this.#scopes.close(scope);
    this.#sender.afterScope();
  }

  #release(scope: Scope, trigger?: Draft): number {
    const story = scope.story();
    const sent = this.#sender.release(story, trigger);
    for (const each of story) each.outcome.countReleased(sent);
    return sent;
  }

  /** Asks `maxReleases`. A story that it refuses is counted once, however often that happens. */
  #mayRelease(scope: Scope, claim: Claim | undefined): boolean {
    const story = scope.story();
    const refused = story.filter(({ state }) => state === 'deferred' || state === 'withheld');
    const mayAsk = refused.every(({ state }) => state === 'deferred' && claim === 'failure');
    const isRepeated = (): boolean =>
      claim === 'trace' && this.traces.countRelease(scope) > Math.ceil(this.#settings.maxReleases / 4);
    if (!claim || (mayAsk && !isRepeated() && this.#limit.take(claim))) {
      if (refused.length > 0) this.#limit.pardon(scope.request);
      return true;
    }
    if (refused.length === 0) this.#limit.withhold(scope.request);
    for (const each of story) each.withhold(claim === 'failure' ? 'withheld' : 'deferred');
    return false;
  }

  #releaseSlow(scope: Scope): void {
    if (scope.released || this.fail(scope, 'slow') > 0 || !scope.released || !this.#settings.summary) return;
    // The summary waits for the end, which may never come, and nothing else would show that this hangs.
    const { slowMs } = this.#settings;
    this.#tell(scope, 'warn', phrase('Still running after {slowMs} ms', { slowMs }), { slowMs });
  }

  #tell(scope: Scope, level: string, message: string, fields: Fields): void {
    this.#sender.tell(scope, new Draft(this.#settings, level, message, fields, scope.defaults));
  }
}

/** A default of the same name is the user's own choice, such as a route with its ids left out, and so it stays. */
function routeOf({ served, defaults }: Scope): { method?: string; path?: string } {
  const path = served?.url?.replace(/[?#].*/s, '').replace(/^\w+:\/\/[^/]*\/?/, '/');
  return {
    method: defaults.all.method === undefined ? served?.method : undefined,
    path: defaults.all.path === undefined ? path : undefined,
  };
}
