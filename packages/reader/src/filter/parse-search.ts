import { escapeRegex } from './regex.js';

const { raw } = String;
const QUOTED = raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const END = raw`(?=\s|$)`;

const FORMS = [
  raw`(?<regex>/(?:[^/\\]|\\.)+/[imsu]*|/\S*[[(|*+^]\S*/[imsu]*)${END}`,
  raw`--field[\s=]+(?<whole>${QUOTED})${END}`,
  raw`(?<name>[A-Za-z_@$][\w@$.-]*):(?![/:])(?<order>[<>]=?)?(?<given>${QUOTED}|\S+)${END}`,
  raw`(?:--field[\s=]+)?(?<path>${QUOTED}|[\w@$][\w@$.-]*)(?:(?<operator>!=|<=|>=|==|[=<>~])|\s+(?<spaced>!=|<=|>=|==|[=<>~])\s+)(?<value>${QUOTED}|\S*)${END}`,
  raw`(?<phrase>${QUOTED})${END}`,
  raw`(?<word>\S+)`,
];
const TOKEN = new RegExp(raw`(?<not>-(?=[^\s-])|NOT\s+(?=\S))?(?:${FORMS.join('|')})`, 'g');

/** One test, as the flag that makes it and that flag's value. A `grep` is in any letter case. */
export type Atom = readonly [flag: 'grep' | 'regex' | 'field', value: string];

/** It holds if any of its atoms does, or with `not` if none does. */
interface Term {
  readonly not: boolean;
  readonly atoms: readonly Atom[];
}

/** Terms that are joined by `OR`. An item must pass every clause. */
export interface Clause {
  readonly text: string;
  readonly terms: readonly Term[];
}

/** A search as people type it: words, `/regexes/`, field expressions, `level:error`, `-word` and `OR`. */
export function parseSearch(text: string): Clause[] {
  const clauses: Clause[] = [];
  const tokens = [...text.matchAll(TOKEN)];
  const isBetween = (at: number, word: string): boolean =>
    tokens[at]?.[0] === word && at > 0 && at < tokens.length - 1;
  for (const [at, token] of tokens.entries()) {
    if (isBetween(at, 'OR') || isBetween(at, 'AND')) continue;
    const term = { not: token.groups!.not !== undefined, atoms: atomsOf(token.groups!) };
    const before = isBetween(at - 1, 'OR') ? clauses.pop() : undefined;
    if (before && /^[^"'/]*\([^)]*$/.test(before.text))
      throw new Error('Leave out the brackets: OR joins the two terms beside it');
    clauses.push(
      before
        ? { text: `${before.text} OR ${token[0]}`, terms: [...before.terms, term] }
        : { text: token[0], terms: [term] },
    );
  }
  return clauses;
}

function atomsOf(groups: Readonly<Record<string, string | undefined>>): Atom[] {
  const { regex, whole, name, order, given, path, operator, spaced, value = '', phrase, word } = groups;
  if (regex) return [['regex', regex]];
  if (whole) return [['field', unquoted(whole)]];
  if (name) return habitAtoms(name, order, given!);
  if (path && value === '') throw new Error(`Give a value after ${path}${operator ?? spaced}`);
  if (path) return [['field', `${unquoted(path)}${operator ?? spaced}${unquoted(value)}`]];
  return [['grep', unquoted(phrase ?? word!)]];
}

/** `app:db` may also be just a text. */
function habitAtoms(name: string, order: string | undefined, given: string): Atom[] {
  const value = /^(["']).*\1$/.test(given) ? unquoted(given) : given;
  if (order || name === 'level') return [['field', `${name}${order ?? '='}${value}`]];
  const test = name === 'msg' || name === 'message' ? `~${escapeRegex(value)}` : `=${value}`;
  return [
    ['field', name + test],
    ['grep', `${name}:${given}`],
  ];
}

function unquoted(token: string): string {
  if (!/^["']/.test(token)) return token;
  if (token.length < 2 || token.at(-1) !== token[0]) throw new Error(`The quote in ${token} is not closed`);
  try {
    return token[0] === '"' ? (JSON.parse(token) as string) : token.slice(1, -1);
  } catch {
    // A regex's backslashes.
    return token.slice(1, -1);
  }
}
