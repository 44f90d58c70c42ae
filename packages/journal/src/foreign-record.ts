import { setOwn } from '@log-message/base/internal';
import type { Fields, ItemInit } from '@log-message/item';
import { reviveError } from '@log-message/item/internal';

const NUMBERED_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const MAX_TIME = 8.64e15;

/** An item's parts from what pino, bunyan or winston wrote. Whatever has no place of its own is data. */
export function foreignRecord(record: Fields, line: string, id: number, previousTime: number): ItemInit {
  // In winston's lines, `msg` and `time` would be the user's own fields.
  const isWinston = typeof record.level === 'string' && record.message !== undefined;
  const messageKey =
    record.msg !== undefined && !(isWinston && record.hostname === undefined) ? 'msg' : 'message';
  const timeKey =
    record.time !== undefined && !(isWinston && record.timestamp !== undefined)
      ? 'time'
      : record.timestamp !== undefined
        ? 'timestamp'
        : '@timestamp';
  const tagKey = record.name !== undefined ? 'name' : 'label';
  const message = record[messageKey];
  const tag = record[tagKey];
  const time = readTime(record[timeKey]);
  const level = readLevel(record.level);

  let data: Fields | undefined;
  for (const key in record) {
    const placed =
      (key === messageKey && typeof message === 'string') ||
      (key === tagKey && typeof tag === 'string') ||
      (key === timeKey && time !== undefined) ||
      (key === 'level' && level !== undefined);
    if (!placed) setOwn((data ??= {}), key, record[key]);
  }
  return {
    id,
    // With no message, the line itself is what a reader would search.
    message: typeof message === 'string' ? message : line,
    tag: typeof tag === 'string' ? tag : 'NONE',
    level: level ?? 'log',
    time: time ?? previousTime,
    data,
    error: record.err === undefined ? undefined : reviveError(record.err),
  };
}

export function readLevel(written: unknown): string | undefined {
  const level =
    typeof written === 'string' && /^-?\d/.test(written) && Number.isFinite(Number(written))
      ? Number(written)
      : written;
  // winston's colorize format leaves its codes in the level.
  if (typeof level === 'string') return level.includes('\x1b') ? level.replace(/\x1b\[[\d;]*m/g, '') : level;
  return typeof level === 'number'
    ? NUMBERED_LEVELS[Math.min(Math.max(Math.floor(level / 10) - 1, 0), 5)]
    : undefined;
}

function readTime(written: unknown): number | undefined {
  const value = typeof written === 'string' && /^\d+(\.\d+)?$/.test(written) ? Number(written) : written;
  // Below 1e11 a number is seconds: as milliseconds it would be before 1974.
  if (typeof value === 'number') return validTime(Math.abs(value) < 1e11 ? Math.round(value * 1000) : value);
  // Date.parse guesses at other spellings, and would swap days and months.
  return typeof value === 'string' && /^\d{4}[-/]\d|[a-z]{3}/i.test(value)
    ? validTime(Date.parse(value))
    : undefined;
}

function validTime(time: number): number | undefined {
  return Math.abs(time) <= MAX_TIME ? time : undefined;
}
