import { isSummary } from '@log-message/item/internal';
import {
  isKnownTime,
  matcherOf,
  requestIds,
  toDialect,
  toFilter,
  type DialectFlags,
  type Filter,
  type FilterFlags,
  type ReadItem,
} from '@log-message/reader/internal';
import type { Tally } from './tally.js';
import type { Failure } from '../analysis/failure.js';
import { Failures, skimForFailures, type SavedFailures } from '../analysis/failures.js';
import { KeySet, type SavedKeys } from '../analysis/key-set.js';
import { Runs, type SavedRuns } from '../analysis/runs.js';
import type { Span } from '../analysis/time-buckets.js';
import { Traffic, type SavedTraffic } from '../analysis/traffic.js';
import { routeOf, statusOf } from '../analysis/titles.js';

export const MAX_FAILURES = 100_000;

interface Saved {
  readonly failures: SavedFailures;
  readonly requests: SavedKeys;
  readonly ungrouped: SavedKeys;
  readonly runs: SavedRuns;
  readonly traffic: SavedTraffic;
  readonly nameless: number;
  readonly span: Span;
}

/** The first reading for `logmsg failures`: which requests pass the filter, and which failed. */
export class FailureTally implements Tally<Saved> {
  /** Those with a line that passes the filter. */
  readonly requests = new KeySet();
  /** Failed requests that there was no room to keep. */
  readonly ungrouped = new KeySet();
  readonly runs = new Runs();
  readonly traffic = new Traffic();
  /** Requests that are one line with no id, as in an access log. */
  nameless = 0;
  readonly needs = ['error', 'trace'] as const;
  readonly span = { first: Infinity, last: -Infinity };
  readonly filter: Filter;
  readonly reading: Tally['reading'];
  readonly failures = new Failures({
    most: MAX_FAILURES,
    onFull: (key) => this.ungrouped.add(key),
  });
  readonly #matches: (item: ReadItem) => boolean;

  /** The restarts that an earlier reading found. A thread can't see those before its own part. */
  readonly #knownRuns: Runs;

  constructor({ runs, ...flags }: FilterFlags & DialectFlags & { runs?: SavedRuns }) {
    this.#knownRuns = new Runs(runs);
    const dialect = toDialect(flags);
    this.filter = toFilter(flags, dialect);
    this.#matches = matcherOf(this.filter.query);
    // A line that does not pass may still show that its request failed.
    this.reading = { dialect, skim: this.filter.query.where ? undefined : skimForFailures() };
  }

  add(item: ReadItem): void {
    const request = requestIds(item)[0];
    if (request) this.runs.note(item, request);
    const key = request && this.#knownRuns.keyOf(request, item.time);
    const matched = this.#matches(item);
    if (matched && key !== undefined) this.requests.add(key);
    if (matched && !request && (isSummary(item.data) || (statusOf(item.data) && routeOf(item.data))))
      this.nameless++;
    if (matched && isKnownTime(item.time)) this.#reach(item.time, item.time);
    if (matched) this.traffic.add(item.time, key);
    this.failures.note(item, request, key, 0, matched);
  }

  /** The failures that pass the filter. */
  chosen(): Failure[] {
    return [...this.failures.byKey.values()].filter(
      ({ key, matched }) => matched || (key >= 0 && this.requests.has(key)),
    );
  }

  save(): Saved {
    const { failures, requests, ungrouped, runs, traffic, nameless, span } = this;
    return {
      failures: failures.save(),
      requests: requests.save(),
      ungrouped: ungrouped.save(),
      runs: runs.save(),
      traffic: traffic.save(),
      nameless,
      span,
    };
  }

  buffersIn({ requests, ungrouped }: Saved): ArrayBuffer[] {
    return [requests.keys.buffer, ungrouped.keys.buffer];
  }

  absorb({ failures, requests, ungrouped, runs, traffic, nameless, span }: Saved): void {
    this.failures.absorb(failures);
    this.requests.absorb(requests);
    this.ungrouped.absorb(ungrouped);
    this.runs.absorb(runs);
    this.traffic.absorb(traffic);
    this.nameless += nameless;
    this.#reach(span.first, span.last);
  }

  #reach(first: number, last: number): void {
    if (first < this.span.first) this.span.first = first;
    if (last > this.span.last) this.span.last = last;
  }
}
