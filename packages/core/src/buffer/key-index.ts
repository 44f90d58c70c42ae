import type { ItemPages } from './item-pages.js';

/** The ids that carry one key, rising. Ids of removed items linger until they are half of the list. */
export interface IdList {
  ids: number[];
  start: number;
  live: number;
}

/** Finds items by tag or by level. It holds ids, so it keeps no removed item alive. */
export class KeyIndex {
  readonly #lists = new Map<string, IdList>();
  readonly #items: ItemPages;
  /** The key of every item so far. Many programs use one tag or level, and need no list for it. */
  #onlyKey: string | undefined;

  constructor(items: ItemPages) {
    this.#items = items;
  }

  add(key: string, id: number): void {
    if (this.#lists.size === 0) {
      if ((this.#onlyKey ??= key) === key) return;
      this.#listEarlierItems(id);
    }
    const list = this.#lists.get(key);
    if (!list) return void this.#lists.set(key, { ids: [id], start: 0, live: 1 });
    list.ids.push(id);
    list.live++;
  }

  /** Call this once the item has left the pages. */
  delete(key: string, id: number): void {
    if (this.#onlyKey !== undefined) return;
    const list = this.#lists.get(key)!;
    if (--list.live === 0) return void this.#lists.delete(key);
    if (list.ids[list.start] === id) list.start++;
    if (list.ids.length - list.start > list.live) this.#trimEnds(list);
    if (list.ids.length <= 2 * list.live) return;
    const rest = list.ids.slice(list.start);
    list.ids = rest.length === list.live ? rest : rest.filter((each) => this.#items.get(each));
    list.start = 0;
  }

  /** The lists of the keys that match, or undefined if trying every key would cost as much as a scan. */
  find(pattern: RegExp | string): IdList[] | undefined {
    if (this.#onlyKey !== undefined) {
      return (typeof pattern === 'string' ? pattern === this.#onlyKey : pattern.test(this.#onlyKey))
        ? undefined
        : [];
    }
    if (typeof pattern === 'string') return this.#lists.has(pattern) ? [this.#lists.get(pattern)!] : [];
    if (this.#lists.size * 2 > this.#items.count) return undefined;
    const found: IdList[] = [];
    for (const [key, list] of this.#lists) if (pattern.test(key)) found.push(list);
    return found;
  }

  #listEarlierItems(before: number): void {
    const ids = this.#items.scan((item) => item.id < before, Infinity, true).map((item) => item.id);
    if (ids.length > 0) this.#lists.set(this.#onlyKey!, { ids, start: 0, live: ids.length });
    this.#onlyKey = undefined;
  }

  // Live ends let `first` and `final` stop at once.
  #trimEnds(list: IdList): void {
    while (!this.#items.get(list.ids[list.start]!)) list.start++;
    while (!this.#items.get(list.ids.at(-1)!)) list.ids.pop();
  }
}
