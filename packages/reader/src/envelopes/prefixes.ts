import { groupsRecord, PARTS } from '../records/groups-record.js';
import { CLEAR_CAPITALS, LEVEL_WORD } from '../records/layout-parts.js';
import { readLevel, SCALES } from '../records/levels.js';
import { linePattern, mayFitAny, STAMP, type LinePattern } from '../records/line-pattern.js';
import { isRoutineInPrefix } from '../records/routine-fields.js';
import { startsWithOddZone } from '../time/stamps.js';
import type { Calendar } from '../time/calendar.js';
import { UTC } from '../time/zone.js';
import type { Opened } from './opened.js';

const { raw } = String;

interface Prefix {
  readonly name: string;
  /** Groups as in a user's pattern, and `priority` for syslog's number, `part` for CRI's mark. */
  readonly pattern: LinePattern;
  readonly afterTime?: boolean;
  /** No program's own line looks like this, so it comes off before a user's pattern is tried. */
  readonly certain?: boolean;
}

export const TIME_PREFIX = 'time';
const PREFIX_PARTS = [...PARTS, 'priority', 'part'];
const NO_LEVEL = raw`(?!${LEVEL_WORD}(?![\w.-]))`;
/** A name that could be a message's first word counts only before this. */
const RECORD = raw`(?=\{"(?:.{0,1000}")?(?:level|severity)":)`;
const SYSLOG_NAMES = raw`${NO_LEVEL}(?<hostname>[\w.-]{1,100}) ${NO_LEVEL}(?<tag>[\w./@()-]{1,100})`;

const PREFIXES: readonly Prefix[] = [
  {
    name: 'CRI',
    pattern: linePattern(
      raw`(?<time>\d{4}-\S{15,35}) (?<stream>stdout|stderr) (?<part>[FP])(?::\S+)?(?: |$)`,
    ),
    certain: true,
  },
  {
    name: 'kubectl --prefix',
    pattern: linePattern(raw`\[pod/(?<pod>[\w.-]+)/(?<container>[\w.-]+)\] `),
    certain: true,
  },
  {
    name: 'pm2 logs',
    pattern: linePattern(raw`\d{1,4}\|(?<tag>[^\s|][^|]{0,100}?) {0,100}\|(?: |$)`),
    certain: true,
  },
  {
    name: 'syslog',
    pattern: linePattern(
      raw`<(?<priority>\d{1,3})>1 (?<time>\S+) (?<hostname>\S+) (?<tag>\S+) (?<pid>\S+) \S+ (?:-|(?=\[)) ?\ufeff?`,
    ),
  },
  { name: 'priority', pattern: linePattern(raw`<(?<priority>\d{1,3})>`) },
  {
    name: 'journalctl',
    pattern: linePattern(
      raw`(?=[A-Z][a-z]{2} [ \d]\d \d\d:)${STAMP} ${SYSLOG_NAMES}(?:\[(?<pid>\d+)\])?:(?: |$)`,
    ),
  },
  {
    name: 'journalctl',
    pattern: linePattern(raw`${SYSLOG_NAMES}(?:\[(?<pid>\d+)\]:(?: |$)|: ${RECORD})`),
    afterTime: true,
  },
  { name: 'Heroku', pattern: linePattern(raw`(?:app|heroku)\[(?<dyno>[\w.-]+)\]: `), afterTime: true },
  {
    name: 'Lambda',
    pattern: linePattern(
      raw`(?:(?<requestId>[\da-f-]{36})|undefined)(?:\t(?:(?<level>${LEVEL_WORD})\t)?| (?=Task timed out))`,
    ),
    afterTime: true,
  },
  {
    name: 'aws logs tail',
    pattern: linePattern(raw`(?<logStreamName>\d{4}/\d\d/\d\d/\S+|[\w.-]+/[\w.-]+/[\da-f]{6,}) `),
    afterTime: true,
  },
  {
    name: 'aws logs tail',
    pattern: linePattern(raw`${NO_LEVEL}(?<logStreamName>[\w./-]{1,200}) ${RECORD}`),
    afterTime: true,
  },
  // kubectl, Docker and pm2 put a time before each line, as most loggers of text do.
  {
    name: TIME_PREFIX,
    pattern: linePattern(
      raw` {0,2}(?:\[(?=\S)|(?=\w))${STAMP}(?:\]:?[ \t]?|[:,;]?(?:[ \t]|$)|[|:;,](?!\d)|(?<=[A-Z]{3}|\s[+-]\d\d)[:,])`,
    ),
  },
  // Ten digits alone may be an id, so an epoch needs a fraction, brackets, or a level after it.
  {
    name: TIME_PREFIX,
    pattern: linePattern(
      raw`(?=\[1\d{9}[\d.]*\]|1\d{9}\.\d|1\d{9,12}[ \t]+\[?(?:${CLEAR_CAPITALS})\b)\[?(?<time>1\d{9}(?:\.\d{1,9}|\d{3})?)\]?:?(?:[ \t]|$)`,
    ),
  },
  {
    name: 'Compose',
    pattern: linePattern(raw`${NO_LEVEL}(?<container>[A-Za-z\d][\w.-]{0,150}(?:@[\w.-]+)?) {1,100}\|(?: |$)`),
  },
];

const mayHavePrefix = mayFitAny(PREFIXES.filter(({ afterTime }) => !afterTime).map(({ pattern }) => pattern));

const YEARLESS = /^[A-Za-z]{3} +\d\d? [\d:.]+$/;

/** What follows the line's first prefix, if it has one. */
export function openPrefix(
  text: string,
  afterTime: boolean,
  onlyCertain: boolean,
  calendar: Calendar,
): (Opened & { name: string }) | undefined {
  if (!afterTime && !mayHavePrefix(text)) return undefined;
  for (const prefix of PREFIXES) {
    if ((onlyCertain && !prefix.certain) || (prefix.afterTime && !afterTime)) continue;
    const found = prefix.pattern(text);
    if (!found) continue;
    const { groups } = found;
    const { priority, part, level } = groups;
    const record = groupsRecord(groups, calendar, level, PREFIX_PARTS);
    if (priority) record.level = readLevel(Number(priority) % 8, SCALES.syslog);
    if (record.data) record.repeated = Object.keys(record.data).filter(isRoutineInPrefix);
    const content = text.slice(found.length);
    if (groups.time && YEARLESS.test(groups.time)) record.yearlessTime = record.time;
    if (
      prefix.name === TIME_PREFIX &&
      calendar.zone === UTC &&
      text.endsWith(`${groups.time} `, found.length)
    )
      record.oddZone = startsWithOddZone(groups.time!, content);
    const { stream, pod, container, tag, pid, dyno } = groups;
    const writer = [prefix.name, stream, pod, container, tag, pid, dyno].join();
    return { name: prefix.name, content, record, writer, partial: part === 'P' };
  }
  return undefined;
}
