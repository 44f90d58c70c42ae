import {
  describeValue,
  LogMessageError,
  nodeModule,
  phrase,
  warn,
  warnOnRejection,
} from '@log-message/base/internal';
import type { Fields, Item, TargetFunction } from '@log-message/item';
import type { AtCall } from '@log-message/item/internal';
import { fieldsOf, newItem, textOf, type Line } from '../lines/line.js';
import { OwnLine } from '../lines/own-line.js';
import type { Scope } from '../scopes/scope.js';
import type { StackSettings } from '../settings.js';
import { isOn, Outputs } from './outputs.js';

/** After this many failures in a row the target is taken to be down, and a release stops. */
const MAX_FAILURES = 3;

/** Hands held lines to a target, or back to their loggers. A line leaves its buffer only once it has been taken. */
export class Sender {
  readonly outputs = new Outputs();
  readonly #settings: StackSettings;
  readonly #given: (TargetFunction & AtCall) | undefined;
  #watchers: readonly ((item: Item) => void)[] = [];
  #busy = false;
  #inTarget = false;

  constructor(settings: StackSettings, target: TargetFunction | undefined) {
    this.#settings = settings;
    this.#given = target;
  }

  /** True while lines are sent or their hooks run. What is logged meanwhile is held for the next throw. */
  get busy(): boolean {
    return this.#busy;
  }

  /** True while a target runs. */
  get inTarget(): boolean {
    return this.#inTarget;
  }

  get isWatched(): boolean {
    return this.#watchers.length > 0;
  }

