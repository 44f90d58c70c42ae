import { describeDoubts, type Doubts, type Need } from '@log-message/journal/internal';
import { complain } from '../terminal.js';

const CHECK_EVERY_MS = 2000;

/** Says once that a filter could not judge many of the lines. */
export class DoubtWarning {
  readonly doubts: Doubts[] = [];
  readonly #needs: readonly Need[];
  #given = false;

  constructor(needs: readonly Need[]) {
    this.#needs = needs;
  }

  check(): void {
    const text = this.#given ? undefined : describeDoubts(this.doubts, this.#needs);
    if (!text) return;
    this.#given = true;
    complain(`${text} The filter could not judge them: try --grep TEXT, or describe them with --pattern.`);
  }

  /** For input that may never end. */
  keepChecking(): void {
    setInterval(() => this.check(), CHECK_EVERY_MS).unref();
  }
}
