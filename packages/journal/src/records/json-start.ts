import type { Fields } from '@log-message/item';
import { LINE_START } from '../format-line.js';
import { readTime } from '../time/read-time.js';
import type { Zone } from '../time/zone.js';
import { readLevel } from './levels.js';
import type { LogRecord } from './log-record.js';

/** A key of a line's outermost object, if no inner one has opened before it. */
const topKey = (key: string, value: string): RegExp =>
  new RegExp(`^\\{(?=")(?:[^{]*?, ?)??"${key}": ?(${value})[,}]`);

export const TOP_LEVEL = topKey('level', '[1-6]\\d|"[A-Za-z]+"');
const TOP_TIME = topKey('@?time(?:stamp)?', '[1-9]\\d{12}|"2[\\d.:TZ+-]+"');
const PINO_START = /^\{"level":([1-6]0),(?:"time":([1-9]\d{12}),)?/;

/** The time in a line of JSON, found without parsing it. */
export function topTime(line: string, zone: Zone): number | undefined {
  const written = TOP_TIME.exec(line)?.[1];
  if (written === undefined) return undefined;
  return readTime(written[0] === '"' ? written.slice(1, -1) : Number(written), zone) || undefined;
}

/** What can still be read of a line of JSON that was cut short. A journal's torn line has no level. */
export function brokenRecord(line: string, zone: Zone): LogRecord {
  const level = line.startsWith(LINE_START) ? undefined : TOP_LEVEL.exec(line)?.[1];
  return {
    message: line,
    level: level === undefined ? undefined : readLevel(JSON.parse(level)),
    time: topTime(line, zone),
  };
}

/** pino writes its level and time first, and a caller's fields of those names again, which a parser takes instead. */
export function withPinoKeys(object: Fields, line: string): Fields {
  const [, level, time] = PINO_START.exec(line) ?? [];
  if (level === undefined) return object;
  let fields = object;
  if (object.level !== Number(level)) fields = { ...fields, level: Number(level), _level: object.level };
  if (time !== undefined && object.time !== Number(time))
    fields = { ...fields, time: Number(time), _time: object.time };
  return fields;
}
