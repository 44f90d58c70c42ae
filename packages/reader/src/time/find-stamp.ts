import { CLOCK, DATES, SPELLINGS } from './stamps.js';
import { stickyMatcher } from './sticky-matcher.js';

export type Parts = Readonly<Record<string, string | undefined>>;

export interface Stamp {
  readonly end: number;
  readonly date: Parts;
  readonly clock: Parts;
}

const mayBeStamp = stickyMatcher(String.raw`.{0,50}?\d(?::\d\d|\d{5}[T_ -]\d{6})`);
const usualClock = stickyMatcher(CLOCK);
const yearAt = stickyMatcher(String.raw` (\d{4})`);
const READERS = SPELLINGS.map(({ date, clock, endsInYear }) => ({
  dateAt: stickyMatcher(date),
  clockAt: clock ? stickyMatcher(clock) : usualClock,
  endsInYear,
}));
const WHOLE_DATES = DATES.map((date) => stickyMatcher(`${date}$`));

/** The longest stamp that starts at this place. */
export function findStamp(text: string, start: number): Stamp | undefined {
  if (!mayBeStamp(text, start)) return undefined;
  for (const { dateAt, clockAt, endsInYear } of READERS) {
    const date = dateAt(text, start);
    const clock = date && clockAt(text, start + date[0].length);
    if (!clock) continue;
    const end = clock.index + clock[0].length;
    if (!endsInYear) return { end, date: date.groups ?? {}, clock: clock.groups! };
    const year = yearAt(text, end);
    if (year)
      return { end: end + year[0].length, date: { ...date.groups, year: year[1] }, clock: clock.groups! };
  }
  return undefined;
}

/** The parts of a text that is one stamp or one date, and nothing more. */
export function wholeStamp(text: string): Stamp | undefined {
  const stamp = findStamp(text, 0);
  if (stamp) return stamp.end === text.length ? stamp : undefined;
  for (const dateAt of WHOLE_DATES) {
    const date = dateAt(text, 0)?.groups;
    if (date) return { end: text.length, date, clock: {} };
  }
  return undefined;
}
