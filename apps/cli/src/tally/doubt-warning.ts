import { describeDoubts, type Doubts, type Filter, type Need } from '@log-message/reader/internal';
import { complain } from '../terminal.js';

const CHECK_EVERY_MS = 2000;

/** Says once that a filter could not judge many of the lines. */
export class DoubtWarning {
  readonly doubts: Doubts[] = [];
  readonly #filter: Filter;
  readonly #needs: readonly Need[];
  #given = false;

  /** The command may have needs of its own. */
  constructor(filter: Filter, needs: readonly Need[] = []) {
    this.#needs = [...new Set([...filter.needs, ...needs])];
    this.#filter = filter;
  }

  /** A field that no line has had may still come, until the input has `ended`. */
  check(ended = false): void {
    if (this.#given) return;
    const unread = describeDoubts(this.doubts, this.#needs);
    const text = unread ? `${unread} ${this.#advice()}` : ended && this.#filter.doubt();
    this.#given = Boolean(text);
    if (text) complain(text);
  }

  #advice(): string {
    const others = describeDoubts(
      this.doubts,
      this.#needs.filter((need) => need !== 'zone'),
    );
    if (!others) return 'Name their zone with --zone.';
    const isForFilter = describeDoubts(this.doubts, this.#filter.needs) !== undefined;
    return `${isForFilter ? 'The filter could not judge them: try --grep TEXT, or describe' : 'Describe'} them with --pattern.`;
  }

  /** For input that may never end. */
  keepChecking(): void {
    setInterval(() => this.check(), CHECK_EVERY_MS).unref();
  }
}
