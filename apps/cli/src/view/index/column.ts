type Numbers = Float64Array | Uint32Array | Uint16Array | Uint8Array;

/** A list of numbers that grows, at a few bytes each. */
export class Column<Values extends Numbers> {
  /** Longer than `length`, with zeros. It is replaced as the column grows. */
  values: Values;
  length = 0;
  readonly #Type: new (length: number) => Values;

  constructor(Type: new (length: number) => Values) {
    this.#Type = Type;
    this.values = new Type(256);
  }

  push(value: number): void {
    this.set(this.length, value);
  }

  set(at: number, value: number): void {
    if (at >= this.values.length) {
      const grown = new this.#Type(Math.ceil((at + 1) * 1.5));
      grown.set(this.values);
      this.values = grown;
    }
    this.values[at] = value;
    if (at >= this.length) this.length = at + 1;
  }

  get(at: number): number {
    return this.values[at] ?? 0;
  }
}
