/** Compares one part of the toolkit with its judge. `shared` is the folder of outside test files. */
export type Check = (shared: string, tally: Tally) => void | Promise<void>;

const MAX_SHOWN = 10;

/** Counts comparisons, and keeps the first differences. */
export class Tally {
  compared = 0;
  different = 0;
  /** The share of comparisons that must agree. */
  required = 1;
  readonly notes: string[] = [];

  same(what: string, ours: unknown, theirs: unknown): void {
    this.compared++;
    const [a, b] = [ours, theirs].map((value) => JSON.stringify(value) ?? 'undefined') as [string, string];
    if (a === b || ++this.different > MAX_SHOWN) return;
    const from = Math.max(0, [...a].findIndex((character, index) => character !== b[index]) - 60);
    this.notes.push(
      `${what}\n      ours:   ${a.slice(from, from + 200)}\n      theirs: ${b.slice(from, from + 200)}`,
    );
  }
}
