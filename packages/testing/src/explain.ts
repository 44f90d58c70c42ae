import { escapeControls, nodeModule } from '@log-message/base/internal';
import type { Item } from '@log-message/item';
import { findField, isAsymmetric } from '@log-message/item/internal';
import { matcherOf, type Expectation } from './expectation.js';

const MAX_NEAREST = 3;
const MAX_LISTED = 10;
const MAX_LENGTH = 200;

/** One part of a query. */
interface Criterion {
  readonly name: string;
  readonly wanted: string;
  matches(item: Item): boolean;
  actual(item: Item): unknown;
}

const time = (value: unknown): string => show(new Date(value as number));

const PARTS: Record<string, (wanted: unknown) => Omit<Criterion, 'matches'>> = {
  tag: (wanted) => ({ name: 'tag', wanted: show(wanted), actual: (item) => item.tag }),
  level: (wanted) => ({ name: 'level', wanted: show(wanted), actual: (item) => item.level }),
  minLevel: (wanted) => ({ name: 'level', wanted: `${show(wanted)} or above`, actual: (item) => item.level }),
  message: (wanted) => ({ name: 'message', wanted: show(wanted), actual: (item) => item.message }),
  since: (wanted) => ({ name: 'time', wanted: `${time(wanted)} or later`, actual: (item) => item.when }),
  until: (wanted) => ({ name: 'time', wanted: `before ${time(wanted)}`, actual: (item) => item.when }),
  where: () => ({ name: 'where', wanted: 'true', actual: () => false }),
};

export function show(value: unknown): string {
  const text =
    nodeModule('node:util')?.inspect(value, { breakLength: Infinity, compact: true, depth: 4 }) ??
    String(value);
  return escapeControls(text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);
}

export function listOf(items: readonly Item[]): string {
  const more = items.length > MAX_LISTED ? [`  and ${items.length - MAX_LISTED} more`] : [];
  return [...items.slice(0, MAX_LISTED).map(lineOf), ...more].join('\n');
}

/** The end of a sentence that lists the items which came nearest to matching, each with what differed. */
export function nearestTo(query: Expectation, items: readonly Item[]): string {
  if (items.length === 0) return 'nothing was logged.';
  const criteria = criteriaOf(query);
  const { message = '' } = query;
  const wantedPairs = pairsIn(
    isAsymmetric(message) ? '' : typeof message === 'object' ? message.source : message,
  );
  const nearest = items
    .map((item) => ({
      item,
      missed: criteria.filter((criterion) => !passes(criterion, item)),
      likeness: [...pairsIn(item.message)].filter((pair) => wantedPairs.has(pair)).length,
    }))
    .reverse()
    .sort((a, b) => a.missed.length - b.missed.length || b.likeness - a.likeness)
    .slice(0, MAX_NEAREST)
    .flatMap(({ item, missed }) => [
      lineOf(item),
      ...missed.map(
        ({ name, wanted, actual }) => `    ${name}: expected ${wanted}, got ${show(actual(item))}`,
      ),
    ]);
  return `none of ${items.length} does. The nearest:\n${nearest.join('\n')}`;
}

function criteriaOf({ data = {}, ...others }: Expectation): Criterion[] {
  return [
    ...Object.entries(others).flatMap(([part, wanted]) =>
      wanted === undefined || !PARTS[part]
        ? []
        : { ...PARTS[part](wanted), matches: matcherOf({ [part]: wanted }) },
    ),
    ...(isAsymmetric(data)
      ? [
          {
            name: 'data',
            wanted: show(data),
            matches: matcherOf({ data }),
            actual: (item: Item) => item.data,
          },
        ]
      : []),
    ...Object.entries(isAsymmetric(data) ? {} : data).map(([path, wanted]) => ({
      name: `data.${path}`,
      wanted: show(wanted),
      matches: matcherOf({ data: { [path]: wanted } }),
      actual: (item: Item) => findField(item.data, path),
    })),
  ];
}

/** Alone, `where` meets items that the rest of the query would have kept from it. */
function passes({ matches }: Criterion, item: Item): boolean {
  try {
    return matches(item);
  } catch {
    return false;
  }
}

function pairsIn(text: string): Set<string> {
  const lower = text.slice(0, MAX_LENGTH).toLowerCase();
  return new Set(Array.from({ length: lower.length - 1 }, (_, at) => lower.slice(at, at + 2)));
}

function lineOf({ level, tag, message, data }: Item): string {
  const fields = data && Object.keys(data).length > 0 ? ` ${show(data)}` : '';
  return `  ${escapeControls(tag === 'NONE' ? level : `${level} [${tag}]`)} ${show(message)}${fields}`;
}
