import { isKnownTime, ReadItem, requestIds, type Reading } from '@log-message/reader/internal';
import { Failures } from '../../analysis/failures.js';
import { idHash } from '../../analysis/request-key.js';
import { Runs } from '../../analysis/runs.js';
import { Column } from './column.js';
import { Dictionary } from './dictionary.js';
import type { Segment } from './segment.js';
import { TimeOrder } from './time-order.js';

/** What a query sees of an item's level. */
export interface LevelEntry {
  readonly level: string;
  readonly levelAliases?: readonly string[];
}

const SORT_EVERY = 50_000;
/** The pieces that were still unfinished at a source's end come last, and so out of order. */
const UNORDERED_TAIL = 64;

/** Where each item is, and what the quick filters need of it: about 55 bytes, and no text. An id is a position here. */
export class LogIndex {
  readonly segments: Segment[] = [];
  readonly times = new Column(Float64Array);
  readonly levels = new Column(Uint16Array);
  readonly tags = new Column(Uint16Array);
  /** The key of the nearest request id, and the hash of the furthest, which is a trace's. */
  readonly requests = new Column(Float64Array);
  readonly traces = new Column(Uint32Array);
  readonly ends = new Column(Float64Array);
  readonly lengths = new Column(Uint32Array);
  readonly levelNames = new Dictionary<LevelEntry>();
  readonly tagNames = new Dictionary<string>();
  readonly failures = new Failures();
  readonly runs = new Runs();
  readonly order = new TimeOrder(this.times);
  readonly storyBy: string | undefined;
  earliest = Infinity;
  latest = -Infinity;
  readonly #lines = new Column(Uint32Array);
  readonly #nths = new Column(Uint32Array);
  readonly #segmentNumbers = new Column(Uint16Array);

  constructor(storyBy: string | undefined) {
    this.storyBy = storyBy;
  }

  get size(): number {
    return this.times.length;
  }

  add(segment: Segment, items: readonly ReadItem[]): void {
    const number = this.segments.lastIndexOf(segment);
    for (const item of items) {
      const { place, nth, levelAliases } = item.reading;
      const { time, level, tag } = item;
      const id = this.size;
      const ids = requestIds(item, this.storyBy);
      if (ids[0]) this.runs.note(item, ids[0]);
      const key = ids[0] && this.runs.keyOf(ids[0], time);
      segment.ids.push(id);
      this.times.push(time);
      this.levels.push(
        this.levelNames.numberOf(levelAliases?.length ? `${level}\n${levelAliases[0]}` : level, {
          level,
          levelAliases,
        }),
      );
      this.tags.push(this.tagNames.numberOf(tag, tag));
      this.ends.push(place!.end);
      this.lengths.push(place!.end - place!.start);
      this.#lines.push(place!.line);
      // Most logs never fill these.
      if (key) this.requests.set(id, key);
      if (ids[1]) this.traces.set(id, idHash(ids.at(-1)!.id));
      if (nth) this.#nths.set(id, nth);
      if (number) this.#segmentNumbers.set(id, number);
      this.failures.note(item, ids[0], key, id);
      if (isKnownTime(time) && time < this.earliest) this.earliest = time;
      if (isKnownTime(time) && time > this.latest) this.latest = time;
    }
    if (this.order.unsorted > SORT_EVERY) this.order.ids();
  }

  /** The item, read again from its file. */
  item(id: number): ReadItem {
    const segment = this.segments[this.#segmentNumbers.get(id)]!;
    const end = this.ends.get(id);
    const items = segment.itemsIn(end - this.lengths.get(id), end);
    const item = items[this.#nths.get(id)] ?? items.at(-1);
    const reading: Reading = item?.reading ?? { source: segment.reader.options.name };
    const line = this.#lines.get(id);
    // Read alone, a line lacks what it took from the lines before it.
    const init = {
      ...(item ?? { message: '(no longer in the file)' }),
      id: typeof reading.object?.logmsg === 'number' ? item!.id : line,
      time: this.times.get(id),
      level: this.levelNames.values[this.levels.get(id)]?.level ?? item?.level ?? 'log',
      tag: this.tagNames.values[this.tags.get(id)] ?? item?.tag ?? 'NONE',
    };
    return new ReadItem(init, { ...reading, place: { line, start: end - this.lengths.get(id), end } });
  }

  /** The id of the segment's `nth` item that ends at `end`. */
  idAt({ ids }: Segment, end: number, nth: number): number | undefined {
    let [low, high] = [0, ids.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.ends.get(ids.get(middle)) < end) low = middle + 1;
      else high = middle;
    }
    const endsThere = (at: number): boolean => at < ids.length && this.ends.get(ids.get(at)) === end;
    if (endsThere(low + nth)) return ids.get(low + nth);
    for (let at = Math.max(0, ids.length - UNORDERED_TAIL); at < ids.length; at++)
      if (endsThere(at)) return ids.get(at);
    return undefined;
  }
}
