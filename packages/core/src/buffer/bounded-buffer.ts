import type { Item } from '@log-message/item';
import type { CompiledQuery } from '@log-message/item/internal';
import { ItemPages } from './item-pages.js';
import { KeyIndex, type IdList } from './key-index.js';

/** Smaller buffers, such as a request's, are quicker to scan than to index. */
const INDEX_FROM = 64;
/** Merging several keys' lists pays only when they hold under one item in this many. */
const RARE = 16;

export interface Limits {
  readonly maxItems: number;
  readonly maxBytes: number;
  /** Items of this rank and above go last. */
  readonly keepRank: number;
}

/** Items in the order stored. Past a bound the oldest go, those below `keepRank` first. One always stays. */
export class BoundedBuffer {
  /** How many items the bounds have pushed out. */
  dropped = 0;
  #limits: Limits;
  #items = new ItemPages();
  #index: { readonly tag: KeyIndex; readonly level: KeyIndex } | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get size(): number {
    return this.#items.count;
  }

  setLimits(limits: Limits): void {
    this.#limits = limits;
    this.#evict();
  }

  /** The item's id must be higher than any before it. Returns the bound that pushed items out, if one did. */
  add(item: Item, dataSize: number): 'maxItems' | 'maxBytes' | undefined {
    const items = this.#items;
    items.push(item, dataSize);
    if (this.#index) this.#addToIndex(item);
    else if (items.count >= INDEX_FROM) this.#buildIndex();

    const { maxItems, maxBytes } = this.#limits;
    const passed =
      items.count > maxItems
        ? 'maxItems'
        : items.bytes > maxBytes && items.count > 1
          ? 'maxBytes'
          : undefined;
    if (passed) this.#evict();
    return passed;
  }

  remove(item: Item): boolean {
    if (!this.#items.delete(item)) return false;
    this.#index?.tag.delete(item.tag, item.id);
    this.#index?.level.delete(item.level, item.id);
    return true;
  }

  /** Every item, oldest first. */
  all(): Item[] {
    return this.#items.scan(() => true, Infinity, true);
  }

  clear(): void {
    if (this.size === 0) return;
    this.#items = new ItemPages();
    this.#index = undefined;
  }

  /** Removes only once every match is known, so a query that throws removes nothing. */
  select(query: CompiledQuery, amount: number, oldestFirst: boolean, remove: boolean): Item[] {
    if (amount === 0) return [];
    const candidates = this.#candidates(query);
    const found = candidates
      ? candidates
          .flatMap((list) => this.#scanIds(list, query, amount, oldestFirst))
          .sort((a, b) => (oldestFirst ? a.id - b.id : b.id - a.id))
          .slice(0, amount)
      : this.#items.scan(query.matches, amount, oldestFirst);
    if (remove) for (const item of found) this.remove(item);
    return found;
  }

  #evict(): void {
    const items = this.#items;
    const { maxItems, maxBytes, keepRank } = this.#limits;
    while (items.count > maxItems || (items.bytes > maxBytes && items.count > 1)) {
      this.remove((keepRank < Infinity && items.oldestBelow(keepRank)) || items.oldest()!);
      this.dropped++;
    }
  }

  #buildIndex(): void {
    this.#index = { tag: new KeyIndex(this.#items), level: new KeyIndex(this.#items) };
    for (const item of this.all()) this.#addToIndex(item);
  }

  #addToIndex(item: Item): void {
    this.#index!.tag.add(item.tag, item.id);
    this.#index!.level.add(item.level, item.id);
  }

  /** The shortest lists of ids that hold every match, or undefined if a scan is as good. */
  #candidates(query: CompiledQuery): IdList[] | undefined {
    let best: { lists: IdList[]; live: number } | undefined;
    for (const field of ['tag', 'level'] as const) {
      const pattern = query[field];
      const lists = pattern === undefined ? undefined : this.#index?.[field].find(pattern);
      if (!lists) continue;
      const live = lists.reduce((sum, list) => sum + list.live, 0);
      const pays = live * (lists.length === 1 ? 2 : RARE) <= this.size;
      if (pays && (!best || live < best.live)) best = { lists, live };
    }
    return best?.lists;
  }

  #scanIds({ ids, start }: IdList, query: CompiledQuery, amount: number, oldestFirst: boolean): Item[] {
    const found: Item[] = [];
    const end = ids.length;
    for (let step = 0; step < end - start && found.length < amount; step++) {
      const item = this.#items.get(ids[oldestFirst ? start + step : end - 1 - step]!);
      if (item && query.matches(item)) found.push(item);
    }
    return found;
  }
}
