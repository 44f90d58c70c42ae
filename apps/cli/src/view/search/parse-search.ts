import type { FilterFlags } from '@log-message/reader/internal';

const { raw } = String;
const QUOTED = raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const END = raw`(?=\s|$)`;

const TOKEN = new RegExp(
  [
    raw`(?<regex>/(?:[^/\\]|\\.)+/[imsu]*|/\S*[[(|*+^]\S*/[imsu]*)${END}`,
    raw`--field[\s=]+(?<whole>${QUOTED})${END}`,
    raw`(?:--field[\s=]+)?(?<path>${QUOTED}|[\w@$][\w@$.-]*)(?:(?<operator>!=|<=|>=|==|[=<>~])|\s+(?<spaced>!=|<=|>=|==|[=<>~])\s+)(?<value>${QUOTED}|\S*)${END}`,
    raw`(?<phrase>${QUOTED})${END}`,
    raw`(?<word>\S+)`,
  ].join('|'),
  'g',
);

/** The search box as the flags of `logmsg query`: words in any letter case, `/regexes/` and field expressions. */
export function parseSearch(text: string): Required<Pick<FilterFlags, 'grep' | 'regex' | 'field'>> {
  const flags = { grep: [] as string[], regex: [] as string[], field: [] as string[] };
  for (const { groups } of text.matchAll(TOKEN)) {
    const { regex, whole, path, operator, spaced, value = '', phrase, word } = groups!;
    if (regex) flags.regex.push(regex);
    else if (whole) flags.field.push(unquoted(whole));
    else if (path && value === '') throw new Error(`Give a value after ${path}${operator ?? spaced}`);
    else if (path) flags.field.push(`${unquoted(path)}${operator ?? spaced}${unquoted(value)}`);
    else flags.grep.push(unquoted(phrase ?? word!));
  }
  return flags;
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
