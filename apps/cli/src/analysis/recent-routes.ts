export interface SavedRoutes {
  readonly keys: Float64Array;
  readonly routes: string[];
  /** For each place, the number of the entry before it in the same slot. Entries count from 1. */
  readonly earlier: Uint32Array;
  /** For each slot, the number of its last entry. */
  readonly latest: Uint32Array;
  count: number;
}

const SIZE = 2 ** 15;
const MASK = SIZE - 1;

/** The routes of the latest requests. It is a ring, as a Map that took every request would cost a twentieth of the run. */
export class RecentRoutes {
  readonly #ring: SavedRoutes;

  constructor(saved?: SavedRoutes) {
    this.#ring = saved ?? {
      keys: new Float64Array(SIZE),
      routes: new Array<string>(SIZE).fill(''),
      earlier: new Uint32Array(SIZE),
      latest: new Uint32Array(SIZE),
      count: 0,
    };
  }

  /** Only a request's first route is kept, as a later one may be that of a call which it made. */
  add(key: number, route: string): void {
    if (this.get(key) !== undefined) return;
    const { keys, routes, earlier, latest } = this.#ring;
    const entry = ++this.#ring.count;
    keys[entry & MASK] = key;
    routes[entry & MASK] = route;
    earlier[entry & MASK] = latest[key & MASK]!;
    latest[key & MASK] = entry;
  }

  get(key: number): string | undefined {
    const { keys, routes, earlier, latest, count } = this.#ring;
    const forgotten = Math.max(0, count - SIZE);
    for (let entry = latest[key & MASK]!; entry > forgotten; entry = earlier[entry & MASK]!)
      if (keys[entry & MASK] === key) return routes[entry & MASK];
    return undefined;
  }

  save(): SavedRoutes {
    return this.#ring;
  }
}
