import { levelRank, type Item } from '@log-message/item';

/** What a buffer reads of an item, or of something that will become one. */
export type Entry = Pick<Item, 'id' | 'level' | 'tag' | 'message'>;

const PAGE_SIZE = 32;

interface Page<Held> {
  readonly number: number;
  readonly items: (Held | undefined)[];
  /** The size of each item's data. Made on first need, as most pages have none. */
  dataSizes: number[] | undefined;
  live: number;
  /** No slot before this one is in use. */
  start: number;
  /** Each item before this slot is one to keep. */
  keptUpTo: number;
  older: Page<Held> | undefined;
  newer: Page<Held> | undefined;
}

/**
 * Items in id order. An id names a page and a slot, so finding and deleting take constant time
 * with no link or map entry for each item. A page goes with its last item.
 */
export class ItemPages<Held extends Entry = Entry> {
  count = 0;
  bytes = 0;
  /** The pages that were made behind another. A buffer with one page needs no map. */
  #pages: Map<number, Page<Held>> | undefined;
  #oldest: Page<Held> | undefined;
  #newest: Page<Held> | undefined;
  /** The pages before this one have only items of `#keptRank` and above. */
  #keptUpTo: Page<Held> | undefined;
  #keptRank = Infinity;

  /** The item's id must be higher than any before it. */
  push(item: Held, dataSize: number): void {
    const number = Math.floor(item.id / PAGE_SIZE);
    const slot = item.id % PAGE_SIZE;
    const page = this.#newest?.number === number ? this.#newest : this.#addPage(number, slot);
    page.items[slot] = item;
    if (dataSize > 0) (page.dataSizes ??= new Array<number>(PAGE_SIZE))[slot] = dataSize;
    page.live++;
    this.count++;
    this.bytes += item.message.length + dataSize;
  }

  get(id: number): Held | undefined {
    return this.#pageOf(id)?.items[id % PAGE_SIZE];
  }

  oldest(): Held | undefined {
    const page = this.#oldest;
    if (!page) return undefined;
    while (page.items[page.start] === undefined) page.start++;
    return page.items[page.start];
  }

  /** The oldest item below a rank. Each search goes on where the last one stopped, so no item is passed twice. */
  oldestBelow(rank: number): Held | undefined {
    if (rank !== this.#keptRank) {
      this.#keptRank = rank;
      this.#keptUpTo = undefined;
      for (let page = this.#oldest; page; page = page.newer) page.keptUpTo = page.start;
    }
    for (let page = this.#keptUpTo ?? this.#oldest; page; page = page.newer) {
      this.#keptUpTo = page;
      for (let slot = page.keptUpTo; slot < PAGE_SIZE; slot++) {
        const item = page.items[slot];
        // An empty slot may yet be filled.
        if (item === undefined) continue;
        page.keptUpTo = slot;
        if (levelRank(item.level) < rank) return item;
      }
    }
    return undefined;
  }

  delete(item: Held): boolean {
    const page = this.#pageOf(item.id);
    const slot = item.id % PAGE_SIZE;
    if (!page || page.items[slot] !== item) return false;
    page.items[slot] = undefined;
    this.count--;
    this.bytes -= item.message.length + (page.dataSizes?.[slot] ?? 0);
    if (--page.live === 0) this.#dropPage(page);
    return true;
  }

  /** Up to `amount` matches. Items that `matches` itself adds are not visited. */
  scan(matches: (item: Held) => boolean, amount: number, oldestFirst: boolean): Held[] {
    const found: Held[] = [];
    const lastId = this.#newest?.items.findLast((item) => item !== undefined)?.id ?? -1;
    const step = oldestFirst ? 1 : -1;
    let page = oldestFirst ? this.#oldest : this.#newest;
    for (; page; page = oldestFirst ? page.newer : page.older) {
      const { items } = page;
      for (let slot = oldestFirst ? 0 : PAGE_SIZE - 1; slot >= 0 && slot < PAGE_SIZE; slot += step) {
        const item = items[slot];
        if (item === undefined || item.id > lastId || !matches(item)) continue;
        if (found.push(item) === amount) return found;
      }
    }
    return found;
  }

  #pageOf(id: number): Page<Held> | undefined {
    const number = Math.floor(id / PAGE_SIZE);
    return this.#oldest?.number === number ? this.#oldest : this.#pages?.get(number);
  }

  #addPage(number: number, start: number): Page<Held> {
    const older = this.#newest;
    const page: Page<Held> = {
      number,
      items: new Array<Held>(PAGE_SIZE),
      dataSizes: undefined,
      live: 0,
      start,
      keptUpTo: start,
      older,
      newer: undefined,
    };
    if (older) (this.#pages ??= new Map()).set(number, (older.newer = page));
    else this.#oldest = page;
    return (this.#newest = page);
  }

  #dropPage(page: Page<Held>): void {
    const { number, older, newer } = page;
    if (this.#keptUpTo === page) this.#keptUpTo = newer ?? older;
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    this.#pages?.delete(number);
  }
}
