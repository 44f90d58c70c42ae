import { titleOf, type Failure } from './failure.js';
import { foldTitle } from './raw-title.js';

export interface SavedOverflow {
  readonly waiting: Failure[];
  readonly counted: Failure[];
  readonly nameless: number;
}

const MAX_WAITING = 2000;
const MAX_TITLES = 4000;

/** Counts the failures that there is no room to keep, with one to stand for each of the commonest titles. */
export class Overflow {
  /** The latest, whose other lines may still come. */
  readonly waiting = new Map<number, Failure>();
  readonly #byTitle = new Map<string, Failure>();
  #nameless = 0;

  add(failure: Failure): void {
    if (this.waiting.set(failure.key, failure).size <= MAX_WAITING) return;
    for (const oldest of [...this.waiting.values()].slice(0, MAX_WAITING / 2)) this.#settle(oldest);
  }

  /** Ends the wait. `nameless` is how many in all named no request. */
  finish(): { counted: Failure[]; nameless: number } {
    for (const failure of this.waiting.values()) this.#settle(failure);
    return { counted: [...this.#byTitle.values()], nameless: this.#nameless };
  }

  save(): SavedOverflow {
    return {
      waiting: [...this.waiting.values()],
      counted: [...this.#byTitle.values()],
      nameless: this.#nameless,
    };
  }

  /** Those that still wait are the caller's to add. */
  absorb({ counted, nameless }: SavedOverflow): void {
    for (const failure of counted) this.#count(failure);
    this.#nameless += nameless;
  }

  #settle(failure: Failure): void {
    this.waiting.delete(failure.key);
    if (!failure.matched) return;
    if (failure.key < 0) this.#nameless++;
    this.#count(failure);
  }

  #count(failure: Failure): void {
    const title = foldTitle(titleOf(failure));
    const count = failure.count + (this.#byTitle.get(title)?.count ?? 0);
    if (this.#byTitle.set(title, { ...failure, count }).size <= MAX_TITLES) return;
    const rarestFirst = [...this.#byTitle].sort(([, a], [, b]) => a.count - b.count);
    for (const [rare] of rarestFirst.slice(0, MAX_TITLES / 2)) this.#byTitle.delete(rare);
  }
}
