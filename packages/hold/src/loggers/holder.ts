import { describeValue, phrase, warnOnce } from '@log-message/base/internal';
import { levelRank, type Fields, type TargetFunction } from '@log-message/item';
import {
  telemetryContext,
  type Adapter,
  type Line,
  type Masks,
  type Output,
  type Preference,
  type Story,
} from '@log-message/stack/internal';
import { warnOfNotHeld } from '../patching/findings.js';
import type { Patch } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import { ifAny } from './masking.js';

export const DEBUG = levelRank('debug');
export const ERROR = levelRank('error');
export const NO_FIELDS: Readonly<Fields> = {};

/** One kind of logger, for `holdLogger` and for `hold/register`. */
export interface LoggerKind {
  /** With the versions that are tested. */
  readonly name: string;
  is(logger: object): boolean;
  hold(holder: Holder, logger: object): void;
  /** Finds each logger of this kind as it is made, and holds it. */
  patches?(newHolder: () => Holder): Patch[];
}

/** What differs between the lines of loggers. */
export interface Call
  extends
    Pick<Line, 'level' | 'message' | 'fields'>,
    Partial<Pick<Line, 'tag' | 'size' | 'kept' | 'context' | 'write'>> {
  readonly rank: number;
  /** The error that it tells of, for the summary. */
  readonly err?: unknown;
}

/** The part of a call that outlives it. */
export type KeptCall = Pick<Call, 'size' | 'kept' | 'write' | 'fields'>;

type Guard<Logger> = (this: Logger, level: string) => boolean;

/** Whether a stack is writing a line of its own through a held logger. */
let isWritingOwn = false;

/** One logger's tie to a stack: where its lines go, and how to undo what was done to it. */
export class Holder {
  /** For the lines that are held. */
  readonly masks: Masks | undefined;
  /** For those that the logger writes at its own level. */
  readonly writtenMasks: Masks | undefined;
  /** What is held of one value, in characters. */
  readonly room: number;
  readonly #adapter: Adapter;
  readonly #preference: Preference;
  readonly #undos: (() => void)[] = [];
  #active = true;
  #output: Output | undefined;

  constructor(adapter: Adapter, preference: Preference = 'preferred', writtenMasks = adapter.settings.masks) {
    this.#adapter = adapter;
    this.#preference = preference;
    this.masks = ifAny(adapter.settings.masks);
    this.writtenMasks = ifAny(writtenMasks);
    this.room = adapter.settings.room;
  }

  /** False after the undo. A replaced method can still be reached then, as through a child or a bound copy. */
  get active(): boolean {
    return this.#active;
  }

  /** Whether a line that comes now is the stack's own, which must be written whatever its level. */
  get isSending(): boolean {
    return isWritingOwn || this.#adapter.isSending;
  }

  get output(): Output | undefined {
    return this.#output;
  }

  story(): Story {
    return this.#adapter.story();
  }

  /** Whether a guard such as `isLevelEnabled` must say yes to a level that the logger drops. */
  wants(rank: number): boolean {
    return this.#active && rank >= DEBUG && (this.story().inUnit || this.isSending);
  }

  /** What a line gains from its unit of work. Not masked. */
  fields(level: string, message: string, story = this.story()): Readonly<Fields> {
    return story.inUnit && !this.isSending ? story.defaults(level, message) : NO_FIELDS;
  }

  /** Takes a line that the logger would have dropped. One that `passes` goes out at once, after what an error releases. */
  hold(call: Call, passes = false): void {
    if (this.isSending) return void call.write?.();
    const line: Line = {
      level: call.level,
      message: call.message,
      fields: call.fields,
      write: call.write,
      kept: call.kept,
      tag: call.tag ?? 'NONE',
      size: call.size ?? 0,
      context: call.context ?? telemetryContext(),
      output: this.#output,
      time: Date.now(),
      id: 0,
      defaults: undefined,
    };
    this.story().add(line, call.rank, passes, call.err);
  }

  /** Tells of a line that the logger is about to write. An error first releases what is held. */
  announce(call: Call): void {
    if (this.story().minds(call.rank, this.#output!)) this.hold({ ...call, write() {} }, true);
  }

  /** Says how the stack's own lines are written through this logger. */
  writeThrough(output: Output): void {
    this.#output = { ...output, target: (own) => markedAsOwn(output.target(own)) };
    this.onUndo(this.#adapter.attach(this.#output, this.#preference));
  }

  /** Replaces a method until the undo. */
  replace<Method extends (this: never, ...args: never[]) => unknown>(
    target: object,
    key: PropertyKey,
    make: (original: Method) => Method,
  ): void {
    this.onUndo(replace(target, key, make));
  }

  /** Has `isLevelEnabled` also say yes where `isWanted` does. Returns the logger's own. */
  widenGuard<Logger>(target: object, isWanted: (logger: Logger, level: string) => boolean): Guard<Logger> {
    let own!: Guard<Logger>;
    this.replace<Guard<Logger>>(target, 'isLevelEnabled', (original) => {
      own = original;
      return function (level) {
        return original.call(this, level) || isWanted(this, level);
      };
    });
    return own;
  }

  onUndo(undo: () => void): void {
    this.#undos.push(undo);
  }

  readonly undo = (): void => {
    this.#active = false;
    for (const undo of this.#undos.splice(0).reverse()) undo();
  };
}

function markedAsOwn(target: TargetFunction): TargetFunction {
  return Object.assign((...line: Parameters<TargetFunction>) => {
    const before = isWritingOwn;
    isWritingOwn = true;
    try {
      return target(...line);
    } finally {
      isWritingOwn = before;
    }
  }, target);
}

/** For work on a call that the logger would have ignored, so that a serializer or format that fails on it stops nothing. */
export function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    return void warnOfLostCall(error);
  }
}

export function warnOfLostCall(error: unknown): void {
  warnOnce('LOG_NOTHING_HELD', "A call below the logger's level could not be held: {cause}", {
    cause: describeValue(error),
  });
}

/** For a version whose private parts are not those that we know. */
export function warnOfMissing(logger: string, part: string): void {
  const reason = 'Its "{part}" was not found, so its version is not one that we know. It writes as before';
  warnOfNotHeld(logger, phrase(reason, { part }));
}
