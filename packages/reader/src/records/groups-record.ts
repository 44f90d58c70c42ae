import { setOwn } from '@log-message/base/internal';
import { readTime, UNKNOWN_TIME } from '../time/read-time.js';
import { MONTHS } from '../time/stamps.js';
import type { Calendar } from '../time/calendar.js';
import { readLevel } from './levels.js';
import type { LogRecord } from './log-record.js';

export type Groups = Readonly<Record<string, string | undefined>>;

/** The names of the groups that are not fields. */
export const PARTS: readonly string[] = ['time', 'year', 'month', 'day', 'clock', 'level', 'tag', 'message'];

/**
 * The parts that a regex found, by the names of its groups. A group of any other name is a field. A caller says what
 * differs through `level` and `parts`, as V8 is slow to copy the groups of a match.
 */
export function groupsRecord(
  groups: Groups,
  calendar: Calendar,
  level = groups.level,
  parts = PARTS,
): LogRecord {
  const { time, year, month, day, clock, tag, message } = groups;
  const record: LogRecord = {
    message,
    tag: tag || undefined,
    level: level ? readLevel(level.trim()) : undefined,
  };
  const written = month && day ? dateOf(year, month, day, clock ?? time) : (time ?? clock);
  if (written) record.time = readTime(written, calendar) ?? UNKNOWN_TIME;
  // What can't be read must still be seen.
  if (record.time === UNKNOWN_TIME) record.data = { time: written };
  for (const key in groups)
    if (!parts.includes(key) && groups[key] !== undefined) setOwn((record.data ??= {}), key, groups[key]);
  return record;
}

function dateOf(year: string | undefined, month: string, day: string, clock = '00:00:00'): string {
  const name = MONTHS[Number(month) - 1] ?? month.toLowerCase();
  return `${name} ${day}${year ? ` ${year.padStart(4, '20')}` : ''} ${clock}`;
}
