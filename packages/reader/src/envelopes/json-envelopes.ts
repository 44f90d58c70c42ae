import { setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { isRecord } from '../from-item.js';
import { decodeLine } from '../lines/splitter.js';
import { MOVED_KEYS } from '../records/keys.js';
import { readLevel, SCALES } from '../records/levels.js';
import { readTime } from '../time/read-time.js';
import type { Calendar } from '../time/calendar.js';
import type { Opened } from './opened.js';
import { otlpRecords } from './otlp.js';

interface Envelope {
  /** The key that holds the line. */
  readonly payload: string;
  /** It is this envelope if it also has one of these keys. */
  readonly marks: readonly string[];
  readonly time: readonly string[];
  /** The keys that tell its writers apart. */
  readonly writer: readonly string[];
  /** Its own book-keeping, which stays in `data` but is not shown. */
  readonly routine: RegExp;
  readonly level?: (fields: Fields) => unknown;
  readonly tag?: (fields: Fields) => unknown;
  readonly isPartial?: (fields: Fields, content: string) => boolean;
}

const DOCKER_KEYS = ['log', 'stream', 'time', 'attrs'];

const cloudWatch = { writer: ['logStreamName', '@logStream'], routine: /^(id|eventId|ingestionTime|@ptr)$/ };
const google = {
  marks: ['insertId', 'logName', 'timestamp', 'severity'],
  time: ['timestamp', 'receiveTimestamp'],
  writer: ['logName'],
  routine: /^(insertId|logName|receiveTimestamp|resource|labels|severity)$/,
  level: ({ severity }: Fields) => (severity === 'DEFAULT' ? undefined : severity),
  tag: ({ logName }: Fields) =>
    typeof logName === 'string' && logName.split('/').at(-1)!.replaceAll('%2F', '/'),
};

const ENVELOPES: readonly Envelope[] = [
  // Docker's json-file, and Fluent Bit
  {
    payload: 'log',
    marks: ['stream', 'container_id', 'kubernetes'],
    time: ['time', '@timestamp', 'date'],
    writer: ['stream', 'container_id'],
    routine: /^(stream|date|logtag|_p)$/,
    // Docker cuts a long line at 16 KiB, and only the last piece has the line end.
    isPartial: (fields, content) =>
      (fields.logtag ?? fields._p) === 'P' ||
      (!content.endsWith('\n') && Object.keys(fields).every((key) => DOCKER_KEYS.includes(key))),
  },
  // journalctl -o json
  {
    payload: 'MESSAGE',
    marks: ['__REALTIME_TIMESTAMP', '__CURSOR', 'SYSLOG_IDENTIFIER'],
    time: ['__REALTIME_TIMESTAMP'],
    writer: ['SYSLOG_IDENTIFIER', '_PID', 'CONTAINER_ID'],
    routine: /^(_|SYSLOG_|PRIORITY$)/,
    level: (fields) => fields.PRIORITY,
    tag: (fields) => fields.SYSLOG_IDENTIFIER,
    isPartial: (fields) => fields.CONTAINER_PARTIAL_MESSAGE === 'true' || fields._LINE_BREAK === 'line-max',
  },
  { ...cloudWatch, payload: 'message', marks: ['logStreamName', 'ingestionTime'], time: ['timestamp'] },
  { ...cloudWatch, payload: '@message', marks: ['@logStream', '@ptr'], time: ['@timestamp'] },
  { ...google, payload: 'jsonPayload' },
  { ...google, payload: 'textPayload' },
  // pm2's JSON log type
  {
    payload: 'message',
    marks: ['process_id'],
    time: ['timestamp'],
    writer: ['process_id', 'type'],
    routine: /^(type|process_id|app_name)$/,
    tag: (fields) => fields.app_name,
  },
];

/** Objects that hold many records. */
const BATCHES: readonly ((fields: Fields) => unknown)[] = [
  // The AWS command line, and a CloudWatch subscription
  ({ events }) => Array.isArray(events) && events.every((event) => event?.ingestionTime) && events,
  ({ logEvents, logStream }) =>
    Array.isArray(logEvents) && logEvents.map((event) => ({ logStreamName: logStream ?? '', ...event })),
  // Google's API
  ({ entries }) => Array.isArray(entries) && entries.every((entry) => entry?.insertId) && entries,
  otlpRecords,
];

/** The lines in a JSON envelope. An object with a `level` is never one, and the short cuts count on that. */
export function openJsonEnvelope(fields: Fields, calendar: Calendar): Opened[] | undefined {
  if (fields.level !== undefined || fields.msg !== undefined) return undefined;
  for (const envelope of ENVELOPES) {
    const isIt = fields[envelope.payload] !== undefined && envelope.marks.some((key) => key in fields);
    const content = isIt ? contentOf(fields[envelope.payload], envelope) : undefined;
    if (content !== undefined) return [open(envelope, fields, content, calendar)];
  }
  if (fields.message !== undefined) return undefined;
  const records = BATCHES.map((batch) => batch(fields)).find(Array.isArray);
  return records?.map((each) => ({ content: JSON.stringify(each), record: {}, writer: '' }));
}

function contentOf(payload: unknown, { payload: key }: Envelope): string | undefined {
  if (typeof payload === 'string') return payload;
  // journald gives a line with colour codes as its bytes.
  if (key === 'MESSAGE' && Array.isArray(payload)) return decodeLine(Buffer.from(payload as number[]));
  return key === 'jsonPayload' && isRecord(payload) ? JSON.stringify(payload) : undefined;
}

function open(envelope: Envelope, fields: Fields, content: string, calendar: Calendar): Opened {
  const data: Fields = {};
  for (const key in fields) {
    const isPlaced = key === envelope.payload || envelope.time.includes(key);
    if (!isPlaced || !MOVED_KEYS.has(key)) setOwn(data, key, fields[key]);
  }
  const tag = envelope.tag?.(fields);
  return {
    content: content.replace(/\r?\n$/, ''),
    record: {
      time: envelope.time.map((key) => readTime(fields[key], calendar)).find((time) => time !== undefined),
      level: readLevel(envelope.level?.(fields), SCALES.syslog),
      tag: typeof tag === 'string' ? tag : undefined,
      data,
      repeated: Object.keys(data).filter((key) => key === envelope.payload || envelope.routine.test(key)),
    },
    writer: JSON.stringify(envelope.writer.map((key) => fields[key])),
    partial: envelope.isPartial?.(fields, content),
  };
}
