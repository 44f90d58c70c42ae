import type { Role } from './tokens.js';

/** Titles that differ only where a word is `ANY`. */
export interface Template {
  readonly words: string[];
  readonly roles: Role[];
  readonly titles: string[];
  count: number;
}

export const ANY = '';

/** So many different words in one place show that it varies, if each was seen only once. */
const FEW = 4;
/** Words that recur may be a list of reasons, and a first word or a route is seldom data, so those need more. */
const MANY = 10;
/** With fewer words in common, two messages are alike by chance. */
const MIN_SHARED = 2;

/**
 * Joins templates of one length whose words the log shows to vary. Drain does so line by line; here each step sees
 * them all, so their order doesn't matter.
 */
export function learnTemplates(templates: Template[]): Template[] {
  if (templates.length === 1) return templates;
  const seen = templates[0]!.words.map((_, at) => tally(templates, at));
  const places = [...seen.keys()].filter((at) => seen[at]!.size > 1);
  // Where several places vary at once, no two messages differ in just one.
  let learnt = join(templates, places, ({ words }) => places.filter((at) => seen[at]!.get(words[at]!) === 1));
  for (const at of places) learnt = join(learnt, places, () => [at]);
  return learnt;
}

function tally(templates: Template[], at: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { words } of templates) counts.set(words[at]!, (counts.get(words[at]!) ?? 0) + 1);
  return counts;
}

/** Joins those that are the same apart from their `suspects`, if there are enough of them. */
function join(
  templates: Template[],
  places: number[],
  suspects: (template: Template) => number[],
): Template[] {
  const alike = new Map<string, Template[]>();
  for (const template of templates) {
    const open = suspects(template).filter((at) => template.roles[at] !== 'name');
    const key = places.map((at) => (open.includes(at) ? ANY : template.words[at])).join('\n');
    (alike.get(key) ?? alike.set(key, []).get(key)!).push(template);
  }
  return [...alike.values()].flatMap((group) => {
    if (group.length === 1) return group;
    const joined = joinAll(group);
    return varies(group, joined) ? [joined] : group;
  });
}

function joinAll(group: Template[]): Template {
  const { words, roles } = group[0]!;
  const same = words.map((word, at) => group.every((each) => each.words[at] === word));
  return {
    words: words.map((word, at) => (same[at] ? word : ANY)),
    roles: roles.map((role, at) => (same[at] ? role : 'value')),
    titles: group.flatMap(({ titles }) => titles),
    count: group.reduce((sum, { count }) => sum + count, 0),
  };
}

function varies(group: Template[], { words }: Template): boolean {
  const lost = [...words.keys()].filter((at) => group.some((each) => each.words[at] !== words[at]));
  const shared = words.filter((word) => word !== ANY).length;
  if (shared < MIN_SHARED * lost.length) return false;
  if (lost[0] === 0 || lost.some((at) => group.some(({ roles }) => roles[at] === 'segment')))
    return group.length >= MANY;
  // Another title has a plain value there, as in "no user u42" beside "no user anna".
  if (shared > MIN_SHARED * lost.length && group.some((each) => lost.every((at) => each.words[at] === ANY)))
    return true;
  return group.length >= MANY || group.filter(({ count }) => count === 1).length >= FEW;
}
