import { setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { toJsonValue } from '@log-message/item/internal';
import type { Masks } from '@log-message/stack/internal';
import { maskFields, maskText } from './masking.js';

/** A name with its value as JSON text. A list of them keeps what parsing would lose: repeated names, and long integers. */
export type Member = readonly [key: string, text: string];

const PUNCTUATION = /["[\]{},:]/g;
const NUMBERS = /"|-?\d[\d.eE+-]*/g;
// V8 would spend stack on each digit of `\d{16,}`.
const LONG_INTEGER = /^-?\d{16}\d*$/;
const NAME_KEY = /^(?:name|(?:parameter)?key)$/i;
const VALUE_KEY = /^(?:parameter)?value$/i;
const ADDRESS = /^[a-z][a-z\d+.-]*:\/\//;

/** The members of a JSON object's text. Undefined if it is none. */
export function splitMembers(json: string): Member[] | undefined {
  try {
    JSON.parse(json);
  } catch {
    return undefined;
  }
  if (!json.trimStart().startsWith('{')) return undefined;
  const members: Member[] = [];
  let [depth, start] = [0, -1];
  let key = '';
  for (const [token, index] of tokensOf(json, PUNCTUATION)) {
    if (depth === 1 && start >= 0 && (token === ',' || token === '}')) {
      members.push([JSON.parse(key) as string, json.slice(start, index)]);
      start = -1;
    }
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    else if (depth === 1 && token === ':') start = index + 1;
    else if (depth === 1 && start < 0 && token !== ',') key = token;
  }
  return members;
}

/** Each with a comma before it. */
export function joinMembers(members: readonly Member[]): string {
  return members.map(([key, text]) => `,${JSON.stringify(key)}:${text}`).join('');
}

export function parseMembers(members: readonly Member[]): Fields {
  const fields: Fields = {};
  for (const [key, text] of members) setOwn(fields, key, JSON.parse(text));
  return fields;
}

/** A member with no secret is returned as it is. One of its `siblings` may name it, as in `{ name, value }`. */
export function maskMember(
  member: Member,
  { redact, secrets }: Masks,
  siblings: readonly Member[] = [],
): Member {
  const [key, text] = member;
  const mark = /\d{16}/.test(text) ? `#${Math.random().toString(36).slice(2)}#` : undefined;
  const safe = mark ? quoteLongIntegers(text, mark) : text;
  // A path such as `url.password` reaches into a URL, of which JSON has kept only the text.
  const value: unknown = JSON.parse(safe, redact && safe.includes('://') ? reviveAddress : undefined);
  const names = VALUE_KEY.test(key) ? parseMembers(siblings.filter(([each]) => NAME_KEY.test(each))) : {};
  let fields: Fields = { ...names, [key]: value };
  if (redact) fields = maskFields(fields, { redact });
  if (secrets) fields = maskFields(redact ? (toJsonValue(fields) as Fields) : fields, { secrets });
  const masked = JSON.stringify(fields[key]);
  if (masked === JSON.stringify(value)) return member;
  return [key, mark ? masked.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1') : masked];
}

/** A line with no secret stays as it is, byte for byte. */
export function maskJsonLine(line: string, masks: Masks): string {
  const members = splitMembers(line);
  // A hook of the user's may have made it into something else.
  if (!members) return maskText(line, masks);
  const masked = members.map((member) => maskMember(member, masks, members));
  if (masked.every((member, index) => member === members[index])) return line;
  return `{${joinMembers(masked).slice(1)}}${line.slice(line.trimEnd().length)}`;
}

/** Each match outside the strings of valid JSON, where a quote stands for its whole string. */
function* tokensOf(json: string, starts: RegExp): Generator<[token: string, index: number]> {
  for (let from = 0; ;) {
    starts.lastIndex = from;
    const match = starts.exec(json);
    if (!match) return;
    from = match[0] === '"' ? endOfString(json, match.index) : starts.lastIndex;
    yield [json.slice(match.index, from), match.index];
  }
}

/** Not a regex, which would spend stack on each escape. */
function endOfString(json: string, opening: number): number {
  let at = opening + 1;
  while (at < json.length && json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** Parsing would round them, so they go through it as strings that begin with `mark`. */
function quoteLongIntegers(json: string, mark: string): string {
  let quoted = '';
  let done = 0;
  for (const [token, index] of tokensOf(json, NUMBERS)) {
    if (!LONG_INTEGER.test(token)) continue;
    quoted += `${json.slice(done, index)}"${mark}${token}"`;
    done = index + token.length;
  }
  return quoted + json.slice(done);
}

function reviveAddress(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || !ADDRESS.test(value) || !URL.canParse(value)) return value;
  const url = new URL(value);
  return url.href === value ? url : value;
}
