import { warnOnce } from '../errors/warn.js';

/** A key without its letter case and word separators. */
export function foldKey(key: string): string {
  return key.toLowerCase().replace(/[_-]/g, '');
}

/** What `fail` makes of a key that is none of `known`. It names the one that was likely meant. */
export function unknownKey<Result>(
  key: string,
  known: readonly string[],
  fail: (template: string, values: Record<string, unknown>) => Result,
): Result {
  const typed = foldKey(key.slice(0, 40));
  const [distance, likely] = known
    .map((name) => [editDistance(typed, foldKey(name)), name] as const)
    .sort((a, b) => a[0] - b[0])[0]!;
  return distance <= Math.max(2, typed.length / 2)
    ? fail('Unknown option "{key}"; did you mean "{likely}"?', { key, likely })
    : fail('Unknown option "{key}"; the options are {known}', { key, known: known.join(', ') });
}

/** For where an unknown key has always been let through, so that it can't become an error. */
export function warnOfUnknownKeys(options: object, known: readonly string[]): void {
  for (const key of Object.keys(options))
    if (!known.includes(key))
      unknownKey(key, known, (template, values) => warnOnce('LOG_UNKNOWN_OPTION', template, values));
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + (from[i] === to[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[to.length]!;
}
