import {
  newest,
  requestIds,
  requestNeedle,
  Requests,
  type ItemTest,
  type ReadItem,
  type RequestId,
} from '@log-message/reader/internal';
import { Runs } from '../analysis/runs.js';
import type { Batches } from '../sources/source.js';
import type { Line, Picker } from './picker.js';

/** While following, how many lines wait to see whether their request gets a match. */
const MAX_WAITING = 50_000;

/** Picks every line of each request that has a match. */
export class StoryPicker implements Picker {
  readonly done = false;
  /** Matches that name no request. */
  unnamed = 0;
  /** How many more matches `pick` may take up by itself. */
  wanted = 0;
  readonly #matches: (item: ReadItem) => boolean;
  readonly #path: string | undefined;
  readonly #requests = new Requests();
  readonly #runs = new Runs();
  /** Matches with an id that a restart would give to another request, until the restarts are known. */
  readonly #counted: { ids: RequestId[]; time: number }[] = [];
  readonly #alone = new Set<string>();
  readonly #waiting: Map<string, ReadItem[]> | undefined;
  #waitingCount = 0;

  constructor(matches: (item: ReadItem) => boolean, path: string | undefined, follow: boolean) {
    this.#matches = matches;
    this.#path = path;
    this.#waiting = follow ? new Map() : undefined;
  }

  /** Notes the `first` or the `final` matches of an earlier pass, which has the `EARLY_LINES` too. */
  async expect(batches: Batches, first: number, final: number | undefined): Promise<void> {
    const matches = this.#matchesIn(batches);
    if (final !== undefined) for (const item of await newest(matches, final)) this.#expect(item);
    else {
      this.wanted = first;
      for await (const batch of matches) {
        for (const item of batch.slice(0, this.wanted)) {
          this.#expect(item);
          this.wanted--;
        }
        // A later restart would end a counted request's story.
        if (this.wanted === 0 && this.#counted.length === 0) break;
      }
    }
    for (const { ids, time } of this.#counted.splice(0)) this.#requests.add(this.#runs.inRun(ids, time));
  }

  /** The test for the lines of the requests that are expected. Undefined if it would save no time. */
  expected(): Required<ItemTest> | undefined {
    const needle = requestNeedle((id) => this.#requests.hasId(id), this.#path);
    return needle && { needle, test: (item) => this.#requests.has(this.#idsOf(item)) };
  }

  pick(batch: readonly ReadItem[]): Line[] {
    const lines: Line[] = [];
    for (const item of batch) {
      if (this.#waiting) this.#noteRun(item);
      const ids = this.#idsOf(item);
      if (!this.#requests.has(ids) && !(this.#alone.size > 0 && this.#alone.delete(keyOf(item)))) {
        if (this.wanted === 0 || !this.#matches(item)) {
          this.#wait(item, ids);
          continue;
        }
        this.wanted--;
        if (ids.length === 0) this.unnamed++;
        this.#requests.add(ids);
        for (const earlier of this.#release(ids)) lines.push({ item: earlier, matched: true });
      }
      lines.push({ item, matched: true });
    }
    return lines;
  }

  async *#matchesIn(batches: Batches): Batches {
    for await (const batch of batches) {
      for (const item of batch) this.#noteRun(item);
      yield batch.filter((item) => this.#matches(item));
    }
  }

  /** A match with no request is noted only if `pick` won't take it up. */
  #expect(item: ReadItem): void {
    const ids = requestIds(item, this.#path);
    if (ids.some(({ process }) => process !== undefined)) this.#counted.push({ ids, time: item.time });
    else this.#requests.add(ids);
    if (ids.length > 0 || this.wanted === Infinity) return;
    this.unnamed++;
    this.#alone.add(keyOf(item));
  }

  #idsOf(item: ReadItem): RequestId[] {
    return this.#runs.inRun(requestIds(item, this.#path), item.time);
  }

  #noteRun(item: ReadItem): void {
    const [nearest] = requestIds(item, this.#path);
    if (nearest) this.#runs.note(item, nearest);
  }

  #wait(item: ReadItem, [nearest]: RequestId[]): void {
    const waiting = this.#waiting;
    if (!waiting || !nearest) return;
    (waiting.get(nearest.id) ?? waiting.set(nearest.id, []).get(nearest.id)!).push(item);
    if (++this.#waitingCount <= MAX_WAITING) return;
    // Many at once, as finding the oldest entry of a map slows with each one deleted.
    for (const id of waiting.keys()) {
      if (this.#waitingCount < MAX_WAITING * 0.9) break;
      this.#take(id);
    }
  }

  #release(ids: RequestId[]): ReadItem[] {
    const released: ReadItem[] = [];
    for (const item of ids.flatMap(({ id }) => this.#take(id))) {
      const own = this.#idsOf(item);
      if (this.#requests.has(own)) released.push(item);
      else this.#wait(item, own);
    }
    return released.sort((a, b) => a.time - b.time);
  }

  #take(id: string): ReadItem[] {
    const items = this.#waiting?.get(id) ?? [];
    this.#waiting?.delete(id);
    this.#waitingCount -= items.length;
    return items;
  }
}

function keyOf(item: ReadItem): string {
  const { source, place, nth } = item.reading;
  return [source, place?.end, nth, item.id].join();
}
