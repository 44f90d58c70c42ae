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
import type { Tally } from '../tally/tally.js';
import { Failures, skimForFailures, type Failure, type SavedFailures } from './failures.js';
import { KeySet, type SavedKeys } from './key-set.js';
import type { Span } from './kinds.js';
import { requestKey } from './request-key.js';
import { routeOf, statusOf } from './titles.js';

export const MAX_FAILURES = 100_000;

interface Saved {
  readonly failures: SavedFailures;
  readonly requests: SavedKeys;
  readonly ungrouped: SavedKeys;
  readonly ungroupedErrors: number;
  readonly nameless: number;
  readonly span: Span;
}

/** The first reading for `logmsg failures`: which requests pass the filter, and which failed. */
export class FailureTally implements Tally<Saved> {
  /** Those with a line that passes the filter. */
  readonly requests = new KeySet();
  /** Failed requests, and other errors, that there was no room to group. */
  readonly ungrouped = new KeySet();
  ungroupedErrors = 0;
  /** Requests that are one line with no id, as in an access log. */
  nameless = 0;
  readonly needs = ['error', 'trace'] as const;
  readonly span = { first: Infinity, last: -Infinity };
  readonly filter: Filter;
  readonly reading: Tally['reading'];
  readonly failures = new Failures({
    most: MAX_FAILURES,
    onFull: (key, { matched }) =>
      key >= 0 ? this.ungrouped.add(key) : (this.ungroupedErrors += Number(matched)),
  });
  readonly #matches: (item: ReadItem) => boolean;

  constructor(flags: FilterFlags & DialectFlags) {
    const dialect = toDialect(flags);
    this.filter = toFilter(flags, dialect);
    this.#matches = matcherOf(this.filter.query);
    // A line that does not pass may still show that its request failed.
    this.reading = { dialect, skim: this.filter.query.where ? undefined : skimForFailures() };
  }

  add(item: ReadItem): void {
    const request = requestIds(item)[0];
    const key = request && requestKey(request);
    const matched = this.#matches(item);
    if (matched && key !== undefined) this.requests.add(key);
    if (matched && !request && (isSummary(item.data) || (statusOf(item.data) && routeOf(item.data))))
      this.nameless++;
    if (matched && isKnownTime(item.time)) this.#reach(item.time, item.time);
    this.failures.note(item, request, key, 0, matched);
  }

  /** The failures that pass the filter. */
  chosen(): [key: number, failure: Failure][] {
    return [...this.failures.byKey].filter(
      ([key, { matched }]) => matched || (key >= 0 && this.requests.has(key)),
    );
  }

  save(): Saved {
    const { failures, requests, ungrouped, ungroupedErrors, nameless, span } = this;
    return {
      failures: failures.save(),
      requests: requests.save(),
      ungrouped: ungrouped.save(),
      ungroupedErrors,
      nameless,
      span,
    };
  }

  absorb({ failures, requests, ungrouped, ungroupedErrors, nameless, span }: Saved): void {
    this.failures.absorb(failures);
    this.requests.absorb(requests);
    this.ungrouped.absorb(ungrouped);
    this.ungroupedErrors += ungroupedErrors;
    this.nameless += nameless;
    this.#reach(span.first, span.last);
  }

  #reach(first: number, last: number): void {
    if (first < this.span.first) this.span.first = first;
    if (last > this.span.last) this.span.last = last;
  }
}
