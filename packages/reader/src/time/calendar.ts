import type { Zone } from './zone.js';

const DAY = 864e5;
/** A clock may be ahead of the file's, or in another zone. */
const SLACK = 2 * DAY;
/** Rotated files are sometimes joined newest first. A longer step back is the turn of a year. */
const MAX_DAYS_BACK = 90;
const MAX_SHAPES = 100;

/** What a source can tell of its dates, beyond the line at hand. */
export interface DateSource {
  /** When a file was last written. Undefined for a stream, whose lines may be of this moment. */
  writtenAt(): number | undefined;
  /** More may be written to it while it is read. */
  readonly grows: boolean;
  /** Reads samples of its lines, in order, with this calendar. It does nothing if there are no new ones. */
  survey(calendar: Calendar): void;
}

/** Settles what the stamps of one source leave open: their zone, their year, and the order of day and month. */
export class Calendar {
  readonly zone: Zone;
  readonly #source: DateSource | undefined;
  /** By the shape of a stamp, as a file may have the lines of several programs. Null if both orders were seen. */
  readonly #dayFirst = new Map<string, boolean | null>();
  #surveying = false;
  /** The last day with no year that was seen, and the furthest, counted on over the turns of years. */
  #days: { last: number; furthest: number; month: number; day: number } | undefined;
  #end: number | undefined;

  constructor(zone: Zone, source?: DateSource) {
    this.zone = zone;
    this.#source = source;
  }

  /** Learns from a date that can be read in only one way. */
  noteOrder(shape: string, dayFirst: boolean): void {
    const known = this.#dayFirst.get(shape);
    if (known === undefined ? this.#dayFirst.size < MAX_SHAPES : known !== dayFirst)
      this.#dayFirst.set(shape, known === undefined ? dayFirst : null);
  }

  /** Undefined if no other line settles it, and null if they disagree. */
  isDayFirst(shape: string): boolean | null | undefined {
    this.#survey();
    return this.#dayFirst.get(shape);
  }

  /** The time of a stamp with no year. `inYear` gives it for one year, or undefined if that lacks the day. */
  withYear(month: number, day: number, inYear: (year: number) => number | undefined): number | undefined {
    if (this.#surveying) return void this.#noteDay(month, day);
    const writtenAt = this.#source?.writtenAt();
    if (writtenAt === undefined) return latestUpTo(Date.now() + SLACK, inYear);
    const recent = this.#source!.grows ? latestUpTo(Date.now() + SLACK, inYear) : undefined;
    if (recent !== undefined && recent > writtenAt - SLACK) return recent;
    return latestUpTo((this.#end ??= this.#endOfFile(writtenAt)), inYear);
  }

  /** All lines are in the year up to this, so that those of a file that was copied later stay together. */
  #endOfFile(writtenAt: number): number {
    this.#survey();
    const days = this.#days;
    const lastDay = days && latestUpTo(writtenAt + SLACK, (year) => Date.UTC(year, days.month - 1, days.day));
    // Samples can miss a few of the latest lines.
    return lastDay === undefined ? writtenAt + SLACK : lastDay + 15 * SLACK;
  }

  #survey(): void {
    if (this.#surveying || !this.#source) return;
    this.#surveying = true;
    try {
      this.#source.survey(this);
    } finally {
      this.#surveying = false;
    }
  }

  #noteDay(month: number, day: number): void {
    const inYear = Date.UTC(1972, month - 1, day) / DAY;
    const days = (this.#days ??= { last: inYear, furthest: inYear, month, day });
    days.last += ((((inYear - days.last + MAX_DAYS_BACK) % 366) + 366) % 366) - MAX_DAYS_BACK;
    if (days.last > days.furthest) Object.assign(days, { furthest: days.last, month, day });
  }
}

function latestUpTo(end: number, inYear: (year: number) => number | undefined): number | undefined {
  const year = new Date(end).getUTCFullYear();
  return [year, year - 1].map(inYear).find((time) => time !== undefined && time <= end);
}
