import { describeValue, processState, warnOnce } from '@log-message/base/internal';
import { levelRank, type Fields, type TargetFunction } from '@log-message/item';
import type { Adapter, ForeignLine, HeldLogger, Masks } from '@log-message/stack/internal';
import { ifAny } from './masking.js';

export const DEBUG = levelRank('debug');
export const ERROR = levelRank('error');
export const NO_FIELDS: Readonly<Fields> = {};

/** What the code for one kind of logger offers. */
export interface LoggerKind {
  /** With the versions that are tested. */
  readonly name: string;
  is(logger: object): boolean;
  hold(holder: Holder, logger: object): void;
}

/** What a holder needs of a stack. */
export interface Keeper extends Pick<
  Adapter,
  'masks' | 'room' | 'inScope' | 'scopeFields' | 'record' | 'isSending'
> {
  /** For the lines that the logger writes at its own level. By default they are `masks`. */
  readonly writtenMasks?: Masks;
  attach(logger: Holder, lastResort?: boolean): () => void;
}

/** How the stack's own records are written through a logger. */
export type Output = HeldLogger;

type Method = (this: never, ...args: never[]) => unknown;

/** Where a method of ours keeps the one that it replaced. */
const REPLACED = Symbol.for('log-message.replaced');

/** One logger's tie to a stack: where its lines go, and how to undo what was done to it. */
export class Holder implements HeldLogger {
  /** For the lines that are held. */
  readonly masks: Masks | undefined;
  /** For those that the logger writes at its own level. */
  readonly writtenMasks: Masks | undefined;
  /** What is held of one value, in characters. */
  readonly room: number;
  readonly #keeper: Keeper;
  readonly #undos: (() => void)[] = [];
  #active = true;
  #output: Output | undefined;

  constructor(keeper: Keeper) {
    this.#keeper = keeper;
    this.room = keeper.room;
    this.masks = ifAny(keeper.masks);
    this.writtenMasks = ifAny(keeper.writtenMasks ?? keeper.masks);
  }

  /** False after the undo. A replaced method can still be reached then, as through a child or a bound copy. */
  get active(): boolean {
    return this.#active;
  }

  /** Whether a line that comes now is the stack's own, which must be written whatever its level. */
  get isSending(): boolean {
    return this.#keeper.isSending();
  }

  /** Whether a guard such as `isLevelEnabled` must say yes to a level that the logger drops. */
  wants(rank: number): boolean {
    return this.#active && rank >= DEBUG && (this.#keeper.inScope() || this.isSending);
  }

  /** What a line gains from its scope. Not masked. */
  fields(level: string, message: string): Readonly<Fields> {
    return (this.isSending ? undefined : this.#keeper.scopeFields(level, message)) ?? NO_FIELDS;
  }

  /** Takes a line that the logger would have dropped. */
  hold(line: ForeignLine): void {
    if (this.isSending) line.send!();
    else this.#keeper.record(line, 'dropped');
  }

  /** For work on a call that the logger would have ignored, which must not throw into the program. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      return void warnOfLostCall(error);
    }
  }

  /** Tells of a line that the logger is about to write. An error first releases what is held. */
  announce(level: string, rank: number, message: string, fields: () => Fields, err?: unknown): void {
    this.#keeper.record(
      { level, rank, message, size: 0, err, logger: this, send: nothing, fields },
      'written',
    );
  }

  /** Says how the stack's own records are written through this logger. */
  writeThrough(output: Output, lastResort = false): void {
    const held = heldLoggers();
    if (held.length < MAX_REMEMBERED) held.push(new WeakRef(this));
    this.#output = output;
    this.onUndo(this.#keeper.attach(this, lastResort));
  }

  isOn(): boolean {
    return this.#output?.isOn?.() ?? true;
  }

  target(own?: unknown): TargetFunction {
    return this.#output!.target(own);
  }

  atExit(): () => void {
    return this.#output?.atExit?.() ?? nothing;
  }

  /** Replaces a method until the undo. `make` gets the logger's own method, even if another holder has replaced it. */
  replace<Replaced extends Method>(
    target: object,
    key: PropertyKey,
    make: (original: Replaced) => Replaced,
  ): void {
    const methods = target as Record<PropertyKey, Replaced>;
    const before = Object.getOwnPropertyDescriptor(target, key);
    const original = originalOf(methods[key]!);
    const replacement = Object.assign(make(original), { [REPLACED]: original });
    const enumerable = before?.enumerable ?? false;
    Object.defineProperty(target, key, {
      value: replacement,
      enumerable,
      writable: true,
      configurable: true,
    });
    this.onUndo(() => {
      // Something else may have wrapped it since.
      if (methods[key] !== replacement) return;
      if (before) Object.defineProperty(target, key, before);
      else delete methods[key];
    });
  }

  onUndo(undo: () => void): void {
    this.#undos.push(undo);
  }

  readonly undo = (): void => {
    this.#active = false;
    for (const undo of this.#undos.splice(0).reverse()) undo();
  };
}

function originalOf<Replaced extends Method>(method: Replaced): Replaced {
  return (method as { [REPLACED]?: Replaced })[REPLACED] ?? method;
}

function nothing(): void {}

/** A program may make a logger for each request. */
export const MAX_REMEMBERED = 20;

function heldLoggers(): WeakRef<Holder>[] {
  return processState('heldLoggers', () => []);
}

function refusals(): { any: boolean } {
  return processState('refusedLoggers', () => ({ any: false }));
}

/** Whether a logger that writes has been held in this process, for any stack, or was refused with a warning. */
export function wasAnyLoggerSeen(): boolean {
  return refusals().any || heldLoggers().some((logger) => logger.deref()?.isOn() ?? true);
}

/** The logger would have ignored this call, so a serializer or format that fails on it must not stop the program. */
export function warnOfLostCall(error: unknown): void {
  warnOnce('LOG_NOTHING_HELD', "A call below the logger's level could not be held: {cause}", {
    cause: describeValue(error),
  });
}

/** For a version whose private parts are not those that we know. */
export function warnOfMissing(logger: string, part: string): void {
  refusals().any = true;
  warnOnce(
    'LOG_NOTHING_HELD',
    'This {logger} logger can not be held, as its "{part}" was not found. It writes as before; the README of hold lists the versions that work',
    { logger, part },
  );
}

/** The object in the chain of prototypes that defines `key` last, nearest to the base class. */
export function definerOf(object: object, key: PropertyKey): object | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return (prototype && definerOf(prototype, key)) ?? (Object.hasOwn(object, key) ? object : undefined);
}
