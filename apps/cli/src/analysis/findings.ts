import { RELEASED, WRONG_IO, type Facts } from './facts.js';
import { hintsOf, LEAST_COUNT, type Hint } from './hints.js';
import type { Kind } from './kinds.js';

/** An operation that went wrong, with the share of a kind's stories that have it. */
interface WrongIo {
  readonly title: string;
  readonly share: number;
}

/** What the requests of one kind have in common. */
export interface Findings {
  readonly common: Hint[];
  readonly io: WrongIo[];
}

export const KINDS_WITH_FINDINGS = 20;
const FAILED_SAMPLE = 300;
const SUCCEEDED_SAMPLE = 3000;
const MAX_IO = 3;

/** The findings of each kind. `read` gives the facts of a sample of the requests, of which `all` are the rising keys. */
export async function findingsOf(
  kinds: readonly Kind[],
  all: Iterable<number>,
  hasFailed: (key: number) => boolean,
  read: (keys: number[]) => Promise<Map<number, Facts>>,
): Promise<Findings[]> {
  const succeeded: number[] = [];
  for (const key of all) if (!hasFailed(key) && succeeded.push(key) === SUCCEEDED_SAMPLE) break;
  const isComparable = (keys: readonly unknown[]): boolean =>
    succeeded.length > 0 && keys.length >= LEAST_COUNT;
  const samples = kinds.map(({ keys, members }, at) =>
    at < KINDS_WITH_FINDINGS && (isComparable(keys) || members.some(({ reason }) => reason !== undefined))
      ? keys.slice(0, FAILED_SAMPLE)
      : [],
  );
  if (samples.flat().length === 0) return kinds.map(() => ({ common: [], io: [] }));

  const byKey = await read([...succeeded, ...samples.flat()]);
  const factsOf = (keys: number[]): Facts[] => keys.map((key) => byKey.get(key)!);
  const failed = samples.map(factsOf);
  const hints = hintsOf(
    failed.map((each) => (isComparable(each) ? each : [])),
    factsOf(succeeded),
  );
  return failed.map((requests, at) => ({ common: hints[at]!, io: wrongInMost(requests) }));
}

function wrongInMost(requests: readonly Facts[]): WrongIo[] {
  const stories = requests.filter((facts) => facts.has(RELEASED) || facts.has(WRONG_IO));
  const counts = new Map<string, number>();
  for (const facts of stories)
    for (const title of facts.get(WRONG_IO)?.values ?? []) counts.set(title, (counts.get(title) ?? 0) + 1);
  return [...counts]
    .map(([title, count]) => ({ title, share: count / stories.length }))
    .filter(({ share }) => share > 0.5)
    .sort((a, b) => b.share - a.share || (a.title < b.title ? -1 : 1))
    .slice(0, MAX_IO);
}
