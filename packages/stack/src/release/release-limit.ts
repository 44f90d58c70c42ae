const WINDOW_MS = 1000;

/** A `minor` release is of a scope that was aborted, slow or sampled. A client can cause any number of those. A `trace` release is for a failure elsewhere. */
export type Claim = 'failure' | 'minor' | 'trace';

/** Allows so many releases a second, and has the number of those it refused reported. */
export class ReleaseLimit {
  readonly #limit: number;
  readonly #report: (withheld: number) => void;
  #windowStart = -Infinity;
  #used: Record<Claim, number> = { failure: 0, minor: 0, trace: 0 };
  #withheld = 0;
  #unreported = new WeakSet<object>();
  #timer: NodeJS.Timeout | undefined;

  constructor(limit: number, report: (withheld: number) => void) {
    this.#limit = limit;
    this.#report = report;
  }

  /** Takes one of this second's releases, if one is left. Minor ones and those for a trace each take at most half, and together three quarters. */
  take(claim: Claim): boolean {
    const now = Date.now();
    if (now >= this.#windowStart + WINDOW_MS || now < this.#windowStart) {
      this.#windowStart = now;
      this.#used = { failure: 0, minor: 0, trace: 0 };
    }
    const { failure, minor, trace } = this.#used;
    if (failure + minor + trace >= this.#limit) return false;
    if (
      claim !== 'failure' &&
      (this.#used[claim] + 1 > this.#limit / 2 || minor + trace + 1 > this.#limit * 0.75)
    )
      return false;
    this.#used[claim]++;
    return true;
  }

  /** Counts a story. The count is reported within a second, or when the process ends. */
  countWithheld(story: object): void {
    this.#unreported.add(story);
    this.#withheld++;
    if (this.#timer) return;
    this.#timer = setTimeout(this.reportNow, WINDOW_MS).unref();
    process.prependListener('exit', this.reportNow);
  }

  /** Takes a story that came out after all off the count, unless that has been reported. */
  uncount(story: object): void {
    if (this.#unreported.delete(story)) this.#withheld--;
  }

  /** Some of its lines are gone, so it stays on the count. */
  keepCounted(story: object): void {
    this.#unreported.delete(story);
  }

  readonly reportNow = (): void => {
    if (!this.#timer) return;
    const withheld = this.#withheld;
    clearTimeout(this.#timer);
    process.off('exit', this.reportNow);
    this.#timer = undefined;
    this.#withheld = 0;
    this.#unreported = new WeakSet();
    if (withheld > 0) this.#report(withheld);
  };
}
