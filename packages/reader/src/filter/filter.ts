import { createMatcher } from '@log-message/item';
import { dialectOf, type Dialect } from '../dialect.js';
import { needsOf, type Need } from '../items/doubts.js';
import type { Needle } from '../items/item-check.js';
import type { ReadQuery } from '../items/read-item.js';
import { knownLevel } from '../records/levels.js';
import { Calendar } from '../time/calendar.js';
import { isKnownTime, readTime } from '../time/read-time.js';
import { fieldFilter, type FilterTest } from './field-filter.js';
import { parseSearch, type Atom, type Clause } from './parse-search.js';
import { recordSearch } from './record-search.js';
import { escapeRegex, forFlag } from './regex.js';

export interface DialectFlags {
  format?: 'auto' | 'lines';
  pattern?: string;
  zone?: string;
}

/** As they were typed. */
export interface FilterFlags {
  tag?: string[];
  level?: string[];
  minLevel?: string;
  message?: string[];
  field?: string[];
  grep?: string[];
  regex?: string[];
  search?: string[];
  ignoreCase?: boolean;
  since?: string;
  until?: string;
}

export interface Filter {
  readonly query: ReadQuery;
  readonly needles: readonly Needle[];
  /** What a line must have for the filter to judge it. */
  readonly needs: readonly Need[];
  doubt(): string | undefined;
}

const UNIT_MS: Record<string, number> = { s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

export function toDialect({ format, pattern, zone }: DialectFlags): Dialect {
  forFlag('--zone', () => dialectOf({ zone }));
  return forFlag('--pattern', () =>
    // Other languages write `(?P<name>`.
    dialectOf({
      format,
      zone,
      pattern: pattern === undefined ? undefined : new RegExp(pattern.replaceAll('(?P<', '(?<')),
    }),
  );
}

export function toFilter(flags: FilterFlags, dialect: Dialect): Filter {
  const { minLevel, field = [], grep = [], regex = [], search = [] } = flags;
  const anyCase = flags.ignoreCase ? 'i' : '';
  const tests: FilterTest[] = [
    ...field.map((each) => forFlag('--field', () => fieldFilter(each, anyCase))),
    ...grep.map((text) => recordSearch(new RegExp(escapeRegex(text), anyCase))),
    ...regex.map((each) => recordSearch(forFlag('--regex', () => parseRegex(each, anyCase)))),
    ...search.flatMap((each) => forFlag('--search', () => parseSearch(each).map(clauseTest))),
  ];
  const query: ReadQuery = { minLevel: minLevel && (knownLevel(minLevel) ?? minLevel) };
  forFlag('--min-level', () => createMatcher({ minLevel: query.minLevel }));
  for (const end of ['since', 'until'] as const)
    if (flags[end] !== undefined) query[end] = forFlag(`--${end}`, () => parseTime(flags[end]!, dialect));
  for (const part of ['tag', 'level', 'message'] as const) {
    // Levels are shown in capitals, however they were written.
    const regexFlags = part === 'level' ? 'i' : anyCase;
    const patterns = (flags[part] ?? []).map((source) =>
      forFlag(`--${part}`, () => new RegExp(source, regexFlags)),
    );
    // Groups that have names or numbers would get in each other's way in one regex.
    if (patterns.length > 1 && patterns.some(({ source }) => /\\[1-9]|\(\?<[^=!]/.test(source))) {
      const matchers = patterns.map((pattern) => createMatcher({ [part]: pattern }));
      tests.push({ test: (item) => matchers.some((matches) => matches(item)) });
    } else if (patterns.length > 0)
      query[part] = new RegExp(patterns.map(({ source }) => source).join('|'), regexFlags);
  }
  if (tests.length > 0) query.where = (item) => tests.every(({ test }) => test(item));
  return {
    query,
    needles: tests.flatMap(({ needle }) => needle ?? []),
    doubt: () => tests.map(({ doubt }) => doubt?.()).find(Boolean),
    needs: [
      ...new Set([
        ...needsOf({ ...query, level: query.level ?? flags.level?.[0] }),
        ...tests.flatMap(({ needs }) => needs ?? []),
      ]),
    ],
  };
}

function clauseTest({ terms }: Clause): FilterTest {
  const each = terms.map(({ not, atoms }) => ({ not, tests: atoms.map(atomTest) }));
  if (terms.length === 1 && !terms[0]!.not && terms[0]!.atoms.length === 1) return each[0]!.tests[0]!;
  const all = each.flatMap(({ tests }) => tests);
  const hasNeedles = terms.every(({ not }) => !not) && all.every(({ needle }) => needle);
  return {
    test: (item) => each.some(({ not, tests }) => tests.some(({ test }) => test(item)) !== not),
    needle: hasNeedles
      ? {
          test: (line) => all.some(({ needle }) => needle!.test(line)),
          takesBytes: all.every(({ needle }) => needle!.takesBytes),
        }
      : undefined,
    needs: each.flatMap(({ not, tests }) => (not || tests.length > 1 ? [] : (tests[0]!.needs ?? []))),
    doubt: () => all.map(({ doubt }) => doubt?.()).find(Boolean),
  };
}

function atomTest([flag, value]: Atom): FilterTest {
  if (flag === 'field') return fieldFilter(value, '');
  return recordSearch(flag === 'grep' ? new RegExp(escapeRegex(value), 'i') : parseRegex(value, ''));
}

/** `/source/flags`, or the source alone. */
function parseRegex(text: string, anyCase: string): RegExp {
  const [, source = text, flags = ''] = /^\/(.+)\/([imsu]*)$/s.exec(text) ?? [];
  return new RegExp(source, flags.includes('i') ? flags : flags + anyCase);
}

/** An ISO date, or a time ago. */
function parseTime(written: string, { zone }: Dialect): number {
  const text = written.trim();
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([smhdw])$/i.exec(text) ?? [];
  if (unit) return Date.now() - Number(amount) * UNIT_MS[unit.toLowerCase()]!;
  const time = /^\d{4}-\d\d-\d\d/.test(text) ? readTime(text.toUpperCase(), new Calendar(zone)) : undefined;
  if (time !== undefined && (isKnownTime(time) || text.startsWith('1970-01-01'))) return time;
  throw new Error('Give a date such as 2026-03-02 or 2026-03-02T09:30Z, or a time ago such as 15m.');
}
