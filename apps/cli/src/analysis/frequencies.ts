const MAX_KEYS = 50_000;
const MAX_KEY_LENGTH = 200;

export interface SavedFrequencies {
  readonly counts: [text: string, count: number, spelling: string | undefined][];
  readonly approximate: boolean;
}

interface Counted {
  count: number;
  /** What the text was folded from, for as long as that is always the same. */
  spelling: string | undefined;
}

/** Counts texts in bounded memory. With too many different ones, it forgets the rarest. */
export class Frequencies {
  /** True once some texts have been forgotten, so that counts may be too low. */
  approximate = false;
  #counts = new Map<string, Counted>();

  add(text: string, count = 1, spelling?: string): void {
    const key = text.length > MAX_KEY_LENGTH ? text.slice(0, MAX_KEY_LENGTH) : text;
    const known = this.#counts.get(key);
    if (known) {
      known.count += count;
      if (known.spelling !== spelling) known.spelling = undefined;
      return;
    }
    if (this.#counts.size >= MAX_KEYS) this.#forgetRarest();
    // A slice would keep the whole of a long text alive.
    this.#counts.set(key === text ? key : structuredClone(key), {
      count,
      spelling: spelling !== undefined && spelling.length <= MAX_KEY_LENGTH ? spelling : undefined,
    });
  }

  get size(): number {
    return this.#counts.size;
  }

  save(): SavedFrequencies {
    return {
      counts: [...this.#counts].map(([text, { count, spelling }]) => [text, count, spelling]),
      approximate: this.approximate,
    };
  }

  absorb({ counts, approximate }: SavedFrequencies): void {
    this.approximate ||= approximate;
    for (const [text, count, spelling] of counts) this.add(text, count, spelling);
  }

  top(amount: number): [text: string, count: number][] {
    return this.#sorted()
      .slice(0, amount)
      .map(([text, { count }]) => [text, count]);
  }

  #sorted(): [string, Counted][] {
    return [...this.#counts].sort((a, b) => b[1].count - a[1].count);
  }

  #forgetRarest(): void {
    this.#counts = new Map(this.#sorted().slice(0, MAX_KEYS / 5));
    this.approximate = true;
  }
}
