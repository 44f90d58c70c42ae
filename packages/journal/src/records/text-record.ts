import type { Zone } from '../time/zone.js';
import { findError } from './errors.js';
import { fieldsRecord } from './fields-record.js';
import { groupsRecord } from './groups-record.js';
import { LAYOUTS } from './layouts.js';
import { overRecord, type LogRecord } from './log-record.js';
import { endingPairs, parseLogfmt } from './logfmt.js';
import { parseObject } from './parse-object.js';

const MAX_JSON_GUESSES = 4;

/** The parts of a line of text. Its `message` is what is left of the line without them. */
export function textRecord(text: string, afterTime: boolean, zone: Zone): LogRecord {
  const pairs = parseLogfmt(text.trim());
  if (pairs) {
    const record = fieldsRecord(pairs, zone);
    return { ...record, message: record.message ?? '' };
  }
  for (const layout of LAYOUTS) {
    const found = afterTime || !layout.afterTime ? layout.pattern.exec(text) : null;
    if (!found) continue;
    const head = groupsRecord({ level: layout.level, ...found.groups }, zone);
    return withEndingFields(head, text.slice(found[0].length), zone);
  }
  return afterTime ? withEndingFields({}, text, zone) : { message: text };
}

/** winston, zap and `toConsole` end a line with its fields as JSON, and Go's slog with `key=value` pairs. */
export function withEndingFields(head: LogRecord, rest: string, zone: Zone): LogRecord {
  const text = rest.trimEnd();
  let start = text.endsWith('}') ? text.indexOf('{"') : -1;
  for (let guess = 0; start >= 0 && guess < MAX_JSON_GUESSES; guess++) {
    const fields = /^\s?$/.test(text.charAt(start - 1)) && parseObject(text.slice(start));
    if (fields) {
      // They are the caller's, so only what winston and `forwardTo` add says anything of the line.
      const { timestamp, label, tag, location } = fields;
      const { time, tag: named, frames } = fieldsRecord({ timestamp, label, tag, location }, zone);
      const repeated = [
        time && !head.time && 'timestamp',
        named && !head.tag && (tag ? 'tag' : 'label'),
        frames && 'location',
      ].filter((key) => typeof key === 'string');
      const error = findError(fields, repeated);
      return overRecord(
        { time, tag: named, frames, data: fields, error, repeated },
        { ...head, message: text.slice(0, start).trimEnd() },
      );
    }
    start = text.indexOf('{"', start + 1);
  }
  const pairs = endingPairs(text);
  // They stay in the message too, as it may only happen to end so.
  return overRecord({ data: pairs, repeated: pairs && Object.keys(pairs) }, { ...head, message: rest });
}
