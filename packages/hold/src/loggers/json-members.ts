import { setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { toJsonValue } from '@log-message/item/internal';
import type { Masks } from '@log-message/stack/internal';
import { maskFields, maskText } from './masking.js';

/** A name with its value as JSON text. A list of them keeps what parsing would lose: repeated names, and long integers. */
export type Member = readonly [key: string, text: string];

const STRING = '"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"';
const TOKEN = new RegExp(`${STRING}|[[\\]{},:]`, 'g');
const STRING_OR_NUMBER = new RegExp(`${STRING}|-?\\d[\\d.eE+-]*`, 'g');
const LONG_INTEGER = /^-?\d{16,}$/;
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
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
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

/** A member with no secret is returned as it is. */
export function maskMember(member: Member, { redact, secrets }: Masks): Member {
  const [key, text] = member;
  const mark = /\d{16}/.test(text) ? `#${Math.random().toString(36).slice(2)}#` : undefined;
  const safe = mark
    ? text.replace(STRING_OR_NUMBER, (token) => (LONG_INTEGER.test(token) ? `"${mark}${token}"` : token))
    : text;
  // A path such as `url.password` reaches into a URL, of which JSON has kept only the text.
  const value: unknown = JSON.parse(safe, redact && safe.includes('://') ? reviveAddress : undefined);
  let fields: Fields = { [key]: value };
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
  const masked = members.map((member) => maskMember(member, masks));
  if (masked.every((member, index) => member === members[index])) return line;
  return `{${joinMembers(masked).slice(1)}}${line.slice(line.trimEnd().length)}`;
}

function reviveAddress(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || !ADDRESS.test(value) || !URL.canParse(value)) return value;
  const url = new URL(value);
  return url.href === value ? url : value;
}
