import { isKnownTime } from '@log-message/reader/internal';

interface Sample {
  /** The first time of each key that is below `below`. */
  readonly times: Map<number, number>;
  below: number;
}

export interface SavedTraffic {
  readonly requests: Sample;
  readonly lines: Sample;
}

const ALL = 2 ** 53;
const MAX_SAMPLE = 4096;
const GOLDEN = 0.6180339887498949;

/** When a log's requests came, by a fair sample of them. */
export class Traffic {
  readonly #requests: Sample = { times: new Map(), below: ALL };
  readonly #lines: Sample = { times: new Map(), below: ALL };
  #step = 0;

  /** Notes a line, with its request's key if it has one. */
  add(time: number, key: number | undefined): void {
    if (!isKnownTime(time)) return;
    // Nearly all are turned away here, before a call has to box their numbers.
    if (key && key < this.#requests.below) offer(this.#requests, key, time);
    this.#step += GOLDEN;
    if (this.#step >= 1) this.#step--;
    if (this.#step * ALL < this.#lines.below) offer(this.#lines, this.#step * ALL, time);
  }

  /** Gives the share of the requests that began before a time. Where only failures have ids, lines stand in for requests. */
  sharesBefore(hasFailed: (key: number) => boolean): (time: number) => number {
    const showsSuccesses = [...this.#requests.times.keys()].some((key) => !hasFailed(key));
    const times = [...(showsSuccesses ? this.#requests : this.#lines).times.values()];
    return (time) => times.filter((each) => each < time).length / times.length || 0;
  }

  save(): SavedTraffic {
    return { requests: this.#requests, lines: this.#lines };
  }

  absorb({ requests, lines }: SavedTraffic): void {
    join(this.#requests, requests);
    // Each thread counts its lines from the start, so their keys must be told apart.
    const shift = (key: number): number => (key + lines.below * GOLDEN * this.#step) % lines.below;
    join(this.#lines, {
      ...lines,
      times: new Map([...lines.times].map(([key, time]) => [shift(key), time])),
    });
  }
}

function offer(sample: Sample, key: number, time: number): void {
  if (key >= sample.below || sample.times.get(key)! <= time) return;
  if (sample.times.set(key, time).size > MAX_SAMPLE) keepBelow(sample, sample.below / 2);
}

function join(sample: Sample, other: Sample): void {
  keepBelow(sample, Math.min(sample.below, other.below));
  for (const [key, time] of other.times) offer(sample, key, time);
}

function keepBelow(sample: Sample, below: number): void {
  sample.below = below;
  for (const key of sample.times.keys()) if (key >= below) sample.times.delete(key);
}
