import type { Fields, TargetFunction } from '@log-message/item';

/** A line of another logger. It is held in that logger's own form, and goes back to it. */
export interface ForeignLine {
  readonly level: string;
  /** What it counts as, from 0 for trace to 5 for fatal. */
  readonly rank: number;
  readonly message: string;
  readonly tag?: string;
  /** If the clock has been read already. */
  readonly time?: number;
  /** What it counts towards `maxBytes`, beyond its message. */
  readonly size: number;
  /** The error that it tells of, for the summary. */
  readonly err?: unknown;
  /** Where its scope's summary goes, if this is the scope's first line. */
  readonly logger?: HeldLogger;
  /** Writes it, masked. A line without this is written as the scope's summary is. */
  send?(): unknown;
  unslice?(): void;
  /** For queries, and for a target other than its own logger. The stack masks them. */
  fields(): Fields;
}

/**
 * Who decides whether a line waits. With `byRank` the stack's `passFrom` does. With the other two its logger has:
 * `dropped` is a line below the logger's level, and `written` is one that the logger writes once the call returns.
 */
export type Way = 'byRank' | 'dropped' | 'written';

/** A logger that is behind a stack. If the stack has no target, its own records are written through this. */
export interface HeldLogger {
  /** `own` is a request's logger, which has its bindings. */
  target(own?: unknown): TargetFunction;
  /** False for a logger that is turned off, or has nowhere to write. */
  isOn?(): boolean;
  /** The process is about to end, so no write can wait. Returns what to do once the last line has been sent. */
  atExit?(): () => void;
  afterScope?(): void;
}

/** `atExit` of several loggers. They finish in reverse, as two may have changed the same destination. */
export function atExitOfAll(loggers: readonly HeldLogger[]): () => void {
  const finishes = loggers.map((logger) => logger.atExit?.());
  return () => finishes.reverse().forEach((finish) => finish?.());
}
