import { warn } from '@log-message/base/internal';
import { unslice, unsliced } from '@log-message/item/internal';
import type { Scope } from '../scopes/scope.js';
import type { SpareLines } from '../scopes/total-bound.js';
import { telemetryContext } from './trace.js';

/** What the heap pays for a scope apart from its lines. */
export const SCOPE_COST = 1500;

interface Entry {
  /** Undefined once it has been taken. */
  scope: Scope | undefined;
  readonly cost: number;
  readonly until: number;
  next: Entry | undefined;
  nextOfTrace: Entry | undefined;
  /** Kept in a trace's first entry. */
  lastOfTrace: Entry | undefined;
}

/** Scopes that have succeeded, whose lines wait to see whether their trace fails elsewhere. */
export class Lingering implements SpareLines {
  cost = 0;
  readonly #root: Scope;
  readonly #byTrace = new Map<string, Entry>();
  #oldest: Entry | undefined;
  #newest: Entry | undefined;
  #hasWarned = false;

  /** `root` counts the lines that are dropped early. */
  constructor(root: Scope) {
    this.#root = root;
  }

  add(scope: Scope, until: number): void {
    // The request is gone, and its lines must not keep its stores, or long texts that theirs were cut from.
    for (const line of scope.lines.all()) {
      line.context &&= line.context(telemetryContext);
      line.message = unsliced(line.message);
      unslice(line.kept);
    }
    const cost = scope.lines.cost + SCOPE_COST;
    const entry: Entry = {
      scope,
      cost,
      until,
      next: undefined,
      nextOfTrace: undefined,
      lastOfTrace: undefined,
    };
    this.cost += cost;
    if (this.#oldest) this.#newest!.next = entry;
    else this.#oldest = entry;
    this.#newest = entry;
    const { id } = scope.shared.trace!;
    const first = this.#byTrace.get(id);
    if (first) first.lastOfTrace = (first.lastOfTrace ?? first).nextOfTrace = entry;
    else this.#byTrace.set(id, entry);
  }

  /** Removes those of a trace, and returns them as they ended. */
  take(id: string): Scope[] {
    const scopes: Scope[] = [];
    for (let entry = this.#byTrace.get(id); entry; entry = entry.nextOfTrace) {
      scopes.push(entry.scope!);
      this.cost -= entry.cost;
      entry.scope = undefined;
    }
    this.#byTrace.delete(id);
    return scopes;
  }

  expire(now: number): void {
    while (this.#oldest && this.#oldest.until <= now) this.#dropOldest();
  }

  shrinkTo(cost: number): void {
    let count = 0;
    while (this.#oldest && this.cost > cost) count += this.#dropOldest();
    this.#root.lines.countReportedDrops(count);
    if (count === 0 || this.#hasWarned) return;
    this.#hasWarned = true;
    warn(
      'LOG_DROPPED',
      '{count} lines of scopes that succeeded were dropped before lingerMs was over, so a failure elsewhere may miss them. Raise maxTotalBytes, or lower lingerMs; log.dropped counts on',
      { count },
    );
  }

  /** Returns how many lines went. */
  #dropOldest(): number {
    const { scope, cost, next, nextOfTrace, lastOfTrace } = this.#oldest!;
    this.#oldest = next;
    if (!next) this.#newest = undefined;
    if (!scope) return 0;
    this.cost -= cost;
    const { id } = scope.shared.trace!;
    if (nextOfTrace) this.#byTrace.set(id, Object.assign(nextOfTrace, { lastOfTrace }));
    else this.#byTrace.delete(id);
    const { count } = scope.lines;
    scope.lines.clear();
    return count;
  }
}
