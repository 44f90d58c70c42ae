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
