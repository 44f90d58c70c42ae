import { RELEASED, type Facts } from './facts.js';

/** A value that is much more frequent in a kind than in requests that succeeded. */
export interface Hint {
  readonly field: string;
  readonly value: unknown;
  readonly share: number;
  readonly baseline: number;
}

interface FieldCount {
  having: number;
  ordinary: number;
  last: number;
  readonly values: Map<string, number>;
}

/** `found` of `among` failed requests have a value, and `inOthers` of `others` that succeeded. */
interface Comparison {
  readonly hint: Hint;
  readonly counts: [found: number, among: number, inOthers: number, others: number];
}

const MAX_HINTS = 5;
export const LEAST_COUNT = 3;
const LEAST_GAP = 0.15;
const LEAST_RATIO = 1.4;
/** How often a log in which nothing is shared may still get a hint. */
const FALSE_ALARMS = 0.002;
const SAYS_FAILED = /^"(?:fail|err|abort|crash|roll(?:ed)?.?back|timeout|timed)/i;

/** The hints of each kind, from the facts of some of its requests and of some that succeeded. */
export function hintsOf(kinds: readonly Facts[][], succeeded: readonly Facts[]): Hint[][] {
  const usual = countFields(succeeded, true);
  const tried = kinds.map((failed) =>
    failed.length === 0
      ? []
      : [...comparisons(countFields(failed, false), failed.length, usual, succeeded.length)],
  );
  const bar = FALSE_ALARMS / tried.flat().length;
  return tried.map((each) =>
    each
      .filter(({ hint, counts }) => isMuchMore(hint) && chanceOf(...counts) < bar)
      .map(({ hint }) => hint)
      .sort((a, b) => b.share - b.baseline - (a.share - a.baseline) || (a.field < b.field ? -1 : 1))
      .slice(0, MAX_HINTS),
  );
}

function isMuchMore({ share, baseline }: Hint): boolean {
  return share - baseline >= LEAST_GAP && share >= baseline * LEAST_RATIO;
}

function countFields(requests: readonly Facts[], succeeded: boolean): Map<string, FieldCount> {
  const counts = new Map<string, FieldCount>();
  for (const facts of requests) {
    for (const [field, { ordinary, last, values }] of facts) {
      // A story has more lines than a success, and so more values.
      if (field === RELEASED || (!ordinary && values.length > 1)) continue;
      const count =
        counts.get(field) ??
        counts.set(field, { having: 0, ordinary: 0, last: 0, values: new Map() }).get(field)!;
      count.having++;
      if (last) count.last++;
      if (ordinary && !(succeeded && facts.has(RELEASED))) count.ordinary++;
      for (const value of values) count.values.set(value, (count.values.get(value) ?? 0) + 1);
    }
  }
  return counts;
}

/** One for each value that is frequent enough to have become a hint. */
function* comparisons(
  own: Map<string, FieldCount>,
  failed: number,
  usual: Map<string, FieldCount>,
  succeeded: number,
): Generator<Comparison> {
  for (const [field, count] of own) {
    const base = usual.get(field);
    if (!base || base.having < LEAST_COUNT) continue;
    // That a request has a field at all says something only if the field is on ordinary lines.
    const isOrdinary = [count, base].every(({ ordinary, having }) => ordinary * 2 > having);
    const [among, others] = isOrdinary ? [failed, succeeded] : [count.having, base.having];
    for (const value of new Set([...count.values.keys(), ...base.values.keys()])) {
      const [found, inOthers] = [count.values.get(value) ?? 0, base.values.get(value) ?? 0];
      if (found + inOthers < Math.max(LEAST_COUNT, failed * LEAST_GAP) || SAYS_FAILED.test(value)) continue;
      // A value that only the lines of a failure have is most likely a step of failing.
      if (!isOrdinary && inOthers === 0 && !isOpenEnded(count, base)) continue;
      const hint = {
        field,
        value: JSON.parse(value) as unknown,
        share: found / failed,
        baseline: inOthers / others,
      };
      yield { hint, counts: [found, among, inOthers, others] };
    }
  }
}

/** Whether the field is on the line that ends a request, and varies as an input does: one route of several may always fail. */
function isOpenEnded(count: FieldCount, base: FieldCount): boolean {
  return base.values.size > 1 && count.last * 2 > count.having;
}

/** Fisher's exact test: how likely it is that so many, or more, fall among the failed requests by chance. */
function chanceOf(found: number, among: number, inOthers: number, others: number): number {
  const total = found + inOthers;
  let chance = 0;
  for (let count = found; count <= Math.min(total, among); count++)
    chance += Math.exp(
      logChoose(among, count) + logChoose(others, total - count) - logChoose(among + others, total),
    );
  return chance;
}

const logFactorials = [0];

function logChoose(from: number, count: number): number {
  while (logFactorials.length <= from)
    logFactorials.push(logFactorials.at(-1)! + Math.log(logFactorials.length));
  return logFactorials[from]! - logFactorials[count]! - logFactorials[from - count]!;
}
