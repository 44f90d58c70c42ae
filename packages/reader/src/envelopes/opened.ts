import type { LogRecord } from '../records/log-record.js';

/** A line, out of one envelope. */
export interface Opened {
  readonly content: string;
  /** What the envelope says of it. */
  readonly record: LogRecord;
  /** Tells apart the writers whose lines are mixed in one file. */
  readonly writer: string;
  /** The line goes on in this writer's next envelope. */
  readonly partial?: boolean;
}
