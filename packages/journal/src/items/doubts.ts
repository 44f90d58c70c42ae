import { escapeControls, phrase } from '@log-message/base/internal';
import { createMatcher, type Item, type Query } from '@log-message/item';

/** `trace` is a level of its own for a stack trace, which a crash after an info line lacks. */
export type Need = 'level' | 'time' | 'fields' | 'trace';

interface Lack {
  count: number;
  example: string;
}

const EXAMPLE_LENGTH = 120;
/** The share of a source that must lack something. Many a line has no fields, so there it must be all. */
const NOTICEABLE: Record<Need, number> = { level: 0.05, time: 0.05, fields: 1, trace: 0 };

/** Counts the items of one source that a filter could not judge. */
export class Doubts {
  readonly name: string;
  total = 0;
  readonly lacks: Partial<Record<Need, Lack>> = {};

  constructor(name: string) {
    this.name = name;
  }

  note(need: Need, text: string): void {
    (this.lacks[need] ??= { count: 0, example: text.slice(0, EXAMPLE_LENGTH).split('\n')[0]! }).count++;
  }
}

/** One sentence for each need that a noticeable share, or the given one, of some source does not meet. */
export function describeDoubts(
  sources: readonly Doubts[],
  needs: readonly Need[],
  share?: number,
): string | undefined {
  const sentences = needs.flatMap((need) => {
    const lacking = sources.filter(
      ({ lacks, total }) => lacks[need] && lacks[need].count >= total * (share ?? NOTICEABLE[need]),
    );
    if (lacking.length === 0) return [];
    return phrase(
      need === 'trace'
        ? '{count} of {total} items in {names} are below warn, but end in a stack trace that may be a crash, such as: {example}'
        : '{count} of {total} lines in {names} have no {need} that can be read, such as: {example}',
      {
        count: lacking.reduce((sum, { lacks }) => sum + lacks[need]!.count, 0),
        total: lacking.reduce((sum, { total }) => sum + total, 0),
        names: [...new Set(lacking.map(({ name }) => name))].join(', '),
        need,
        example: `"${escapeControls(lacking[0]!.lacks[need]!.example)}".`,
      },
    );
  });
  return sentences.length === 0 ? undefined : sentences.join(' ');
}

export function needsOf({ level, minLevel, since, until, data }: Query): Need[] {
  const takes = (name: string): boolean => createMatcher({ level, minLevel })({ level: name } as Item);
  const trace = (takes('error') && !takes('info')) || undefined;
  const asked = { level: level ?? minLevel, time: since ?? until, fields: data, trace };
  return (Object.keys(asked) as Need[]).filter((need) => asked[need] !== undefined);
}
