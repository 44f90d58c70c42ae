import { fieldText, isSummary } from '@log-message/item/internal';
import {
  isKnownTime,
  toDialect,
  toFilter,
  valuesAt,
  type DialectFlags,
  type Filter,
  type FilterFlags,
  type ReadItem,
} from '@log-message/reader/internal';
import { foldText } from '../analysis/fold.js';
import { errorOf } from '../analysis/error-title.js';
import { Frequencies, type SavedFrequencies } from '../analysis/frequencies.js';
import { Histogram, type SavedHistogram } from '../analysis/histogram.js';
import { foldTitle } from '../analysis/raw-title.js';
import { plainTitle, routeOf, statusOf } from '../analysis/titles.js';
import type { Tally } from './tally.js';

export interface StatsWanted extends FilterFlags, DialectFlags {
  by?: string;
  json?: boolean;
}

interface Saved {
  readonly total: number;
  readonly counters: SavedFrequencies[];
  readonly histogram: SavedHistogram;
}

export class StatsTally implements Tally<Saved> {
  total = 0;
  /** Each text of `by` starts with `"` if it was a string, and otherwise with a space. */
  readonly counters = {
    levels: new Frequencies(),
    tags: new Frequencies(),
    messages: new Frequencies(),
    by: new Frequencies(),
  };
  readonly histogram = new Histogram();
  readonly filter: Filter;
  readonly reading: Tally['reading'];
  readonly #wanted: StatsWanted;

  constructor(wanted: StatsWanted) {
    const dialect = toDialect(wanted);
    this.#wanted = wanted;
    this.filter = toFilter(wanted, dialect);
    const paths = wanted.by === undefined ? ['released'] : ['released', wanted.by];
    const { query, needles } = this.filter;
    this.reading = {
      dialect,
      query,
      needles,
      skim: { paths, unless: ({ released }) => released !== undefined },
    };
  }

  add(item: ReadItem): void {
    const { levels, tags, messages, by } = this.counters;
    const { by: path, json } = this.#wanted;
    const message = item.reading.shown?.split('\n', 1)[0] || item.message;
    this.total++;
    levels.add(item.level);
    tags.add(item.tag);
    if (json) messages.add(message);
    else if (isSummary(item.data)) messages.add(summaryText(item));
    else messages.add(foldText(message.trimStart()), 1, message);
    if (isKnownTime(item.time)) this.histogram.add(item.time);
    const value = path === undefined ? undefined : valuesAt(item, path)[0];
    if (value !== undefined) by.add(typeof value === 'string' ? `"${value}` : ` ${fieldText(value)}`);
  }

  save(): Saved {
    const counters = Object.values(this.counters).map((counter) => counter.save());
    return { total: this.total, counters, histogram: this.histogram.save() };
  }

  absorb({ total, counters, histogram }: Saved): void {
    this.total += total;
    Object.values(this.counters).forEach((counter, at) => counter.absorb(counters[at]!));
    this.histogram.absorb(histogram);
  }
}

function summaryText(item: ReadItem): string {
  const reason = item.data!.reason as string;
  const error = errorOf(item)?.title;
  return `Released, ${error ? `${reason}: ${foldTitle(error)}` : plainTitle(reason, statusOf(item.data), routeOf(item.data))}`;
}
