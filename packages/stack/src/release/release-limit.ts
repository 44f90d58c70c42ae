const WINDOW_MS = 1000;

/** Allows so many releases a second, and has the number of those it refused reported. */
export class ReleaseLimit {
  readonly #limit: number;
  readonly #report: (withheld: number) => void;
  #windowStart = -Infinity;
  #used = 0;
  #withheld = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(limit: number, report: (withheld: number) => void) {
    this.#limit = limit;
    this.#report = report;
  }

  /** Takes one release, unless `share` of this second's have gone. */
  take(share = 1): boolean {
    const now = Date.now();
    if (now >= this.#windowStart + WINDOW_MS || now < this.#windowStart) {
      this.#windowStart = now;
      this.#used = 0;
    }
    if (this.#used >= this.#limit * share) return false;
    this.#used++;
    return true;
  }

  /** Counts a story. The count is reported within a second, or when the process ends. */
  withhold(): void {
    if (this.#withheld++ > 0) return;
    this.#timer = setTimeout(this.reportNow, WINDOW_MS).unref();
    process.prependListener('exit', this.reportNow);
  }

  readonly reportNow = (): void => {
    const withheld = this.#withheld;
    if (withheld === 0) return;
    this.#withheld = 0;
    clearTimeout(this.#timer);
    process.off('exit', this.reportNow);
    this.#report(withheld);
  };
}
