import type { ReadItem } from '@log-message/reader/internal';

/** An item to print. */
export interface Line {
  readonly item: ReadItem;
  /** False for one that is shown only as context. */
  readonly matched: boolean;
  /** Items were left out just before it. */
  readonly afterGap?: boolean;
}

/** Chooses what to print from the items that were read. */
export interface Picker {
  pick(batch: readonly ReadItem[]): Line[];
  /** It wants no more. */
  readonly done: boolean;
}

/** Picks up to `first` matches, each with `around` items on either side, as grep does. */
export class MatchPicker implements Picker {
  readonly #matches: (item: ReadItem) => boolean;
  readonly #around: number;
  #wanted: number;
  #before: ReadItem[] = [];
  #after = 0;
  #passed = 0;

  constructor(matches: (item: ReadItem) => boolean, around: number, first: number) {
    this.#matches = matches;
    this.#around = around;
    this.#wanted = first;
  }

  get done(): boolean {
    return this.#wanted === 0 && this.#after === 0;
  }

  pick(batch: readonly ReadItem[]): Line[] {
    const lines: Line[] = [];
    for (const item of batch) {
      if (this.#wanted > 0 && this.#matches(item)) {
        const before = this.#before.slice(Math.max(0, this.#before.length - this.#around));
        for (const [at, each] of [...before, item].entries())
          lines.push({
            item: each,
            matched: each === item,
            afterGap: at === 0 && this.#passed > before.length,
          });
        this.#before = [];
        this.#passed = 0;
        this.#after = this.#around;
        this.#wanted--;
      } else if (this.#after > 0) {
        this.#after--;
        lines.push({ item, matched: false });
      } else {
        this.#passed++;
        if (this.#before.push(item) > 2 * this.#around) this.#before.splice(0, this.#around || 1);
      }
    }
    return lines;
  }
}

/** The lines of the last `amount` matches, holding not many more than those. */
export async function finalLines(
  batches: AsyncIterable<Line[]>,
  amount: number,
  around: number,
): Promise<Line[]> {
  const trimmed = (lines: Line[]): Line[] => {
    let start = lines.length;
    for (let wanted = amount; wanted > 0 && start > 0;) if (lines[--start]!.matched) wanted--;
    for (let wanted = amount && around; wanted > 0 && start > 0 && !lines[start]!.afterGap; wanted--) start--;
    return lines.slice(start);
  };
  let kept: Line[] = [];
  for await (const batch of batches) {
    for (const line of batch) kept.push(line);
    if (amount > 0 && kept.length > 2 * amount * (2 * around + 1)) kept = trimmed(kept);
    else if (amount === 0) kept = [];
  }
  return trimmed(kept);
}
