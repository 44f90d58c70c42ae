import type { Calendar } from '../time/calendar.js';
import { findError } from './errors.js';
import { fieldsRecord } from './fields-record.js';
import { groupsRecord } from './groups-record.js';
import { isHoldLine } from './hold-lines.js';
import { LAYOUTS, type Layout } from './layouts.js';
import { mayFitAny, type LineStart } from './line-pattern.js';
import { overRecord, type LogRecord } from './log-record.js';
import { endingPairs, parseLogfmt, typed } from './logfmt.js';
import { parseObject } from './parse-object.js';

const MAX_JSON_GUESSES = 4;

/** The parts of a line of text. Its `message` is what is left of the line without them. */
export function textRecord(text: string, afterTime: boolean, calendar: Calendar): LogRecord {
  const pairs = parseLogfmt(text.trim());
  if (pairs) {
    const record = fieldsRecord(pairs, calendar);
    record.message ??= '';
    record.pairs = pairs;
    return record;
  }
  // A level may be aligned to the right.
  const indent = afterTime ? undefined : /^ {1,8}(?=[[A-Za-z])/.exec(text)?.[0];
  const record =
    inLayout(text, afterTime, calendar) ??
    (indent ? inLayout(text.slice(indent.length), false, calendar) : undefined);
  return record ?? (afterTime ? withEndingFields({}, text, calendar) : { message: text });
}

/** By the calendar, of which each source has its own. */
const lastLayouts = new WeakMap<Calendar, Layout>();

const mayHaveLayout = mayFitAny(LAYOUTS.filter(({ afterTime }) => !afterTime).map(({ pattern }) => pattern));

/** The first layout that fits, with what its pattern found. The lines above change only how soon it is found. */
function layoutOf(text: string, afterTime: boolean, calendar: Calendar): [Layout, LineStart] | undefined {
  const last = afterTime ? undefined : lastLayouts.get(calendar);
  const again = last?.pattern(text);
  if (again) return [last!, again];
  if (!afterTime && !mayHaveLayout(text)) return undefined;
  for (const layout of LAYOUTS) {
    const found = afterTime || !layout.afterTime ? layout.pattern(text) : undefined;
    if (!found) continue;
    if (layout.isDistinct) lastLayouts.set(calendar, layout);
    return [layout, found];
  }
  return undefined;
}

function inLayout(text: string, afterTime: boolean, calendar: Calendar): LogRecord | undefined {
  const [layout, found] = layoutOf(text, afterTime, calendar) ?? [];
  if (!layout) return undefined;
  const { level = layout.level } = found!.groups;
  const head = groupsRecord(found!.groups, calendar, layout.levels?.[level!] ?? level);
  const rest = layout.isAccess ? text : text.slice(found!.length);
  if (layout.goesOn) head.goesOn = /^\s*$|:$/.test(rest);
  if (layout.isAccess && head.data) {
    const given = Object.entries(head.data as Record<string, string>).filter(([, value]) => value !== '-');
    head.data = Object.fromEntries(
      given.map(([key, value]) => [key, key === 'responseTime' ? Number(value) : typed(value)]),
    );
    head.repeated = Object.keys(head.data);
  }
  return withEndingFields(head, rest, calendar);
}

/** After the fields, Monolog puts its extra ones, of which there are mostly none, and Nest the time since its last line. */
function withoutSuffix(text: string): string {
  if (text.endsWith('} []')) return text.slice(0, -3);
  return text.endsWith('ms') ? text.replace(/\} \+\d+ms$/, '}') : text;
}

/** winston, zap and `toConsole` end a line with its fields as JSON, and Go's slog with `key=value` pairs. */
export function withEndingFields(head: LogRecord, rest: string, calendar: Calendar): LogRecord {
  const text = withoutSuffix(rest.trimEnd());
  let start = text.endsWith('}') ? text.indexOf('{"') : -1;
  for (let guess = 0; start >= 0 && guess < MAX_JSON_GUESSES; guess++) {
    const fields = /^\s?$/.test(text.charAt(start - 1)) && parseObject(text.slice(start));
    if (fields) {
      // They are the caller's, so only what winston and `forwardTo` add says anything of the line.
      const message = text.slice(0, start).trimEnd();
      // A layout's stamp says when `hold` released its line, and `time` when that happened.
      const timeKey =
        fields.time !== undefined && isHoldLine({ message, data: fields }) ? 'time' : 'timestamp';
      const { [timeKey]: timestamp, label, tag, location } = fields;
      const { time, tag: named, frames } = fieldsRecord({ timestamp, label, tag, location }, calendar);
      const repeated = [
        time && !head.time && timeKey,
        named && !head.tag && (tag ? 'tag' : 'label'),
        frames && 'location',
      ].filter((key) => typeof key === 'string');
      const error = findError(fields, repeated);
      return overRecord({ time, tag: named, frames, data: fields, error, repeated }, { ...head, message });
    }
    start = text.indexOf('{"', start + 1);
  }
  const pairs = endingPairs(text);
  // They stay in the message too, as it may only happen to end so.
  return overRecord({ data: pairs, repeated: pairs && Object.keys(pairs) }, { ...head, message: rest });
}
