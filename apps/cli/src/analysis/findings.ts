import type { Facts } from './facts.js';
import { hintsOf, LEAST_COUNT, type Hint } from './hints.js';
import type { Kind } from './kinds.js';
import type { IoShare, WrongIo } from './wrong-io.js';

/** What the requests of one kind have in common. */
export interface Findings {
  readonly common: Hint[];
  readonly io: IoShare[];
}

/** The requests of a log. */
interface Requests {
  /** Rising. */
  readonly keys: Iterable<number>;
  readonly wrongIo: WrongIo;
  hasFailed(key: number): boolean;
  /** It reads the log again, so it is asked only where there is something to compare. */
  factsOf(keys: number[]): Promise<Map<number, Facts>>;
}

export const KINDS_WITH_FINDINGS = 20;
const FAILED_SAMPLE = 300;
const SUCCEEDED_SAMPLE = 3000;

export async function findingsOf(kinds: readonly Kind[], requests: Requests): Promise<Findings[]> {
  const hints = await hintsFor(kinds.slice(0, KINDS_WITH_FINDINGS), requests);
  return kinds.map(({ members }, at) => ({ common: hints[at] ?? [], io: requests.wrongIo.inMost(members) }));
}

async function hintsFor(kinds: readonly Kind[], requests: Requests): Promise<Hint[][]> {
  const succeeded: number[] = [];
  for (const key of requests.keys)
    if (!requests.hasFailed(key) && succeeded.push(key) === SUCCEEDED_SAMPLE) break;
  const samples = kinds.map(({ keys }) => (keys.length >= LEAST_COUNT ? keys.slice(0, FAILED_SAMPLE) : []));
  if (succeeded.length === 0 || samples.flat().length === 0) return [];

  const byKey = await requests.factsOf([...succeeded, ...samples.flat()]);
  const factsOf = (keys: number[]): Facts[] => keys.map((key) => byKey.get(key)!);
  return hintsOf(samples.map(factsOf), factsOf(succeeded));
}
