import type { Fields } from '@log-message/item';
import { isSummary } from '@log-message/item/internal';
import { requestPaths, type ReadItem, type RequestId, type Skim } from '@log-message/reader/internal';
import { requestFields } from '../log/command-line.js';
import { errorOf, isErrorLevel, OUTCOME_PATHS, plainTitle, routeOf, statusOf } from './titles.js';

/** A request that failed, or an error that belongs to none. */
export interface Failure {
  /** These three are of the summary that `hold` wrote, or else of the first line that showed the failure. */
  time: number;
  at: number;
  reason: string | undefined;
  error: string | undefined;
  weight: number;
  status: number | undefined;
  route: string | undefined;
  /** One of its failing lines passed the filter. */
  matched: boolean;
  /** The values of `--field` that pick its request, on a line each. Undefined if it names none. */
  readonly fields: string | undefined;
}

export interface SavedFailures {
  readonly byKey: Map<number, Failure>;
  readonly routes: Map<number, string>[];
}

/** A scope that was released for one of these has not failed itself. */
const SUCCEEDED: readonly unknown[] = ['sampled', 'asked', 'trace'];
const REMEMBERED_ROUTES = 20_000;
/** So many of each kind are kept even past the bound, so that a rare or a late one is still seen. */
const KEPT_OF_A_KIND = 300;

/** What `Failures` needs of a line that shows no failure. */
export function skimForFailures(storyBy?: string): Skim {
  return {
    paths: [...requestPaths(storyBy), ...OUTCOME_PATHS, 'released'],
    unless: (fields: Fields) => fields.released !== undefined || statusOf(fields)! >= 500,
  };
}

export function titleOf({ error, reason = 'failed', status, route }: Failure): string {
  return error ?? plainTitle(reason, status, route);
}

/** Finds the requests that have a summary, an error or a status from 500. */
export class Failures {
  /** One that names no request has a key below 0. */
  readonly byKey = new Map<number, Failure>();
  /** Gets each that there was no room for. */
  readonly #bound: { readonly most: number; onFull(key: number, failure: Failure): void } | undefined;
  readonly #kinds = new Map<string, { title: string; count: number }>();
  /** Of the latest requests, as a failure's own line may not name its route. */
  #routes = [new Map<number, string>(), new Map<number, string>()];

  constructor(bound?: { most: number; onFull(key: number, failure: Failure): void }) {
    this.#bound = bound;
  }

  /** `at` is the caller's own number for the item. */
  note(
    item: ReadItem,
    request: RequestId | undefined,
    key: number | undefined,
    at: number,
    matched = true,
  ): void {
    const { data } = item;
    const route = routeOf(data);
    if (route !== undefined && key !== undefined) this.#noteRoute(key, route);
    const [isError, summarizes, status] = [isErrorLevel(item), isSummary(data), statusOf(data)];
    if (!isError && (summarizes ? SUCCEEDED.includes(data!.reason) : !(status! >= 500))) return;
    const told = errorOf(item);
    this.#add(key, {
      time: item.time,
      at,
      reason: summarizes ? (data!.reason as string) : undefined,
      error: told?.title,
      weight: told?.weight ?? 0,
      status,
      route,
      matched,
      fields: request && requestFields(item, request).join('\n'),
    });
  }

  save(): SavedFailures {
    return { byKey: this.byKey, routes: this.#routes };
  }

  absorb({ byKey, routes }: SavedFailures): void {
    for (const [key, failure] of byKey) this.#add(key < 0 ? undefined : key, failure);
    this.#routes = routes;
  }

  #noteRoute(key: number, route: string): void {
    if (this.#routes[0]!.size === REMEMBERED_ROUTES) this.#routes = [new Map(), this.#routes[0]!];
    // A later one may be that of a call which the request made.
    if (!this.#routes[0]!.has(key)) this.#routes[0]!.set(key, route);
  }

  #add(key: number | undefined, failure: Failure): void {
    if (key !== undefined && (failure.reason === undefined || failure.route === undefined))
      failure.route = this.#routes[1]!.get(key) ?? this.#routes[0]!.get(key) ?? failure.route;
    const known = key === undefined ? undefined : this.byKey.get(key);
    if (known) return merge(known, failure);
    const title = titleOf(failure);
    const kind = this.#kinds.get(title) ?? { title, count: 0 };
    const [size, most] = [this.byKey.size, this.#bound?.most ?? Infinity];
    if (size >= most * 1.25 || (size >= most && kind.count >= KEPT_OF_A_KIND))
      return this.#bound!.onFull(key ?? -1, failure);
    if (kind.count++ === 0) this.#kinds.set(title, kind);
    // One string for all of a kind.
    failure.error &&= kind.title;
    this.byKey.set(key ?? -size - 1, failure);
  }
}

function merge(known: Failure, later: Failure): void {
  const { time, at, reason, error, weight, status, route } = later;
  if (weight > known.weight) Object.assign(known, { error, weight });
  if (reason !== undefined) Object.assign(known, { time, at, reason, route: route ?? known.route });
  known.status = status ?? known.status;
  known.route ??= route;
  known.matched ||= later.matched;
}
