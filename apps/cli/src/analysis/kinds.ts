import { isKnownTime } from '@log-message/reader/internal';
import { titleOf, type Failure } from './failures.js';

export interface Span {
  readonly first: number;
  readonly last: number;
}

export interface Kind extends Span {
  readonly title: string;
  readonly count: number;
  /** How many there were in each equal part of the log's span. */
  readonly chart: number[];
  /** It began well after the log did. */
  readonly isNew: boolean;
  /** The latest that names a request, or else the latest. */
  readonly example: Failure;
  /** Of its requests, rising. */
  readonly keys: number[];
}

const BARS = 24;
/** How unlikely its late start must be, if it came at an even rate. */
const NEW_BELOW = 0.002;

/** The commonest first. */
export function kindsOf(failures: Iterable<[key: number, failure: Failure]>, span: Span): Kind[] {
  const byTitle = new Map<string, [number, Failure][]>();
  for (const entry of failures) {
    const title = titleOf(entry[1]);
    (byTitle.get(title) ?? byTitle.set(title, []).get(title)!).push(entry);
  }
  return [...byTitle]
    .map(([title, members]) => kindOf(title, members, span))
    .sort((a, b) => b.count - a.count || a.first - b.first || (a.title < b.title ? -1 : 1));
}

function kindOf(title: string, members: [key: number, failure: Failure][], span: Span): Kind {
  members.sort(([, a], [, b]) => a.time - b.time);
  const times = members.map(([, { time }]) => time).filter(isKnownTime);
  const part = (time: number): number =>
    Math.min(Math.max((time - span.first) / (span.last - span.first) || 0, 0), 1);
  const chart = Array<number>(BARS).fill(0);
  for (const time of times) chart[Math.min(Math.floor(part(time) * BARS), BARS - 1)]!++;
  const quiet = times.length === 0 ? 0 : part(times[0]!);
  const named = members.filter(([key]) => key >= 0);
  return {
    title,
    count: members.length,
    first: times[0] ?? members[0]![1].time,
    last: members.at(-1)![1].time,
    chart,
    isNew: quiet > 0.05 && times.length >= 3 && (1 - quiet) ** times.length < NEW_BELOW,
    example: (named.at(-1) ?? members.at(-1)!)[1],
    keys: named.map(([key]) => key).sort((a, b) => a - b),
  };
}
