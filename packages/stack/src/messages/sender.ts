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
import { Draft } from './draft.js';
import { type HeldLogger } from './foreign.js';
import { Watchers } from './watchers.js';
import type { Scope } from '../scopes/scope.js';
import type { StackSettings } from '../settings.js';

/** After this many failures in a row the target is taken to be down, and a release stops. */
const MAX_FAILURES = 3;

/** Hands held messages to a target. A message leaves its buffer only once the target has taken it. */
export class Sender {
  readonly watchers = new Watchers();
  readonly #settings: StackSettings;
  readonly #given: TargetFunction | undefined;
  /** The last one stands in for a target. */
  readonly #heldLoggers: HeldLogger[] = [];
  #readied: Map<HeldLogger, (() => void) | undefined> | undefined;
  #busy = false;
  #inTarget = false;

  constructor(settings: StackSettings, target: TargetFunction | undefined) {
    this.#settings = settings;
    this.#given = target;
  }

  /** True while messages are sent or their hooks run. What is logged meanwhile is held for the next throw. */
  get busy(): boolean {
    return this.#busy;
  }

  /** True while a target runs. */
  get inTarget(): boolean {
    return this.#inTarget;
  }

  /** Writes through this logger from now on; through a `lastResort` only if there is no other. Returns its undo. */
  attach(logger: HeldLogger, lastResort: boolean): () => void {
    const loggers = this.#heldLoggers;
    loggers.splice(lastResort ? 0 : loggers.length, 0, logger);
    return () => {
      // The last one stays, for the summaries of scopes that are still open.
      if (loggers.length > 1 && loggers.includes(logger)) loggers.splice(loggers.indexOf(logger), 1);
    };
  }

  atExit(): () => void {
    const readied = (this.#readied = new Map<HeldLogger, (() => void) | undefined>());
    for (const logger of this.#heldLoggers) this.#ready(logger);
    return () => {
      this.#readied = undefined;
      for (const finish of [...readied.values()].reverse()) finish?.();
    };
  }

  afterScope(): void {
    for (const logger of this.#heldLoggers) logger.afterScope?.();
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
    const wasBusy = this.#busy;
    this.#busy = true;
    if (!this.#succeeds(() => this.#send(scope, draft, instead))) scope.holdAgain(draft);
    this.#busy = wasBusy;
  }

  /** Sends a record of our own about a scope. */
  tell(scope: Scope, draft: Draft): void {
    this.watchers.show(draft);
    this.pass(scope, draft, this.#target(scope));
  }

  /** For a record about a scope, it is the logger that the scope's work used, with the request's bindings. */
  #target(about?: Scope): TargetFunction | undefined {
    if (this.#given) return this.#given;
    const own = about?.heldLogger;
    const logger = own && isOn(own) ? own : this.#heldLoggers.findLast(isOn);
    this.#ready(logger);
    return logger?.target(about?.served?.owner?.log);
  }

  #ready(logger: HeldLogger | undefined): void {
    if (logger && this.#readied?.has(logger) === false) this.#readied.set(logger, logger.atExit?.());
  }

  #sendHeld(
    scopes: readonly Scope[],
    instead: TargetFunction | undefined,
    attempt: (step: () => void) => void,
    trigger?: Draft,
  ): number {
    if (this.#busy || !(trigger || scopes.some(hasNews))) return 0;
    required(instead ?? this.#target());
    const innermost = scopes.at(-1)!;
    let sent = 0;
    this.#busy = true;
    try {
      attempt(() => innermost.runHooks('before'));
      // An error that comes after its request has ended is no reason to show what others logged late.
      const held = scopes
        .flatMap((scope) => scope.lines.all().map((draft) => ({ scope, draft })))
        .filter(({ draft }) => !trigger?.lateFor || (draft.lateFor ?? trigger.lateFor) === trigger.lateFor)
        .sort((a, b) => a.draft.id - b.draft.id);
      if (held[0] || !innermost.isRoot) attempt(() => this.#tellOfDrops(scopes, instead, held[0]?.draft));
      for (const { scope, draft } of held) {
        attempt(() => {
          this.#send(innermost, draft, instead);
          scope.lines.remove(draft);
          sent++;
        });
      }
      if (trigger) this.pass(innermost, trigger);
      attempt(() => innermost.runHooks('after'));
      attempt(() => innermost.endRound());
    } finally {
      this.#busy = false;
    }
    return sent;
  }

  #tellOfDrops(
    scopes: readonly Scope[],
    instead: TargetFunction | undefined,
    oldest: Draft | undefined,
  ): void {
    const dropped = scopes.reduce((sum, { lines }) => sum + lines.untoldDrops, 0);
    if (dropped === 0) return;
    const innermost = scopes.at(-1)!;
    const { defaults } = innermost;
    const message = phrase('{dropped} earlier messages were dropped, as the buffer was full', { dropped });
    const first = oldest ?? new Draft(this.#settings, 'warn', message, undefined, defaults);
    // The scope's defaults, such as a request id, tie the notice to its story.
    const named = Object.entries(first.fields()).filter(([key]) => Object.hasOwn(defaults.all, key));
    const target = required(instead ?? this.#target(innermost));
    this.#call(first, () => target('warn', message, { ...Object.fromEntries(named), dropped }, first.time));
    for (const { lines } of scopes) lines.dropsAreTold();
  }

  #send(scope: Scope, draft: Draft, instead: TargetFunction | undefined): void {
    const { foreign, level, time } = draft;
    this.#ready(foreign?.logger);
    if (foreign?.send && !instead && (!foreign.logger || isOn(foreign.logger))) return void foreign.send();
    const target = required(instead ?? this.#target(foreign && scope));
    this.#call(draft, () => target(level, draft.text, draft.fields(), time));
  }

  #call({ inContext }: Draft, send: () => unknown): void {
    const before = this.#inTarget;
    this.#inTarget = true;
    try {
      const result = inContext ? inContext(send) : send();
      warnOnRejection(result, 'LOG_TARGET_FAILED', 'The target rejected a message: {cause}');
    } finally {
      this.#inTarget = before;
    }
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

function isOn(logger: HeldLogger): boolean {
  return logger.isOn?.() ?? true;
}

function required(target: TargetFunction | undefined): TargetFunction {
  if (target) return target;
  throw new LogMessageError(
    'ERR_LOG_NO_TARGET',
    'There is no target: give one to the constructor or to throw()',
  );
}

/** `maxTotalBytes` can take all of a scope's lines, and that must be said too. */
function hasNews({ lines, isRoot }: Scope): boolean {
  return lines.size > 0 || (!isRoot && lines.untoldDrops > 0);
}