  /** Shows each line as it is logged, whatever becomes of it. Returns its undo. */
  watch(watcher: (item: Item) => void): () => void {
    this.#watchers = [...this.#watchers, watcher];
    return () => void (this.#watchers = this.#watchers.filter((each) => each !== watcher));
  }

  /** Each watcher gets an item of its own, so that none can change what is sent. */
  show(line: Line): void {
    for (const watcher of this.#watchers) watcher(newItem(line, this.#settings.masks));
  }

  /** Keeps with the line what the target wants of the moment at which it is logged. */
  noteContext(line: OwnLine): void {
    const target: (TargetFunction & AtCall) | undefined = this.#target();
    if (target?.atCall) line.noted = target.atCall(line.level, line.kept ?? {});
    else if (target?.keepContext) line.context = nodeModule('node:async_hooks')?.AsyncLocalStorage.snapshot();
  }

  /** A throw that the user asked for: the first failure stops it and reaches them. */
  throw(scope: Scope, instead: TargetFunction | undefined): number {
    return this.#sendHeld([scope], instead, (step) => step());
  }

  /**
   * An automatic release, which ends with the line that set it off, if one did. Failures become
   * warnings, and one bad line doesn't block the others. Returns how many held lines went.
   */
  release(scopes: readonly Scope[], trigger?: Line, withPending = true): number {
    let failures = 0;
    const attempt = (step: () => void): void => {
      if (failures < MAX_FAILURES) failures = succeeds(step) ? 0 : failures + 1;
    };
    if (trigger && !trigger.write && !this.#target()) scopes.at(-1)!.holdAgain(trigger);
    let sent = 0;
    succeeds(() => (sent = this.#sendHeld(scopes, undefined, attempt, trigger, withPending)));
    return sent;
  }

  /** Sends one line that was never held. If the target refuses it, it is held after all. */
  pass(scope: Scope, line: Line, instead?: TargetFunction): void {
    const wasBusy = this.#busy;
    this.#busy = true;
    if (!succeeds(() => this.#send(scope, line, instead))) scope.holdAgain(line);
    this.#busy = wasBusy;
  }

  /** Sends a line of our own about a scope. */
  report(scope: Scope, level: string, message: string, fields: Fields): void {
    const line = new OwnLine(level, message, fields, scope.summaryDefaults, this.#settings.atCall);
    this.show(line);
    succeeds(() => this.pass(scope, line, this.#target(scope)));
  }

  /** For a line about a scope, it is the logger that the scope's work used, with the request's bindings. */
  #target(about?: Scope): TargetFunction | undefined {
    return this.#given ?? this.outputs.target(about?.shared.output, about?.served?.owner?.log);
  }

  #sendHeld(
    scopes: readonly Scope[],
    instead: TargetFunction | undefined,
    attempt: (step: () => void) => void,
    trigger?: Line,
    withPending = true,
  ): number {
    const innermost = scopes.at(-1)!;
    // An error that comes after its request has ended is no reason to show what others logged late.
    const isWanted = ({ lateFor, pending }: Line): boolean =>
      (withPending || !pending) && (!trigger?.lateFor || !lateFor || lateFor === trigger.lateFor);
    const isWaiting = ({ lines, isRoot }: Scope): boolean =>
      // `maxTotalBytes` can take all of a scope's lines, and that must be said too.
      (withPending ? lines.size > 0 : lines.all().some(isWanted)) || (!isRoot && lines.unreportedDrops > 0);
    if (this.#busy || !(trigger || scopes.some(isWaiting))) return 0;
    if (!trigger?.write) required(instead ?? this.#target(innermost));
    let sent = 0;
    this.#busy = true;
    try {
      attempt(() => innermost.runHooks('before'));
      const all = scopes.flatMap((scope) => scope.lines.all().map((line) => ({ scope, line })));
      const held = all.filter(({ line }) => isWanted(line)).sort((a, b) => a.line.id - b.line.id);
      if (held[0] || !innermost.isRoot) attempt(() => this.#reportDrops(scopes, instead, held[0]?.line));
      for (const { scope, line } of held) {
        attempt(() => {
          this.#send(innermost, line, instead);
          scope.lines.remove(line);
          if (line.text) line.wasSent = true;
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

  #reportDrops(scopes: readonly Scope[], instead: TargetFunction | undefined, oldest?: Line): void {
    const dropped = scopes.reduce((sum, { lines }) => sum + lines.unreportedDrops, 0);
    if (dropped === 0) return;
    const innermost = scopes.at(-1)!;
    const { defaults } = innermost;
    const { atCall, masks } = this.#settings;
    const message = phrase('{dropped} earlier messages were dropped, as the buffer was full', { dropped });
    const first = oldest ?? new OwnLine('warn', message, undefined, defaults, atCall);
    // The scope's defaults, such as a request id, tie the notice to its story.
    const named = Object.entries(fieldsOf(first, masks)).filter(([key]) => Object.hasOwn(defaults.all, key));
    const target = required(instead ?? this.#target(innermost));
    this.#call(first, () => target('warn', message, { ...Object.fromEntries(named), dropped }, first.time));
    for (const { lines } of scopes) lines.markDropsReported();
  }

  #send(scope: Scope, line: Line, instead: TargetFunction | undefined): void {
    const { output, context } = line;
    if (output) this.outputs.ready(output);
    if (line.write && !instead && (!output || isOn(output)))
      return void (context ? context(() => line.write!()) : line.write());
    const { masks } = this.#settings;
    const target = required(instead ?? this.#target(line instanceof OwnLine ? undefined : scope));
    this.#call(line, () => target(line.level, textOf(line, masks), fieldsOf(line, masks), line.time));
  }

  #call({ context, noted = context }: Line, send: () => unknown): void {
    const before = this.#inTarget;
    this.#inTarget = true;
    try {
      warnOnRejection(
        noted ? noted(send) : send(),
        'LOG_TARGET_FAILED',
        'The target rejected a message: {cause}',
      );
    } finally {
      this.#inTarget = before;
    }
  }
}

function succeeds(step: () => void): boolean {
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

function required(target: TargetFunction | undefined): TargetFunction {
  if (target) return target;
  throw new LogMessageError(
    'ERR_LOG_NO_TARGET',
    'There is no target: give one to the constructor or to throw()',
  );
}
