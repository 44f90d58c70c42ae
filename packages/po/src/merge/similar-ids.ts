import type { Entry } from '../catalog/entry.js';

/** msgmerge's threshold, on the same measure: twice the common subsequence over both lengths. */
const THRESHOLD = 0.6;
const GRAM = 4;
// These bound the work for each id, which keeps `update` linear in the number of entries.
const MAX_POSTINGS = 1500;
const MAX_CANDIDATES = 24;
const MAX_COMPARED_LENGTH = 4000;

/** An id's runs of four characters. An id under `shortBelow` also counts its single characters. */
function gramsOf(msgid: string, shortBelow: number): Set<string> {
  const grams = new Set<string>(msgid.length < shortBelow ? msgid : '');
  for (let at = 0; at + GRAM <= Math.min(msgid.length, MAX_COMPARED_LENGTH); at++)
    grams.add(msgid.slice(at, at + GRAM));
  return grams;
}

/** Finds the entry whose id is most like a new one, among those that share its rarest runs of letters. */
export class SimilarIds {
  readonly #entries: readonly Entry[];
  readonly #lengths: Int32Array;
  /** How many runs each entry shares with the id being looked up. All zero between look-ups. */
  readonly #shared: Int32Array;
  #postings: Map<string, number[]> | undefined;

  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
    this.#lengths = Int32Array.from(entries, (entry) => entry.msgid.length);
    this.#shared = new Int32Array(entries.length);
  }

  closestTo(model: Entry): Entry | undefined {
    const similarityTo = similarity(model.msgid);
    let best: Entry | undefined;
    let bestScore = THRESHOLD;
    for (const entry of this.#candidates(model.msgid)) {
      // A tie goes to an entry whose context fits.
      const score =
        similarityTo(entry.msgid) +
        (entry.msgctxt === undefined || entry.msgctxt === model.msgctxt ? 1e-5 : 0);
      if (score > bestScore) [best, bestScore] = [entry, score];
    }
    return best;
  }

  #candidates(msgid: string): Entry[] {
    const postings = (this.#postings ??= this.#buildIndex());
    const lists = [...gramsOf(msgid, GRAM)]
      .map((gram) => postings.get(gram) ?? [])
      .sort((a, b) => a.length - b.length);
    const shared = this.#shared;
    const touched: number[] = [];
    let budget = MAX_POSTINGS;
    for (const list of lists) {
      // Part of a long list would only favour the entries at its start.
      if (list.length > budget && touched.length > 0) break;
      for (let at = 0; at < list.length && budget > 0; at++, budget--)
        if (shared[list[at]!]!++ === 0) touched.push(list[at]!);
    }

    // The closest few, kept in order as they are found.
    const best: { index: number; closeness: number }[] = [];
    for (const index of touched) {
      const closeness = shared[index]! / (this.#lengths[index]! + msgid.length);
      shared[index] = 0;
      if (best.length === MAX_CANDIDATES && closeness <= best.at(-1)!.closeness) continue;
      best.splice(best.findLastIndex((each) => each.closeness >= closeness) + 1, 0, { index, closeness });
      if (best.length > MAX_CANDIDATES) best.pop();
    }
    return best.map(({ index }) => this.#entries[index]!);
  }

  #buildIndex(): Map<string, number[]> {
    const postings = new Map<string, number[]>();
    this.#entries.forEach((entry, index) => {
      for (const gram of gramsOf(entry.msgid, 2 * GRAM)) {
        const list = postings.get(gram);
        if (list) list.push(index);
        else postings.set(gram, [index]);
      }
    });
    return postings;
  }
}

/** Counts the longest common subsequence with one bit for each character of the first text. */
function similarity(whole: string): (other: string) => number {
  const text = whole.slice(0, MAX_COMPARED_LENGTH);
  const places = new Map<string, bigint>();
  for (let at = 0; at < text.length; at++)
    places.set(text[at]!, (places.get(text[at]!) ?? 0n) | (1n << BigInt(at)));
  const all = (1n << BigInt(text.length)) - 1n;

  return (wholeOther) => {
    const other = wholeOther.slice(0, MAX_COMPARED_LENGTH);
    let unmatched = all;
    for (let at = 0; at < other.length; at++) {
      const matched = unmatched & (places.get(other[at]!) ?? 0n);
      if (matched) unmatched = ((unmatched + matched) | (unmatched - matched)) & all;
    }
    const common = text.length - unmatched.toString(2).replaceAll('0', '').length;
    return (2 * common) / (text.length + other.length);
  };
}
