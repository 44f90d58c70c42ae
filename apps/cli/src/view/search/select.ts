import { createMatcher, levelRank, severityOf, type Item } from '@log-message/item';
import { formatTime, isKnownTime, type ReadQuery, type Zone } from '@log-message/reader/internal';
import type { Facet, Severity, Timeline } from '@log-message/viewer';
import { roundBuckets } from '../../analysis/time-buckets.js';
import type { Column } from '../index/column.js';
import type { LogIndex } from '../index/log-index.js';

export interface Selection {
  /** Oldest first. */
  readonly ids: Uint32Array;
  readonly newer: number;
  readonly levels: Facet[];
  readonly tags: Facet[];
  readonly timeline?: Timeline;
}

const SEVERITIES: readonly Severity[] = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const MAX_BARS = 120;

/**
 * Applies the query's level, tag and times in one pass over the index, and `found` if there was a search.
 * Ids from `upTo` on are counted but not listed. The list is written into `room`, so that polls make no garbage.
 */
export function select(
  index: LogIndex,
  query: ReadQuery,
  found: Uint8Array | undefined,
  upTo: number,
  zone: Zone,
  room: Column<Uint32Array>,
): Selection {
  const [since, until] = [Number(query.since ?? -Infinity), Number(query.until ?? Infinity)];
  // The one matcher decides, once for each different level and tag.
  const [isLevel, isTag] = [createMatcher({ level: query.level }), createMatcher({ tag: query.tag })];
  const levelPasses = Uint8Array.from(index.levelNames.values, (entry) =>
    Number(!entry || isLevel(entry as Item)),
  );
  const tagPasses = Uint8Array.from(index.tagNames.values, (tag) =>
    Number(tag === undefined || isTag({ tag } as Item)),
  );
  const ranks = Uint8Array.from(index.levelNames.values, (entry) => levelRank(entry?.level ?? 'log'));
  const levelCounts = new Uint32Array(levelPasses.length);
  const tagCounts = new Uint32Array(tagPasses.length);

  const [first, last] = [
    since > -Infinity ? since : index.earliest,
    until < Infinity ? until - 1 : index.latest,
  ];
  const { start, stepMs, bars } = roundBuckets({ first, last }, MAX_BARS, zone);
  const barCounts = new Uint32Array(bars * SEVERITIES.length);

  const order = index.order.ids();
  const [times, levels, tags] = [index.times.values, index.levels.values, index.tags.values];
  room.set(order.length, 0);
  const ids = room.values;
  let [listed, newer] = [0, 0];
  for (let at = 0; at < order.length; at++) {
    const id = order[at]!;
    const time = times[id]!;
    if (time < since || time >= until || (found && (id >= found.length || found[id] === 0))) continue;
    const level = levels[id]!;
    const tag = tags[id]!;
    levelCounts[level]! += tagPasses[tag]!;
    if (levelPasses[level] === 0) continue;
    tagCounts[tag]!++;
    if (tagPasses[tag] === 0) continue;
    if (isKnownTime(time)) barCounts[ranks[level]! * bars + Math.floor((time - start) / stepMs)]!++;
    if (id < upTo) ids[listed++] = id;
    else newer++;
  }

  const counts = Object.fromEntries(
    SEVERITIES.map((name, rank) => [name, [...barCounts.subarray(rank * bars, (rank + 1) * bars)]]),
  );
  const edges = Array.from({ length: bars + 1 }, (_, bar) =>
    formatTime(Math.min(Math.max(start + bar * stepMs, -8.6e15), 8.6e15), zone),
  );
  return {
    ids: ids.subarray(0, listed),
    newer,
    levels: facets(
      index.levelNames.values.map((entry) => entry?.level),
      levelCounts,
    )
      .map((facet) => ({ ...facet, severity: severityOf(facet.name) }))
      .sort((a, b) => levelRank(b.name) - levelRank(a.name)),
    tags: facets(index.tagNames.values, tagCounts).sort((a, b) => b.count - a.count),
    timeline: bars === 0 ? undefined : { start, stepMs, edges, counts: counts as Record<Severity, number[]> },
  };
}

function facets(names: readonly (string | undefined)[], counts: Uint32Array): Facet[] {
  const byName = new Map<string, number>();
  for (const [at, name] of names.entries())
    if (name !== undefined) byName.set(name, (byName.get(name) ?? 0) + counts[at]!);
  return [...byName].map(([name, count]) => ({ name, count }));
}
