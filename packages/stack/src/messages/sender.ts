import {
  describeValue,
  LogMessageError,
  nodeModule,
  phrase,
  warn,
  warnOnRejection,
} from '@log-message/base/internal';
import type { Fields, TargetFunction } from '@log-message/item';
import type { AtCall, InContext } from '@log-message/item/internal';
import { draftOf, fieldsOf, type Draft } from './draft.js';
import type { HeldLogger } from './foreign.js';
import { Watchers } from './watchers.js';
import type { Scope } from '../scopes/scope.js';

/** After this many failures in a row the target is taken to be down, and a release stops. */
const MAX_FAILURES = 3;

/** Hands held messages to a target. A message leaves its buffer only once the target has taken it. */
export class Sender {
  /** True while a target or its hooks run. What they log is held for the next throw. */
  busy = false;
  /** The last one stands in for a target. */
  readonly heldLoggers: HeldLogger[] = [];
  readonly watchers = new Watchers();
  readonly #given: TargetFunction | undefined;

  constructor(target: TargetFunction | undefined) {
    this.#given = target;
  }

  /** What the target wants kept of the moment at which a message is logged. */
  noteContext(level: string, fields: Fields | undefined): InContext | undefined {
    const target: (TargetFunction & AtCall) | undefined = this.#target();
    if (target?.atCall) return target.atCall(level, fields ?? {});
    return target?.keepContext ? nodeModule('node:async_hooks')?.AsyncLocalStorage.snapshot() : undefined;
  }

  /** A throw that the user asked for: the first failure stops it and reaches them. */
  throw(scope: Scope, instead: TargetFunction | undefined): number {
    return this.#sendHeld([scope], instead, (step) => step());
  }

  /**
   * An automatic release, which ends with the message that set it off, if one did. Failures become
   * warnings, and one bad message doesn't block the others. Returns how many held messages went.
   */
  release(scopes: readonly Scope[], trigger?: Draft): number {
    let failures = 0;
    const attempt = (step: () => void): void => {
      if (failures < MAX_FAILURES) failures = this.#succeeds(step) ? 0 : failures + 1;
    };
    if (trigger && !this.#target()) scopes.at(-1)!.holdAgain(trigger);
    let sent = 0;
    this.#succeeds(() => (sent = this.#sendHeld(scopes, undefined, attempt, trigger)));
    return sent;
  }

  /** Sends one message that was never held. If the target refuses it, it is held after all. */
  pass(scope: Scope, draft: Draft, instead?: TargetFunction): void {
    const wasBusy = this.busy;
    this.busy = true;
    if (!this.#succeeds(() => this.#send(draft, instead))) scope.holdAgain(draft);
    this.busy = wasBusy;
  }

  /** Sends a record of our own about a scope, through the request's own logger if it has one. */
  tell(scope: Scope, draft: Draft): void {
    this.watchers.show(draft);
    this.pass(scope, draft, this.#target(scope.owner?.log));
  }

  #target(ownLogger?: unknown): TargetFunction | undefined {
    return this.#given ?? this.heldLoggers.at(-1)?.target(ownLogger);
  }

  #sendHeld(
    scopes: readonly Scope[],
    instead: TargetFunction | undefined,
    attempt: (step: () => void) => void,
    trigger?: Draft,
  ): number {
    if (this.busy || (!trigger && scopes.every((scope) => scope.size === 0))) return 0;
    required(instead ?? this.#target());
    const innermost = scopes.at(-1)!;
    let sent = 0;
    this.busy = true;
    try {
      attempt(() => innermost.runHooks('before'));
      // An error that comes after its request has ended is no reason to show what others logged late.
      const items = scopes
        .flatMap((scope) => scope.held())
        .filter((item) => !trigger?.lateFor || (draftOf(item).lateFor ?? trigger.lateFor) === trigger.lateFor)
        .sort((a, b) => a.id - b.id);
      if (items[0]) attempt(() => this.#tellOfDrops(scopes, instead, draftOf(items[0]!)));
      for (const item of items) {
        attempt(() => {
          // A query may have changed the item's data.
          this.#send(draftOf(item), instead, () => ({ ...item.data }));
          item.remove();
          sent++;
        });
      }
      if (trigger) this.pass(innermost, trigger);
      attempt(() => innermost.runHooks('after'));
      attempt(() => innermost.cleanUp());
    } finally {
      this.busy = false;
    }
    return sent;
  }

  #tellOfDrops(scopes: readonly Scope[], instead: TargetFunction | undefined, oldest: Draft): void {
    const dropped = scopes.reduce((sum, scope) => sum + scope.dropped - scope.settledDrops, 0);
    if (dropped === 0) return;
    const { defaults, owner } = scopes.at(-1)!;
    const message = phrase('{dropped} earlier messages were dropped, as the buffer was full', { dropped });
    // The scope's defaults, such as a request id, tie the notice to its story.
    const named = Object.entries(fieldsOf(oldest)).filter(([key]) => Object.hasOwn(defaults.all, key));
    const target = required(instead ?? this.#target(owner?.log));
    call(oldest, () => target('warn', message, { ...Object.fromEntries(named), dropped }, oldest.time));
    for (const scope of scopes) scope.settledDrops = scope.dropped;
  }

  #send(draft: Draft, instead: TargetFunction | undefined, fields = (): Fields => fieldsOf(draft)): void {
    const { foreign, level, message, time } = draft;
    if (foreign && !instead) foreign.send();
    else call(draft, () => required(instead ?? this.#target())(level, message, fields(), time));
  }

  #succeeds(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      warn('LOG_TARGET_FAILED', 'A release failed, and what was not sent stays held: {cause}', {
        cause: describeValue(error),
      });
      return false;
    }
  }
}

function required(target: TargetFunction | undefined): TargetFunction {
  if (target) return target;
  throw new LogMessageError(
    'ERR_LOG_NO_TARGET',
    'There is no target: give one to the constructor or to throw()',
  );
}

function call({ inContext }: Draft, send: () => unknown): void {
  warnOnRejection(
    inContext ? inContext(send) : send(),
    'LOG_TARGET_FAILED',
    'The target rejected a message: {cause}',
  );
}
