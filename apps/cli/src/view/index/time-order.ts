import { Column } from './column.js';

/** The ids of items, oldest first, and at a tie as they came. */
export class TimeOrder {
  readonly #times: Column<Float64Array>;
  readonly #ids = new Column(Uint32Array);

  constructor(times: Column<Float64Array>) {
    this.#times = times;
  }

  get unsorted(): number {
    return this.#times.length - this.#ids.length;
  }

  /** Merges the new items in from the back, so a log that is nearly in order costs little. */
  ids(): Uint32Array {
    const times = this.#times.values;
    const sorted = this.#ids.length;
    const added = Array.from({ length: this.unsorted }, (_, at) => sorted + at).sort(
      (a, b) => times[a]! - times[b]!,
    );
    if (added.length > 0) this.#ids.set(this.#times.length - 1, 0);
    const ids = this.#ids.values;
    for (let [old, next, to] = [sorted - 1, added.length - 1, this.#ids.length - 1]; next >= 0; to--)
      ids[to] = old >= 0 && times[ids[old]!]! > times[added[next]!]! ? ids[old--]! : added[next--]!;
    return ids.subarray(0, this.#ids.length);
  }
}
