import type { Fields } from '@log-message/item';
import type { Calendar } from '../time/calendar.js';
import { readTime } from '../time/read-time.js';
import type { LogRecord } from './log-record.js';

const TIME = '# Time: ';

/** MySQL's slow log leaves out the line with the time when it would repeat the one before. */
export function startsSlowQuery(text: string, above = ''): boolean {
  return text.startsWith('# User@Host: ') ? !above.startsWith(TIME) : /^# Time: \d{4}/.test(text);
}

/** The time and the figures of one entry of that log. */
export function slowQueryRecord(text: string, calendar: Calendar): LogRecord {
  const data: Fields = {};
  for (const [line] of text.matchAll(/^# (?!Time: ).*/gm))
    for (const [, key, value] of line.matchAll(/ ([A-Z]\w*): +(\d+(?:\.\d+)?)(?!\S)/g))
      data[key!] = Number(value);
  // The epoch is sure, where an old server's stamp names no zone.
  const stamp = /^# Time: (.*)/.exec(text)?.[1];
  const written = stamp?.includes('T')
    ? stamp
    : (/^SET (?:.*,)?timestamp=([\d.]+);/m.exec(text)?.[1] ?? stamp);
  return { time: readTime(written, calendar), data, repeated: Object.keys(data) };
}
