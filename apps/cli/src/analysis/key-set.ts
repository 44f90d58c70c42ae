const ALL = 2 ** 53;
const MAX_KEYS = 2 ** 22;
/** It grows in few steps, as the system gives an array memory only as it fills, and an outgrown one lingers. */
const GROWTH = 8;
const RECENT = 4096;

export interface SavedKeys {
  readonly keys: Float64Array<ArrayBuffer>;
  readonly below: number;
}

/** The keys of requests, at eight bytes each. Past a bound it keeps only the lower ones, and estimates its size. */
export class KeySet {
  #keys = new Float64Array(MAX_KEYS / GROWTH ** 4);
  #length = 0;
  #isSorted = true;
  #below = ALL;
  /** A request's lines are close together, so this turns most repeats away. */
  readonly #recent = new Float64Array(RECENT);

  get isEstimate(): boolean {
    return this.#below < ALL;
  }

  get size(): number {
    return Math.round(this.sorted().length * (ALL / this.#below));
  }

  add(key: number): void {
    const slot = key & (RECENT - 1);
    if (this.#recent[slot] === key) return;
    this.#recent[slot] = key;
    if (this.#length === this.#keys.length) this.#makeRoom();
    if (key >= this.#below) return;
    this.#keys[this.#length++] = key;
    this.#isSorted = false;
  }

  /** Undefined for a key that there was no room for. */
  has(key: number): boolean | undefined {
    if (key >= this.#below) return undefined;
    const keys = this.sorted();
    let [low, high] = [0, keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (keys[middle]! < key) low = middle + 1;
      else high = middle;
    }
    return keys[low] === key;
  }

  /** It holds only until the next key is added. */
  sorted(): Float64Array {
    if (!this.#isSorted) {
      const keys = this.#keys.subarray(0, this.#length).sort();
      let length = 0;
      for (const key of keys) if (key < this.#below && key !== keys[length - 1]) keys[length++] = key;
      [this.#length, this.#isSorted] = [length, true];
    }
    return this.#keys.subarray(0, this.#length);
  }

  save(): SavedKeys {
    return { keys: this.#keys.subarray(0, this.#length), below: this.#below };
  }

  absorb({ keys, below }: SavedKeys): void {
    this.#keepBelow(Math.min(below, this.#below));
    for (const key of keys) this.add(key);
  }

  #makeRoom(): void {
    if (this.#keys.length < MAX_KEYS) {
      const grown = new Float64Array(this.#keys.length * GROWTH);
      grown.set(this.#keys);
      this.#keys = grown;
    } else while (this.sorted().length > MAX_KEYS * 0.75) this.#keepBelow(this.#below / 2);
  }

  #keepBelow(below: number): void {
    this.#below = below;
    this.#isSorted = false;
  }
}
