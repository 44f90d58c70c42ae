import type { Fields, TargetFunction } from '@log-message/item';

/** A finished record of another logger. It is held as it is, and goes back to that logger. */
export interface ForeignRecord {
  /** What it counts towards `maxBytes`. */
  readonly size: number;
  /** The error that it tells of, for the summary. */
  readonly err?: unknown;
  send(): unknown;
  /** For queries, and for a target other than its own logger. */
  fields(): Fields;
}

/** A logger that is behind a stack. If the stack has no target, its own records are written through this. */
export interface HeldLogger {
  /** `own` is a request's logger, which has its bindings. */
  target(own?: unknown): TargetFunction;
  /** The process is about to end. */
  flush?(): void;
}
