import type { Item } from '@log-message/item';
import type { CompiledQuery } from '@log-message/item/internal';
import { ItemPages, type Entry } from './item-pages.js';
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

type Selection<Held> = Pick<CompiledQuery, 'tag' | 'level'> & { readonly matches: (item: Held) => boolean };

/** Items in the order stored. Past a bound the oldest go, those below `keepRank` first. One always stays. */
export class BoundedBuffer<Held extends Entry = Item> {
  /** How many items the bounds have pushed out. */
  dropped = 0;
  #limits: Limits;
  #items = new ItemPages<Held>();
  #index: { readonly tag: KeyIndex; readonly level: KeyIndex } | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get size(): number {
    return this.#items.count;
  }

  /** What the items count towards `maxBytes`. */
  get bytes(): number {
    return this.#items.bytes;
  }

  setLimits(limits: Limits): void {
    this.#limits = limits;
    this.#evict();
  }

  /** The item's id must be higher than any before it. Returns the bound that pushed items out, if one did. */
  add(item: Held, dataSize: number): 'maxItems' | 'maxBytes' | undefined {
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

  remove(item: Held): boolean {
    if (!this.#items.delete(item)) return false;
    this.#index?.tag.delete(item.tag, item.id);
    this.#index?.level.delete(item.level, item.id);
    return true;
  }

  /** Every item, oldest first. */
  all(): Held[] {
    return this.#items.scan(() => true, Infinity, true);
  }

  clear(): void {
    if (this.size === 0) return;
    this.#items = new ItemPages<Held>();
    this.#index = undefined;
  }

  /** Removes only once every match is known, so a query that throws removes nothing. */
  select(query: Selection<Held>, amount: number, oldestFirst: boolean, remove: boolean): Held[] {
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

  /** Pushes out the item that a bound would take next. There must be one. */
  dropOne(): void {
    const { keepRank } = this.#limits;
    this.remove((keepRank < Infinity && this.#items.oldestBelow(keepRank)) || this.#items.oldest()!);
    this.dropped++;
  }

  #evict(): void {
    const items = this.#items;
    const { maxItems, maxBytes } = this.#limits;
    while (items.count > maxItems || (items.bytes > maxBytes && items.count > 1)) this.dropOne();
  }

  #buildIndex(): void {
    this.#index = { tag: new KeyIndex(this.#items), level: new KeyIndex(this.#items) };
    for (const item of this.all()) this.#addToIndex(item);
  }

  #addToIndex(item: Held): void {
    this.#index!.tag.add(item.tag, item.id);
    this.#index!.level.add(item.level, item.id);
  }

  /** The shortest lists of ids that hold every match, or undefined if a scan is as good. */
  #candidates(query: Selection<Held>): IdList[] | undefined {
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

  #scanIds({ ids, start }: IdList, query: Selection<Held>, amount: number, oldestFirst: boolean): Held[] {
    const found: Held[] = [];
    const end = ids.length;
    for (let step = 0; step < end - start && found.length < amount; step++) {
      const item = this.#items.get(ids[oldestFirst ? start + step : end - 1 - step]!);
      if (item && query.matches(item)) found.push(item);
    }
    return found;
  }
}
