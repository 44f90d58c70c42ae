import type { Calendar } from '../time/calendar.js';
import { readTime } from '../time/read-time.js';

const ISO = /^2\d{3}-\d\d-\d\dT\d\d:\d\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-]\d\d:\d\d)$/;
const [SECONDS_AT, FRACTION_AT, ZERO] = [17, 20, 48];

/** Reads ISO times that name their offset. It asks the full reader once for each minute. */
export class IsoClock {
  readonly #calendar: Calendar;
  #minute = '';
  #offset = '';
  #start: number | undefined;

  constructor(calendar: Calendar) {
    this.#calendar = calendar;
  }

  read(text: string): number | undefined {
    if (!ISO.test(text)) return undefined;
    const offsetAt = text.length - (text[text.length - 1] === 'Z' ? 1 : 6);
    const minute = text.slice(0, SECONDS_AT);
    const offset = text.slice(offsetAt);
    if (minute !== this.#minute || offset !== this.#offset) {
      this.#minute = minute;
      this.#offset = offset;
      this.#start = readTime(`${minute}00${offset}`, this.#calendar);
    }
    if (!this.#start) return undefined;
    let milliseconds = (text.charCodeAt(SECONDS_AT) - ZERO) * 10 + text.charCodeAt(SECONDS_AT + 1) - ZERO;
    for (let at = FRACTION_AT; at < FRACTION_AT + 3; at++)
      milliseconds = milliseconds * 10 + (at < offsetAt ? text.charCodeAt(at) - ZERO : 0);
    return this.#start + milliseconds;
  }
}
