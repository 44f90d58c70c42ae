import { phrase } from '@log-message/base/internal';
import type { Catalog } from '../catalog/catalog.js';
import type { Entry } from '../catalog/entry.js';
import { parsePluralRule } from '../header/plural-rule.js';

const SAMPLE_COUNTS = Array.from({ length: 1001 }, (_, count) => count);
/** A form that serves more counts than this can't spell its number out. */
const FEW_COUNTS = 5;

/** For each form the counts that take it, or else what is wrong with the rule. */
export function countsOfEachForm(catalog: Catalog): number[][] | string {
  const field = catalog.header.get('Plural-Forms');
  const isSet = field && !/INTEGER|EXPRESSION/.test(field);
  if (!isSet && catalog.entries.some((entry) => entry.translated && entry.msgidPlural !== undefined))
    return phrase('Plural forms are translated, but the header has no Plural-Forms rule filled in');
  try {
    const rule = parsePluralRule(field);
    const counts = Array.from({ length: rule.nplurals }, (): number[] => []);
    for (const count of SAMPLE_COUNTS) counts[rule.index(count)]!.push(count);
    const count = isSet ? firstCountPast(field, rule.nplurals) : undefined;
    if (count === undefined) return counts;
    return phrase('The plural rule gives {count} a form that does not exist, as nplurals is {nplurals}', {
      count,
      nplurals: rule.nplurals,
    });
  } catch (error) {
    return (error as Error).message;
  }
}

/** A rule hides a form that does not exist behind the first, so the question is put as a rule of its own. */
function firstCountPast(field: string, nplurals: number): number | undefined {
  const isPast = parsePluralRule(
    `nplurals=2;plural=(${/\bplural\s*=([^;]*)/i.exec(field)![1]})>=${nplurals}`,
  );
  return SAMPLE_COUNTS.find((count) => isPast.index(count) === 1);
}

/** A flag such as `range: 1..7` narrows the counts that an entry meets. */
export function servesFewCounts(entry: Entry, counts: readonly number[] = []): boolean {
  if (counts.length <= FEW_COUNTS) return true;
  const [, from, to] = /range:\s*(\d+)\.\.(\d+)/.exec(entry.flags.join()) ?? [];
  return (
    from !== undefined && counts.filter((count) => count >= Number(from) && count <= Number(to)).length <= 1
  );
}
