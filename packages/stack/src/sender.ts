import {
  describeValue,
  LogMessageError,
  nodeModule,
  phrase,
  warn,
  warnOnRejection,
} from '@log-message/base/internal';
import type { Fields, Item, TargetFunction } from '@log-message/item';
import type { AtCall, InContext } from '@log-message/item/internal';
import { draftOf, itemOf, type Draft } from './draft.js';
import type { Scope } from './scope.js';

/** After this many failures in a row the target is taken to be down, and a release stops. */
const MAX_FAILURES = 3;

/** Hands held messages to a target. A message leaves its buffer only once the target has taken it. */
export class Sender {
  /** True while a target or its hooks run. What they log is held for the next throw. */
  busy = false;
  readonly #target: (TargetFunction & AtCall) | undefined;

  constructor(target: TargetFunction | undefined) {
    this.#target = target;
  }

  /** What the target wants kept of the moment at which a message is logged. */
  noteContext(level: string, fields: Fields | undefined): InContext | undefined {
    const target = this.#target;
    if (target?.atCall) return target.atCall(level, fields ?? {});
    return target?.keepContext ? nodeModule('node:async_hooks')?.AsyncLocalStorage.snapshot() : undefined;
  }

  /** A throw that the user asked for: the first failure stops it and reaches them. */
  throw(scope: Scope, target: TargetFunction | undefined = this.#target): number {
    return this.#sendHeld([scope], target, (step) => step());
  }

  /**
   * An automatic release, which ends with the message that set it off, if one did. Failures become
   * warnings, and one bad message doesn't block the others.
   */
  release(scopes: readonly Scope[], trigger?: Draft): void {
    let failures = 0;
    const attempt = (step: () => void): void => {
      if (failures < MAX_FAILURES) failures = this.#succeeds(step) ? 0 : failures + 1;
    };
    if (trigger && !this.#target) scopes.at(-1)!.holdAgain(trigger);
    this.#succeeds(() => this.#sendHeld(scopes, this.#target, attempt, trigger));
  }

  /** Sends one message that was never held. If the target refuses it, it is held after all. */
  pass(scope: Scope, draft: Draft): void {
    const wasBusy = this.busy;
    this.busy = true;
    if (!this.#succeeds(() => this.#send(itemOf(draft, scope), required(this.#target))))
      scope.holdAgain(draft);
    this.busy = wasBusy;
  }

  #sendHeld(
    scopes: readonly Scope[],
    given: TargetFunction | undefined,
    attempt: (step: () => void) => void,
    trigger?: Draft,
  ): number {
    if (this.busy || (!trigger && scopes.every((scope) => scope.size === 0))) return 0;
    const target = required(given);
    const innermost = scopes.at(-1)!;
    let sent = 0;
    this.busy = true;
    try {
      attempt(() => innermost.runHooks('before'));
      const items = scopes.flatMap((scope) => scope.held()).sort((a, b) => a.id - b.id);
      attempt(() => this.#tellOfDrops(scopes, target, items[0]));
      for (const item of items) {
        attempt(() => {
          this.#send(item, target);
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

  #tellOfDrops(scopes: readonly Scope[], target: TargetFunction, oldest: Item | undefined): void {
    const dropped = scopes.reduce((sum, scope) => sum + scope.dropped - scope.settledDrops, 0);
    if (dropped === 0 || !oldest) return;
    const message = phrase('{dropped} earlier messages were dropped, as the buffer was full', { dropped });
    // The scope's defaults, such as a request id, tie the notice to its story.
    const named = Object.entries(oldest.data!).filter(([key]) =>
      Object.hasOwn(scopes.at(-1)!.defaults.all, key),
    );
    this.#call(oldest, () => target('warn', message, { ...Object.fromEntries(named), dropped }, oldest.time));
    for (const scope of scopes) scope.settledDrops = scope.dropped;
  }

  #send(item: Item, target: TargetFunction): void {
    this.#call(item, () => target(item.level, item.message, { ...item.data }, item.time));
  }

  #call(item: Item, send: () => unknown): void {
    const { inContext } = draftOf(item);
    warnOnRejection(
      inContext ? inContext(send) : send(),
      'LOG_TARGET_FAILED',
      'The target rejected a message: {cause}',
    );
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
