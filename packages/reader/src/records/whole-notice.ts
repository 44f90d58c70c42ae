import type { Calendar } from '../time/calendar.js';
import { readTime } from '../time/read-time.js';
import { withStack } from './hold-lines.js';
import { inspectedFields } from './inspected-fields.js';
import { overRecord, type LogRecord } from './log-record.js';

/** A summary or notice of `hold`, with what the lines below its first one say. `text` is its message and those lines. */
export function wholeNotice(first: LogRecord, text: string, calendar: Calendar): LogRecord {
  // An earlier version left it to log4js to print the fields.
  const start = first.message!.search(/ \{(?: |$)/);
  const data = start < 0 ? undefined : inspectedFields(text.slice(start + 1));
  if (data) {
    const time = readTime(data.time, calendar);
    return overRecord(first, {
      message: text.slice(0, start),
      data,
      time,
      error: data.err,
      repeated: ['time'],
    });
  }
  return { ...first, message: text, error: withStack(first.error, text.slice(first.message!.length + 1)) };
}
