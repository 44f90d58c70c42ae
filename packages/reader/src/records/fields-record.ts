import { setOwn } from '@log-message/base/internal';
import type { Fields, Frame } from '@log-message/item';
import { findField, isRecord } from '../from-item.js';
import { readTime, UNKNOWN_TIME } from '../time/read-time.js';
import type { Calendar } from '../time/calendar.js';
import { findError } from './errors.js';
import {
  LEVEL_NAME_KEYS,
  LOGGER_KEYS,
  MOVED_KEYS,
  USUAL_KEYS,
  WINSTON_KEYS,
  type Keys,
  type Part,
} from './keys.js';
import { readLevel, SCALES, type Level } from './levels.js';
import type { LogRecord } from './log-record.js';

/** 1973. A smaller number is more likely a duration. */
const EARLIEST_TIME = 1e11;
const USUAL = [USUAL_KEYS];
const NAMED: Keys[] = [{ level: LEVEL_NAME_KEYS }];
const WINSTON = [WINSTON_KEYS, USUAL_KEYS];

/** The parts of another logger's JSON or logfmt. Whatever has no place of its own is data. */
export function fieldsRecord(fields: Fields, calendar: Calendar): LogRecord {
  const isWinston =
    typeof fields.level === 'string' &&
    fields.message !== undefined &&
    (fields.msg === undefined || fields.hostname === undefined);
  const isPino = typeof fields.level === 'number' && SCALES.pino(fields.level) !== undefined;
  const base = isWinston ? WINSTON : USUAL;
  let tables = base;
  let source = fields;
  for (const key in fields) {
    const more = isPino ? undefined : LOGGER_KEYS.get(key);
    if (more && (!more.needs || findField(fields, more.needs) !== undefined)) tables = [...tables, more];
    if (key >= 'A' && key < '[') source = withLowerCase(source, fields, key);
  }

  const used: string[] = [];
  const pick = <Value>(
    part: Part,
    from: Keys[],
    read: (value: unknown, path: string) => Value | undefined,
  ): Value | undefined => {
    for (const keys of from) {
      for (const path of keys[part] ?? []) {
        const written = source[path] ?? (path.includes('.') ? findField(source, path) : undefined);
        const value = written === undefined ? undefined : read(written, path);
        if (value === undefined) continue;
        used.push(path);
        return value;
      }
    }
    return undefined;
  };

  const known = (written: unknown, path: string): Level | undefined =>
    path === 'level' ? undefined : levelAt(written, path, fields, tables);
  const level =
    (mayBeCallers(source) ? pick('level', NAMED, known) : undefined) ??
    pick('level', tables, (written, path) => levelAt(written, path, fields, tables)) ??
    readLevel(tables.find((keys) => keys.usualLevel)?.usualLevel);
  // With no level, a key such as `event` is only a field.
  if (!level && tables !== base) tables = [...base, ...tables.filter((keys) => keys.access)];
  let doubtful: number | undefined;
  const time = pick('time', tables, (written, path) => {
    const found = readTime(secondsIn(written), calendar);
    if (found === undefined || found >= EARLIEST_TIME) return found;
    if (found === UNKNOWN_TIME && typeof written === 'string') doubtful = found;
    return path === 'timestamp' || path === '@timestamp' || (path === 'time' && !isWinston && !fields.ts)
      ? found || undefined
      : undefined;
  });
  const message = pick('message', tables, asString);
  const tag = pick('tag', tables, asString);

  const record: LogRecord = { message, level, time: time ?? doubtful, tag };
  placeData(record, fields, used, tables);
  return record;
}

function placeData(record: LogRecord, fields: Fields, used: string[], tables: Keys[]): void {
  let data: Fields | undefined;
  const repeated: string[] = [];
  for (const key in fields) {
    const isUsed = used.includes(key);
    if (isUsed && MOVED_KEYS.has(key)) continue;
    setOwn((data ??= {}), key, fields[key]);
    if (isUsed || (key < 'a' && used.includes(key.toLowerCase()))) repeated.push(key);
  }
  if (!data) return;
  for (const path of [nestedKeyOf(data), ...tables.map((keys) => keys.holder)]) {
    const held = path && findField(data, path);
    if (!isRecord(held)) continue;
    repeated.push(path!.split('.')[0]!);
    for (const key in held)
      if (!Object.hasOwn(data, key) && !used.includes(`${path}.${key}`)) setOwn(data, key, held[key]);
  }
  for (const { access } of tables)
    for (const name in access) {
      if (data[name] !== undefined || data[access[name]!] === undefined) continue;
      data[name] = data[access[name]!];
      repeated.push(name);
    }
  record.data = data;
  record.repeated = repeated;
  record.error = findError(data, repeated);
  if (used.includes('tag')) restoreForwarded(record, data, repeated);
}

/** The name that pino's manual gives to `nestedKey`. With that option, no other key holds an object. */
function nestedKeyOf(data: Fields): string | undefined {
  return isRecord(data.payload) && Object.values(data).filter(isRecord).length === 1 ? 'payload' : undefined;
}

/** `forwardTo` writes `tag`, `location` and `err`, and puts a `_` before fields that had those names. */
function restoreForwarded(record: LogRecord, data: Fields, repeated: string[]): void {
  record.frames = framesAt(data.location);
  if (record.frames) repeated.push('location');
  for (const key of ['tag', 'location']) {
    if (!Object.hasOwn(data, `_${key}`) || !repeated.includes(key)) continue;
    data[key] = data[`_${key}`];
    repeated[repeated.indexOf(key)] = `_${key}`;
  }
}

function framesAt(location: unknown): Frame[] | undefined {
  const [, file, line, column] = (typeof location === 'string' && /^(.+):(\d+):(\d+)$/.exec(location)) || [];
  return file ? [{ file, line: Number(line), column: Number(column), function: undefined }] : undefined;
}

/** Whether a name under another key says more than `level`: Python's 40 is an error, where pino's is a warning. */
function mayBeCallers({ level, time, msg, pid, hostname }: Fields): boolean {
  if (typeof level !== 'number')
    return (
      level !== undefined && !(typeof level === 'string' && /^\D/.test(level) && readLevel(level)?.known)
    );
  const hasPinoTime = typeof time === 'number' && time >= 1e12;
  return !hasPinoTime && (msg === undefined || pid === undefined || hostname === undefined);
}

function levelAt(written: unknown, path: string, fields: Fields, tables: Keys[]): Level | undefined {
  // Under any other key, only a name that we know shows that it is a level.
  if (path !== 'level') {
    const level =
      (typeof written === 'string' && !/^\d/.test(written)) || path.endsWith('.logLevel')
        ? readLevel(written)
        : undefined;
    return level?.known ? level : undefined;
  }
  const isPinoLike = fields.msg !== undefined && (fields.hostname ?? fields.pid) !== undefined;
  return readLevel(
    written,
    tables.find((keys) => keys.scale)?.scale ?? (isPinoLike ? SCALES.customPino : SCALES.pino),
  );
}

/** `Level` and `LEVEL` are also read as `level`. */
function withLowerCase(source: Fields, fields: Fields, key: string): Fields {
  const copy = source === fields ? { ...fields } : source;
  copy[key.toLowerCase()] ??= fields[key];
  return copy;
}

/** Log4j and Google split a time in two. */
function secondsIn(written: unknown): unknown {
  if (!isRecord(written)) return written;
  const seconds = Number(written.epochSecond ?? written.seconds);
  return seconds * 1000 + Math.floor(Number(written.nanoOfSecond ?? written.nanos ?? 0) / 1e6) || undefined;
}

function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
