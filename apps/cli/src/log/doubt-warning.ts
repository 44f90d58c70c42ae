import { describeDoubts, type Doubts } from '@log-message/journal/internal';
import type { Filter } from '../filter/filter.js';
import { complain } from '../terminal.js';

const CHECK_EVERY_MS = 2000;

/** Says once that a filter could not judge many of the lines. */
export class DoubtWarning {
  readonly doubts: Doubts[] = [];
  readonly #filter: Filter;
  #given = false;

  constructor(filter: Filter) {
    this.#filter = filter;
  }

  /** A field that no line has had may still come, until the input has `ended`. */
  check(ended = false): void {
    if (this.#given) return;
    const unread = describeDoubts(this.doubts, this.#filter.needs);
    const text = unread
      ? `${unread} The filter could not judge them: try --grep TEXT, or describe them with --pattern.`
      : ended && this.#filter.doubt();
    this.#given = Boolean(text);
    if (text) complain(text);
  }

  /** For input that may never end. */
  keepChecking(): void {
    setInterval(() => this.check(), CHECK_EVERY_MS).unref();
  }
}
