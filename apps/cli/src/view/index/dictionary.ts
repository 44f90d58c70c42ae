const MAX_ENTRIES = 10_000;
const MAX_KEY_LENGTH = 500;

/** Numbers the different values of a column. 0 stands for any that found no room. */
export class Dictionary<Value> {
  readonly values: (Value | undefined)[] = [undefined];
  overflowed = false;
  readonly #numbers = new Map<string, number>();

  numberOf(key: string, value: Value): number {
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    if (this.#numbers.size === MAX_ENTRIES || key.length > MAX_KEY_LENGTH) {
      this.overflowed = true;
      return 0;
    }
    this.#numbers.set(key, this.values.length);
    return this.values.push(value) - 1;
  }
}
