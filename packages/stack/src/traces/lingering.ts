import type { Scope } from '../scopes/scope.js';

/** What the heap pays for a scope apart from its lines. */
export const SCOPE_COST = 1500;

interface Entry {
  /** Undefined once it has been taken. */
  scope: Scope | undefined;
  readonly id: string;
  readonly cost: number;
  readonly until: number;
  next: Entry | undefined;
  nextOfTrace: Entry | undefined;
  /** Kept in a trace's first entry. */
  lastOfTrace: Entry | undefined;
}

/** Scopes that have succeeded, whose lines wait to see whether their trace fails elsewhere. */
export class Lingering {
  /** What they count towards `maxTotalBytes`. */
  cost = 0;
  #oldest: Entry | undefined;
  #newest: Entry | undefined;
  readonly #byTrace = new Map<string, Entry>();

  add(scope: Scope, id: string, until: number): void {
    const cost = scope.lines.cost + SCOPE_COST;
    const entry: Entry = {
      scope,
      id,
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
    while (this.#oldest && this.#oldest.until <= now) this.#shift()?.lines.clear();
  }

  /** Drops the oldest until the rest cost no more than this. Returns how many lines went. */
  shrinkTo(cost: number): number {
    let dropped = 0;
    while (this.#oldest && this.cost > cost) {
      const lines = this.#shift()?.lines;
      dropped += lines?.count ?? 0;
      lines?.clear();
    }
    return dropped;
  }

  #shift(): Scope | undefined {
    const { scope, id, cost, next, nextOfTrace, lastOfTrace } = this.#oldest!;
    this.#oldest = next;
    if (!next) this.#newest = undefined;
    if (!scope) return undefined;
    this.cost -= cost;
    if (nextOfTrace) this.#byTrace.set(id, Object.assign(nextOfTrace, { lastOfTrace }));
    else this.#byTrace.delete(id);
    return scope;
  }
}
