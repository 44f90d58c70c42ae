import { escapeControls, phrase } from '@log-message/base/internal';
import { createMatcher, type Item, type Query } from '@log-message/item';

/**
 * What a reading depends on. `error` is a level for a line that looks like an error, `status` one for a status from 500, and `trace` one for a stack
 * trace after an info line. `zone` is a zone that we know, and `order` a time by which to merge.
 */
export type Need = 'level' | 'error' | 'status' | 'trace' | 'time' | 'zone' | 'order' | 'fields';

interface Lack {
  count: number;
  example: string;
  /** Even one such line must be mentioned. */
  grave?: boolean;
}

/** The items of one source that a filter could not judge. It is plain data, so that a thread can send it. */
export interface Doubts {
  readonly name: string;
  total: number;
  readonly lacks: Partial<Record<Need, Lack>>;
}

type Sentence = (values: Record<string, unknown>) => string;

const EXAMPLE_LENGTH = 120;
const lacking: Sentence = (values) =>
  phrase('{count} of {total} lines in {names} have no {need} that can be read, such as: {example}', values);

/** With the share of a source that must lack it. Many a line has no fields, so there it must be all. */
const NEEDS: Record<Need, [share: number, sentence: Sentence]> = {
  level: [0.05, lacking],
  time: [0.05, lacking],
  fields: [1, lacking],
  error: [
    0,
    (values) =>
      phrase(
        '{count} of {total} lines in {names} have no level, but look like errors, such as: {example}',
        values,
      ),
  ],
  status: [
    0,
    (values) =>
      phrase(
        '{count} of {total} lines in {names} have no level, but have a status from 500, such as: {example}',
        values,
      ),
  ],
  trace: [
    0,
    (values) =>
      phrase(
        '{count} of {total} items in {names} are below warn, but end in a stack trace that may be a crash, such as: {example}',
        values,
      ),
  ],
  zone: [
    0,
    (values) =>
      phrase(
        '{count} of {total} lines in {names} may name a time zone that is not known, and were read as UTC, such as: {example}',
        values,
      ),
  ],
  order: [
    1,
    (values) =>
      phrase(
        '{names} has no times that can be read, so its lines come before all others, such as: {example}',
        values,
      ),
  ],
};

export function noteDoubt({ lacks }: Doubts, need: Need, text: string, grave = false): void {
  const lack = (lacks[need] ??= { count: 0, example: exampleOf(text) });
  if (grave && !lack.grave) Object.assign(lack, { grave, example: exampleOf(text) });
  lack.count++;
}

function exampleOf(text: string): string {
  return text.slice(0, EXAMPLE_LENGTH).split('\n')[0]!;
}

/** Adds those of another part of the same source. */
export function addDoubts(doubts: Doubts, more: Doubts): void {
  doubts.total += more.total;
  for (const [need, lack] of Object.entries(more.lacks) as [Need, Lack][]) {
    const own = doubts.lacks[need];
    doubts.lacks[need] = {
      ...(own && (own.grave || !lack.grave) ? own : lack),
      count: (own?.count ?? 0) + lack.count,
    };
  }
}

/** One sentence for each need that a noticeable share, or the given one, of some source does not meet. */
export function describeDoubts(
  sources: readonly Doubts[],
  needs: readonly Need[],
  share?: number,
): string | undefined {
  const noticeable = (doubts: Doubts, need: Need): Lack | undefined => {
    const { lacks, total } = doubts;
    // Lines with no stamp are normal, unless the source has none at all.
    const lack = need === 'time' && lacks.order?.count === total ? lacks.order : lacks[need];
    if ((need === 'error' || need === 'status') && needs.includes('level') && noticeable(doubts, 'level'))
      return undefined;
    if (need === 'order' && needs.includes('time')) return undefined;
    return lack && (lack.grave || lack.count >= total * (share ?? NEEDS[need][0])) ? lack : undefined;
  };
  const sentences = needs.flatMap((need) => {
    const unmet = sources.filter((doubts) => noticeable(doubts, need));
    if (unmet.length === 0) return [];
    return NEEDS[need][1]({
      count: unmet.reduce((sum, doubts) => sum + noticeable(doubts, need)!.count, 0),
      total: unmet.reduce((sum, { total }) => sum + total, 0),
      names: [...new Set(unmet.map(({ name }) => name))].join(', '),
      need,
      example: `"${escapeControls(noticeable(unmet[0]!, need)!.example)}".`,
    });
  });
  return sentences.length === 0 ? undefined : sentences.join(' ');
}

export function needsOf({ level, minLevel, since, until, data }: Omit<Query, 'where'>): Need[] {
  const takes = (name: string): boolean => createMatcher({ level, minLevel })({ level: name } as Item);
  return [
    ...((level ?? minLevel) === undefined ? [] : levelNeeds(takes)),
    ...((since ?? until) === undefined ? [] : (['time', 'zone'] as const)),
    ...(data ? (['fields'] as const) : []),
  ];
}

/** For a filter that takes some levels. */
export function levelNeeds(takes: (level: string) => boolean): Need[] {
  return (takes('error') || takes('fatal')) && !takes('info')
    ? ['level', 'error', 'status', 'trace']
    : ['level'];
}
