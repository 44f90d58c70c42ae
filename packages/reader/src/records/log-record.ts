import type { Fields, Frame } from '@log-message/item';
import type { Level } from './levels.js';

/** What a line says of itself, or what an envelope says of the line. */
export interface LogRecord {
  message?: string;
  level?: Level;
  time?: number;
  tag?: string;
  data?: Fields;
  error?: unknown;
  frames?: readonly Frame[];
  /** Keys of `data` that only repeat one of the other parts, or that no reader is after. */
  repeated?: string[];
  /** All the pairs of a line of logfmt. */
  pairs?: Fields;
  /** The time of a prefix such as syslog's, whose year is that of the file. */
  yearlessTime?: number;
  /** The stamp is followed by what may be a zone that we don't know. */
  oddZone?: boolean;
  /** The next line belongs to it, whatever that looks like. */
  goesOn?: boolean;
}

/** One record from two, in which the inner one wins. */
export function overRecord(outer: LogRecord, inner: LogRecord): LogRecord {
  const hidden = outer.repeated?.filter((key) => !(inner.data && Object.hasOwn(inner.data, key))) ?? [];
  return {
    message: inner.message,
    // A `level` that we don't know may be a field of the caller's.
    level: outer.level?.known && !inner.level?.known ? outer.level : (inner.level ?? outer.level),
    time: inner.time || (outer.time ?? inner.time),
    tag: inner.tag ?? outer.tag,
    data: outer.data && inner.data ? { ...outer.data, ...inner.data } : (inner.data ?? outer.data),
    error: inner.error === undefined ? outer.error : inner.error,
    frames: inner.frames ?? outer.frames,
    repeated: [...hidden, ...(inner.repeated ?? [])],
    pairs: inner.pairs,
    yearlessTime: outer.yearlessTime ?? inner.yearlessTime,
    oddZone: inner.time ? inner.oddZone : outer.oddZone,
    goesOn: inner.goesOn,
  };
}
