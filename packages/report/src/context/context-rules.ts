import { optionError } from '@log-message/base/internal';
import { isPlaceholder } from '../placeholders/placeholder.js';

/** What is known of the reader or the request, such as `{ gender: 'female' }`. */
export type Context = Readonly<Record<string, unknown>>;

/**
 * A tag's values: a list, or maps from a value to the one that the catalog uses. The map `default`
 * serves every language; one under a key such as `nl,de` adds to it, and `IGNORE` drops the tag there.
 */
export type ContextRule =
  | readonly string[]
  | Readonly<Record<string, readonly string[] | Readonly<Record<string, string>> | 'IGNORE'>>;

export type ContextRules = Readonly<Record<string, ContextRule>>;

const BRACES = /\{[^{}]*\}/g;
const QUOTED_OR_TAGS = /\/\/(?:"[^"]*"|'[^']*')|((?:<\w+\s*)+)/g;
const ONE_RUN_OF_TAGS = /^\{[^<]*(?:<\w+\s*)+[^<]*$/;

/**
 * `{name<gender}` becomes `{name}`, `{n<gender%d<style}` becomes `{n%d}`, and `{<gender}` nothing.
 * Catalogs hold the id in that form.
 */
export function stripTags(text: string): { text: string; tags: string[] } {
  if (!text.includes('<')) return { text, tags: [] };
  const tags: string[] = [];
  const stripped = text.replace(BRACES, (braces) => {
    const found: string[] = [];
    const rest = braces.replace(QUOTED_OR_TAGS, (whole, marks: string | undefined, at: number) => {
      if (marks === undefined) return whole;
      found.push(...marks.match(/\w+/g)!);
      // The space in `{size<style BYTES}` is all that parts the name from its modifier.
      const partsWords =
        at > 1 && /^(?:BYTES|YEAR|DATE|TIME|DT)\b|^\/\//.test(braces.slice(at + marks.length));
      return partsWords ? marks.slice(marks.trimEnd().length) : '';
    });
    // One run of tags serves any formatter's syntax. Several, as in `{a<b && c<d}`, may be no tags at all.
    if (found.length === 0 || !(ONE_RUN_OF_TAGS.test(braces) || isPlaceholder(rest))) return braces;
    tags.push(...found);
    return rest === '{}' ? '' : rest;
  });
  return { text: stripped, tags: [...new Set(tags)].sort() };
}

export function checkRules(rules: ContextRules): void {
  const isMap = (value: unknown): value is object => typeof value === 'object' && value !== null;
  const isTexts = (value: unknown): boolean =>
    isMap(value) && Object.values(value).every((each) => typeof each === 'string');
  const isRule = (rule: unknown): boolean =>
    Array.isArray(rule)
      ? isTexts(rule)
      : isMap(rule) && Object.values(rule).every((map) => map === 'IGNORE' || isTexts(map));
  if (isMap(rules) && Object.values(rules).every(isRule)) return;
  throw optionError('contextRules', '{ [tag]: string[] | { [languages]: map } }');
}

/** The msgctxt for these tags, such as `gender=female`. A tag with no known value is left out. */
export function contextFor(
  rules: ContextRules,
  tags: readonly string[],
  language: string | undefined,
  context: Context,
): string | undefined {
  const pairs = tags.flatMap((tag) => {
    const value = alternatives(rules, tag, language).get(String(context[tag]));
    return value === undefined ? [] : `${tag}=${value}`;
  });
  return pairs.join(' ') || undefined;
}

/** Every msgctxt that these tags can give in any language, for a template. */
export function everyContext(rules: ContextRules, tags: readonly string[]): string[] {
  const languages = tags.flatMap((tag) => Object.keys(mapsOf(rules, tag)).flatMap((key) => key.split(',')));
  const contexts = [undefined, ...languages].flatMap((language) =>
    tags.reduce(
      (before, tag) => {
        const values = [...alternatives(rules, tag, language?.trim()).values()];
        return values.length === 0
          ? before
          : before.flatMap((start) => values.map((value) => `${start} ${tag}=${value}`.trim()));
      },
      [''],
    ),
  );
  return [...new Set(contexts)].filter(Boolean);
}

function mapsOf(rules: ContextRules, tag: string): Exclude<ContextRule, readonly string[]> {
  const rule = Object.hasOwn(rules, tag) ? rules[tag]! : {};
  return Array.isArray(rule) ? { default: rule } : (rule as Exclude<ContextRule, readonly string[]>);
}

function alternatives(rules: ContextRules, tag: string, language: string | undefined): Map<string, string> {
  const maps = mapsOf(rules, tag);
  const own = Object.entries(maps).find(([key]) =>
    key.split(',').some((each) => each.trim() === language),
  )?.[1];
  if (own === 'IGNORE') return new Map();
  const pairs = [maps.alternatives ?? maps.default, own].flatMap((map) =>
    Array.isArray(map)
      ? map.map((value: string) => [value, value] as const)
      : typeof map === 'object'
        ? Object.entries(map as Record<string, string>)
        : [],
  );
  return new Map(pairs);
}
