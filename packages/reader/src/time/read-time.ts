import type { Calendar } from './calendar.js';
import { wholeStamp, type Parts, type Stamp } from './find-stamp.js';
import { MONTHS, UNCLEAR_ZONE_NAMES, ZONE_NAMES } from './stamps.js';
import { fromWallTime, offsetIn, UTC, zoneNamed, type Zone } from './zone.js';

/** The time of an item that has none, or one that can't be told for sure. */
export const UNKNOWN_TIME = 0;

export function isKnownTime(time: number): boolean {
  return time !== UNKNOWN_TIME;
}

const MAX_TIME = 8.64e15;
const MAX_LENGTH = 100;
const HOUR = 36e5;
const UTC_ISO = /^\d{4}-\d\d-(?:[01]\d|2[0-8])T\d\d:\d\d:\d\d(?:\.\d+)?Z$/;

/** Epoch milliseconds. Undefined for what is no time, and `UNKNOWN_TIME` for one that would be a guess. */
export function readTime(written: unknown, calendar: Calendar): number | undefined {
  if (typeof written === 'number') return fromEpoch(written);
  if (typeof written !== 'string' || written.length > MAX_LENGTH) return undefined;
  if (UTC_ISO.test(written)) return Date.parse(written) || UNKNOWN_TIME;
  const text = written.trim().replaceAll('\xa0', ' ');
  // As a number, nanoseconds would be rounded.
  if (/^\d{18,21}$/.test(text)) return Number(text.slice(0, -6));
  if (/^\d+(\.\d+)?$/.test(text)) return fromEpoch(Number(text));
  const stamp = wholeStamp(text);
  if (stamp) return fromParts(text, stamp, calendar) ?? UNKNOWN_TIME;
  return /\d:\d\d:\d\d|^\d+[-/]\d+[-/]\d/.test(text) ? UNKNOWN_TIME : undefined;
}

/** The unit shows in the size: in the next smaller one, each of these would be before 1974. */
function fromEpoch(value: number): number | undefined {
  const size = Math.abs(value);
  if (size < 1e11) return Math.round(value * 1000);
  const time = size < 1e14 ? value : Math.floor(size < 1e17 ? value / 1e3 : value / 1e6 + 1e-3);
  return Math.abs(time) <= MAX_TIME ? time : undefined;
}

function fromParts(text: string, { date, clock: parts }: Stamp, calendar: Calendar): number | undefined {
  const [month, day] = monthAndDay(text, date, parts.half, calendar);
  const clock = clockOf(parts);
  const ownZone = zoneOf(parts, calendar.zone);
  if (clock === undefined || !ownZone || !(month >= 1 && month <= 12)) return undefined;
  const inYear = (year: number): number | undefined => {
    const midnight = Date.UTC(year, month - 1, day);
    return new Date(midnight).getUTCDate() === day ? fromWallTime(midnight + clock, ownZone) : undefined;
  };
  if (!date.year) return calendar.withYear(month, day, inYear);
  const year = Number(date.year);
  // As POSIX reads a year of two digits.
  return inYear(date.year.length > 2 ? year : year + (year < 69 ? 2000 : 1900));
}

function monthAndDay(
  text: string,
  parts: Parts,
  half: string | undefined,
  calendar: Calendar,
): [month: number, day: number] {
  const { month, monthName, day, between } = parts;
  if (monthName) return [MONTHS.indexOf(monthName.slice(0, 3).toLowerCase()) + 1, Number(day)];
  if (!between) return [Number(month), Number(day)];
  const [one, other] = [Number(parts.one), Number(parts.other)];
  if (one === other) return [one, other];
  const shape = `${between}${text.includes(',')}${half !== undefined}`;
  const isClear = one > 12 !== other > 12;
  if (isClear) calendar.noteOrder(shape, one > 12);
  let dayFirst = isClear ? one > 12 : calendar.isDayFirst(shape);
  if (dayFirst === undefined && between === '.') dayFirst = true;
  if (typeof dayFirst !== 'boolean') return [NaN, NaN];
  return dayFirst ? [other, one] : [one, other];
}

function clockOf({
  hour = '0',
  minute = '0',
  second = '0',
  mark,
  fraction = '',
  half,
}: Parts): number | undefined {
  const [minutes, seconds] = [Number(minute), Number(second)];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  if (hours > 24 || minutes > 59 || seconds > 60) return undefined;
  // winston's common `ss:ms` format repeats the minutes and seconds there.
  const isFraction = mark !== ':' || (fraction.length === 3 && fraction !== `${minutes}${seconds}`);
  const milliseconds = isFraction ? Number(fraction.padEnd(3, '0').slice(0, 3)) : 0;
  return hours * HOUR + minutes * 6e4 + seconds * 1e3 + milliseconds;
}

function zoneOf({ offset, zone: name }: Parts, given: Zone): Zone | undefined {
  if (offset) return () => offsetIn(offset);
  if (!name) return given;
  if (name.includes('/')) return placeNamed(name);
  if (UNCLEAR_ZONE_NAMES.includes(name)) return given === UTC ? undefined : given;
  return () => (ZONE_NAMES[name] ?? 0) * HOUR;
}

const places = new Map<string, Zone | undefined>();

function placeNamed(name: string): Zone | undefined {
  if (places.size > 100) places.clear();
  if (!places.has(name)) places.set(name, zoneNamed(name));
  return places.get(name);
}
