import type { Scope } from './scope.js';

const MAX_STRONG = 1000;

/** The scopes that have not ended, oldest first. One whose work was abandoned can still be collected. */
export class OpenScopes {
  // A list in which each scope knows its place. A Set that is filled and emptied this fast keeps dead scopes
  // alive until a full collection.
  readonly #newer: Scope[] = [];
  // Weak references are slow to make, so only scopes that pile up get one.
  #older: WeakRef<Scope>[] = [];
  #olderAlive = 0;

  add(scope: Scope): void {
    scope.place = this.#newer.push(scope) - 1;
    if (scope.place < MAX_STRONG) return;
    if (this.#older.length > 2 * this.#olderAlive) {
      this.#older = this.#older.filter((each) => each.deref()?.ended === false);
      this.#olderAlive = this.#older.length;
    }
    for (const each of this.#newer.splice(0)) this.#older.push(new WeakRef(each));
  }

  delete(scope: Scope): void {
    const newer = this.#newer;
    if (newer[scope.place] !== scope) return;
    const last = newer.pop()!;
    if (last !== scope) newer[(last.place = scope.place)] = last;
  }

  all(): Scope[] {
    return [...this.#older.flatMap((each) => each.deref() ?? []), ...this.#newer]
      .filter((scope) => !scope.ended)
      .sort((a, b) => a.serial - b.serial);
  }
}
