import { isKnownTime } from '@log-message/reader/internal';
import { titleOf, type Failure } from './failure.js';
import { groupTitles } from './group-titles.js';
import { chartOf, type Span } from './time-buckets.js';

export interface Kind extends Span {
  readonly title: string;
  readonly count: number;
  /** How many there were in each equal part of the log's span. */
  readonly chart: number[];
  /** Many requests came before its first failure. */
  readonly isNew: boolean;
  /** The latest that names a request, or else the latest. */
  readonly example: Failure;
  /** Oldest first. */
  readonly members: readonly Failure[];
  /** Of its requests, rising. */
  readonly keys: number[];
}

/** The share of the log's requests that came before a time. */
type ShareBefore = (time: number) => number;

/** How unlikely its late start must be, if every request had the same chance of it. */
const NEW_BELOW = 0.002;

/** The commonest first. Nothing else decides which kind a failure is of. */
export function kindsOf(failures: readonly Failure[], span: Span, shareBefore: ShareBefore): Kind[] {
  const titles = failures.map(titleOf);
  const counts = new Map<string, number>();
  for (const [at, title] of titles.entries())
    counts.set(title, (counts.get(title) ?? 0) + failures[at]!.count);
  const kindTitles = groupTitles(counts);

  const byTitle = new Map<string, Failure[]>();
  for (const [at, failure] of failures.entries()) {
    const title = kindTitles.get(titles[at]!) ?? titles[at]!;
    const members = byTitle.get(title);
    if (members) members.push(failure);
    else byTitle.set(title, [failure]);
  }
  return [...byTitle]
    .map(([title, members]) => kindOf(title, members, span, shareBefore))
    .sort((a, b) => b.count - a.count || a.first - b.first || (a.title < b.title ? -1 : 1));
}

function kindOf(title: string, members: Failure[], span: Span, shareBefore: ShareBefore): Kind {
  members.sort((a, b) => a.time - b.time);
  const timed = members.filter(({ time }) => isKnownTime(time));
  // One that stands for many has only the time of the last of them.
  const times = timed.filter(({ count }) => count === 1).map(({ time }) => time);
  const quiet = times.length < 3 ? 0 : shareBefore(times[0]!);
  const named = members.filter(({ key }) => key >= 0);
  return {
    title,
    count: members.reduce((sum, { count }) => sum + count, 0),
    first: (timed[0] ?? members[0]!).time,
    last: members.at(-1)!.time,
    // A log may have very many kinds, of which few are drawn.
    get chart(): number[] {
      return chartOf(
        timed.map(({ time }) => time),
        span,
      );
    },
    isNew: quiet > 0.05 && (1 - quiet) ** times.length < NEW_BELOW,
    example: named.at(-1) ?? members.at(-1)!,
    members,
    keys: named.map(({ key }) => key).sort((a, b) => a - b),
  };
}
