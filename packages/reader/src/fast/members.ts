import { escapeRegex } from '../filter/regex.js';

const { raw } = String;
export const CHARACTERS = raw`[^"\\\0-\x1f]*`;
const STRING = raw`"${CHARACTERS}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${CHARACTERS})*"`;
const SCALAR = raw`${STRING}|-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null`;
const valueOfDepth = (depth: number): string => {
  if (depth === 0) return `(?:${SCALAR})`;
  const inner = valueOfDepth(depth - 1);
  return raw`(?:${SCALAR}|\{(?:"${CHARACTERS}":${inner}(?:,(?=")|(?=\})))*\}|\[(?:${inner}(?:,(?!\])|(?=\])))*\])`;
};
const VALUE = valueOfDepth(3);

/** A longer line could overflow the regex's stack. */
export const MAX_LENGTH = 16 * 1024;

/** The keys that may lead to a path, as a key may have dots of its own. */
export const keysFor = (path: string): string[] =>
  path.split('.').map((_, at, keys) => keys.slice(0, at + 1).join('.'));

/**
 * A sticky regex that checks an object's members up to the next wanted one, and gives its key, then its plain string or
 * its JSON. It fails at a refused key, and at one with a capital, which may stand for another.
 */
export function nextMember(wanted: readonly string[], refused: readonly string[]): RegExp {
  const anyOf = (keys: readonly string[]): string => keys.map(escapeRegex).join('|');
  const other = raw`"(?![A-Z]|(?:${anyOf([...wanted, ...refused])})")${CHARACTERS}":${VALUE}`;
  return new RegExp(
    raw`(?:${other},)*(?:"(${anyOf(wanted)})":(?:"(${CHARACTERS})"|(${VALUE}))(?:,(?=")|\}$)|${other}\}$)`,
    'y',
  );
}

export function wantedKeys(paths: readonly string[], refused: readonly string[]): string[] {
  return [...new Set(paths.flatMap(keysFor))].filter(
    (key) => !refused.includes(key) && !/^[A-Z]|["\\]/.test(key),
  );
}

/** A short object, such as `{"statusCode":200}`, tends to come again. */
const MAX_REPEATED = 24;
let last = { json: 'null', value: null as unknown };

/** Lines may share the object that it gives, so that must not be changed. */
export function valueOf(json: string): unknown {
  if (json.charCodeAt(0) > 47 && json.charCodeAt(0) < 58) return Number(json);
  if (json.length > MAX_REPEATED) return JSON.parse(json);
  if (json !== last.json) last = { json, value: JSON.parse(json) };
  return last.value;
}
