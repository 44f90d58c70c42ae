import type { HeldLines } from '../lines/held-lines.js';

/** A trim goes down to this share of the bound, so that the next one is far off. */
const TRIM_TO = 7 / 8;
/** The newest scopes share this much of the bound before any other, so that a new request gets its story. */
const RESERVE = 1 / 4;
const RESERVE_FOR_EACH = 64 * 1024;
const LEAST_BETWEEN_COUNTS = 1 / 16;

/** Lines that count too, and go before any other. */
export interface SpareLines {
  readonly cost: number;
  shrinkTo(cost: number): void;
}

/**
 * Keeps all of a stack's scopes together within `maxTotalBytes`. It is told only of growth, and counts again when
 * that could have reached the bound, so a scope that ends or is collected has nothing to report.
 */
export class TotalBound {
  readonly #max: number;
  readonly #holders: () => HeldLines[];
  #spare: SpareLines = { cost: 0, shrinkTo() {} };
  #room: number;

  /** `holders` gives the oldest first. */
  constructor(max: number, holders: () => HeldLines[]) {
    this.#max = this.#room = max;
    this.#holders = holders;
  }

  countToo(spare: SpareLines): void {
    this.#spare = spare;
  }

  grow(cost: number): void {
    if ((this.#room -= cost) >= 0) return;
    const holders = this.#holders();
    const spare = this.#spare;
    if (totalOf(holders) + spare.cost > this.#max) spare.shrinkTo(this.#max * TRIM_TO - totalOf(holders));
    if (totalOf(holders) > this.#max) this.#trim(holders);
    this.#room = Math.max(this.#max - totalOf(holders) - spare.cost, this.#max * LEAST_BETWEEN_COUNTS);
  }

  #trim(holders: readonly HeldLines[]): void {
    let reserve = this.#max * RESERVE;
    const shares = holders.toReversed().map((lines) => {
      const reserved = Math.min(lines.cost, RESERVE_FOR_EACH, reserve);
      reserve -= reserved;
      return { lines, reserved, wanted: lines.cost - reserved };
    });
    // The smallest first: what each leaves of an even share goes to those that are larger.
    let left = this.#max * (TRIM_TO - RESERVE) + reserve;
    for (const [index, { lines, reserved, wanted }] of shares.sort((a, b) => a.wanted - b.wanted).entries()) {
      const granted = Math.min(wanted, left / (shares.length - index));
      left -= granted;
      if (granted < wanted) lines.shrinkTo(reserved + granted);
    }
  }
}

function totalOf(holders: readonly HeldLines[]): number {
  return holders.reduce((sum, lines) => sum + lines.cost, 0);
}
