import type { Fields } from '@log-message/item';
import { isSummary } from '@log-message/item/internal';
import {
  isKnownTime,
  requestPaths,
  type ReadItem,
  type RequestId,
  type Skim,
} from '@log-message/reader/internal';
import { Echoes, type SavedEchoes } from './echoes.js';
import { causeOf, merge, messageOf, showsFailure, titleOf, type Failure } from './failure.js';
import { ioOf } from './io.js';
import { Overflow, type SavedOverflow } from './overflow.js';
import { foldTitle } from './raw-title.js';
import { RecentRoutes, type SavedRoutes } from './recent-routes.js';
import { requestFields } from './request-fields.js';
import { idHash } from './request-key.js';
import { OUTCOME_PATHS, routeOf, statusOf } from './titles.js';
import { WrongIo, type SavedWrongIo } from './wrong-io.js';

export interface SavedFailures {
  readonly byKey: Map<number, Failure>;
  readonly routes: SavedRoutes;
  readonly echoes: SavedEchoes;
  readonly overflow: SavedOverflow;
  readonly wrongIo: SavedWrongIo;
}

interface Bound {
  readonly most: number;
  /** Gets the key of each request that there was no room for. */
  onFull(key: number): void;
}

/** So many of each title are kept even past the bound, so that a rare or a late one is still seen. */
const KEPT_OF_A_TITLE = 300;
/** Past so many, more of a title's own numbers and ids would teach nothing, and would take much memory. */
const SPELLED_OF_A_TITLE = 5000;

/** What `Failures` needs of a line that shows no failure. */
export function skimForFailures(storyBy?: string): Skim {
  return {
    paths: [...requestPaths(storyBy), ...OUTCOME_PATHS, 'released', 'io', 'late'],
    unless: (fields: Fields) => fields.released !== undefined || statusOf(fields)! >= 500,
  };
}

/** Finds the requests that have a summary, an error or a status from 500, and the errors that belong to no request. */
export class Failures {
  readonly byKey = new Map<number, Failure>();
  readonly overflow = new Overflow();
  readonly wrongIo = new WrongIo();
  readonly #bound: Bound | undefined;
  readonly #titles = new Map<string, { title: string; folded: string; count: number }>();
  readonly #echoes = new Echoes((echo, summary, isSameError) => this.#dropEcho(echo, summary, isSameError));
  /** A failure's own line may not name its route. */
  #routes = new RecentRoutes();
  #nameless = 0;

  constructor(bound?: Bound) {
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
    const { data, time, reading } = item;
    if (ioOf(data) && !isSummary(data)) {
      if (key !== undefined) this.wrongIo.note(item, key);
      return;
    }
    let route = routeOf(data);
    if (route !== undefined && request) this.#routes.add(routeKey(item, request, key!), route);
    if (!showsFailure(item)) return;
    const reason = isSummary(data) ? (data!.reason as string) : undefined;
    const cause = causeOf(item);
    // A request with a cause is not named by its route, and many are kept.
    if (request && cause) route = undefined;
    else if (request && (reason === undefined || route === undefined))
      route = this.#routes.get(routeKey(item, request, key!)) ?? route;
    const failure: Failure = {
      key: key ?? -1,
      time,
      source: reading.source,
      at,
      reason,
      cause,
      status: statusOf(data),
      route,
      matched,
      fields: request && requestFields(item, request).join('\n'),
      process: request?.process,
      text: request || isKnownTime(time) ? undefined : messageOf(item),
      count: 1,
    };
    this.#add(failure);
    this.#echoes.note(item, failure);
  }

  save(): SavedFailures {
    return {
      byKey: this.byKey,
      routes: this.#routes.save(),
      echoes: this.#echoes.save(),
      overflow: this.overflow.save(),
      wrongIo: this.wrongIo.save(),
    };
  }

  absorb({ byKey, routes, echoes, overflow, wrongIo }: SavedFailures): void {
    for (const failure of [...byKey.values(), ...overflow.waiting]) {
      const earlier = failure.cause ? undefined : this.#routes.get(failure.key);
      failure.route = failure.reason === undefined ? (earlier ?? failure.route) : (failure.route ?? earlier);
      this.#add(failure);
    }
    this.overflow.absorb(overflow);
    this.wrongIo.absorb(wrongIo);
    this.#echoes.absorb(echoes);
    this.#routes = new RecentRoutes(routes);
  }

  #find(key: number): Failure | undefined {
    return this.byKey.get(key) ?? this.overflow.waiting.get(key);
  }

  #add(failure: Failure): void {
    if (failure.key < 0) failure.key = -++this.#nameless;
    const known = this.#find(failure.key);
    if (known) return merge(known, failure);
    const title = titleOf(failure);
    const folded = foldTitle(title);
    const same = this.#titles.get(folded) ?? { title, folded, count: 0 };
    // One string for all of a title.
    if (failure.cause && title === same.title) failure.cause.title = same.title;
    else if (failure.cause && same.count >= SPELLED_OF_A_TITLE) failure.cause.title = same.folded;
    const [size, most] = [this.byKey.size, this.#bound?.most ?? Infinity];
    if (size >= most * 1.25 || (size >= most && same.count >= KEPT_OF_A_TITLE)) {
      if (failure.key >= 0) this.#bound!.onFull(failure.key);
      return this.overflow.add(failure);
    }
    if (same.count++ === 0) this.#titles.set(folded, same);
    this.byKey.set(failure.key, failure);
  }

  #dropEcho(echo: Failure, summary: Failure, isSameError: boolean): void {
    if (!this.byKey.delete(echo.key)) this.overflow.waiting.delete(echo.key);
    const { title, weight } = echo.cause!;
    // The program's own line may have the stack that the summary lacks.
    if (isSameError && weight > summary.cause!.weight) Object.assign(summary.cause!, { title, weight });
    const request = this.#find(summary.key);
    if (request) request.matched ||= echo.matched;
  }
}

/** Each service of a trace has a route of its own. */
function routeKey({ reading }: ReadItem, { path }: RequestId, key: number): number {
  return path.includes('trace') ? key - idHash(reading.source) : key;
}
