import type { Fields } from '@log-message/item';
import { LINE_START } from '../format-line.js';
import { readTime } from '../time/read-time.js';
import type { Calendar } from '../time/calendar.js';
import { readLevel } from './levels.js';
import type { LogRecord } from './log-record.js';

/** A key of a line's outermost object, if no inner one has opened before it. */
const topKey = (key: string, value: string): RegExp =>
  new RegExp(`^\\{(?=")(?:[^{]*?, ?)??"${key}": ?(${value})[,}]`);

export const TOP_LEVEL = topKey('level', '[1-6]\\d|"[A-Za-z]+"');
const TIME = '[1-9]\\d{12}|"2[\\d.:TZ+-]+"';
const TOP_TIME = topKey('@?time(?:stamp)?', TIME);
const STAMP_AND_LEVEL = /^\[?\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?Z?\]? +\[?(?:debug|info)[\]: ]/i;
const FIRST_KEYS = [
  ['level', TOP_LEVEL],
  ['time', topKey('time', TIME)],
] as const;

/** The time in a line of JSON, found without parsing it. */
export function topTime(line: string, calendar: Calendar): number | undefined {
  const written = TOP_TIME.exec(line)?.[1];
  if (written === undefined) return undefined;
  return readTime(written[0] === '"' ? written.slice(1, -1) : Number(written), calendar) || undefined;
}

/** What can still be read of a line of JSON that was cut short. A journal's torn line has no level. */
export function brokenRecord(line: string, calendar: Calendar): LogRecord {
  const level = line.startsWith(LINE_START) ? undefined : TOP_LEVEL.exec(line)?.[1];
  return {
    message: line,
    level: level === undefined ? undefined : readLevel(JSON.parse(level)),
    time: topTime(line, calendar),
  };
}

/** A logger writes its level and time first, and a caller's fields of those names again, which a parser takes instead. */
export function withFirstKeys(object: Fields, line: string): Fields {
  if (!hasTwice(line, 'vel"') && !hasTwice(line, '"time"')) return object;
  let fields = object;
  for (const [key, pattern] of FIRST_KEYS) {
    const first = pattern.exec(line)?.[1];
    if (first === undefined) continue;
    const value = first[0] === '"' ? first.slice(1, -1) : Number(first);
    if (value !== object[key] && (key === 'time' || readLevel(value)?.known))
      fields = { ...fields, [key]: value, [`_${key}`]: object[key] };
  }
  return fields;
}

function hasTwice(line: string, text: string): boolean {
  const first = line.indexOf(text);
  return first >= 0 && line.includes(text, first + 1);
}

/** Whether a line is read in the same way whatever came before it, so that a file can be cut there. */
export function startsAfresh(line: string): boolean {
  return (TOP_LEVEL.test(line) && TOP_TIME.test(line)) || STAMP_AND_LEVEL.test(line);
}
