const MAX_BUCKETS = 24;
/** From a second to a day. Each width is a multiple of the last, so buckets merge exactly. */
const GROWTH = [5, 3, 4, 5, 3, 4, 3, 2, 4];

export interface SavedHistogram {
  readonly ends: number[];
  readonly buckets: [start: Date, count: number][];
}

/** Counts times in buckets that widen as the span grows. */
export class Histogram {
  widthMs = 1000;
  #steps = 0;
  #counts = new Map<number, number>();
  #earliest = Infinity;
  #latest = -Infinity;

  add(time: number): void {
    if (time < this.#earliest || time > this.#latest) this.#reach(time);
    this.#count(time, 1);
  }

  save(): SavedHistogram {
    return { ends: this.#counts.size > 0 ? [this.#earliest, this.#latest] : [], buckets: this.buckets() };
  }

  absorb({ ends, buckets }: SavedHistogram): void {
    for (const time of ends) this.#reach(time);
    for (const [start, count] of buckets) this.#count(start.getTime(), count);
  }

  /** Every bucket from the first time to the last, empty ones too. */
  buckets(): [start: Date, count: number][] {
    const buckets: [Date, number][] = [];
    for (let bucket = this.#bucketOf(this.#earliest); bucket <= this.#bucketOf(this.#latest); bucket++) {
      buckets.push([new Date(bucket * this.widthMs), this.#counts.get(bucket) ?? 0]);
    }
    return buckets;
  }

  #reach(time: number): void {
    this.#earliest = Math.min(this.#earliest, time);
    this.#latest = Math.max(this.#latest, time);
    while (this.#bucketOf(this.#latest) - this.#bucketOf(this.#earliest) >= MAX_BUCKETS) this.#widen();
  }

  #bucketOf(time: number): number {
    return Math.floor(time / this.widthMs);
  }

  #count(time: number, count: number): void {
    const bucket = this.#bucketOf(time);
    this.#counts.set(bucket, (this.#counts.get(bucket) ?? 0) + count);
  }

  #widen(): void {
    const [counts, widthMs] = [this.#counts, this.widthMs];
    this.widthMs *= GROWTH[this.#steps++] ?? 2;
    this.#counts = new Map();
    for (const [bucket, count] of counts) this.#count(bucket * widthMs, count);
  }
}
