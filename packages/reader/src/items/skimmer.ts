import type { Fields } from '@log-message/item';
import { findField } from '../from-item.js';
import { escapeRegex } from '../filter/regex.js';
import { USUAL_KEYS } from '../records/keys.js';
import { readLevel } from '../records/levels.js';
import type { LogRecord } from '../records/log-record.js';

/** What a caller needs of calm lines. Such an item may then have no other fields, and no error. */
export interface Skim {
  readonly paths: readonly string[];
  /** Whether a line with these fields must be read whole after all. */
  unless?(fields: Fields): boolean;
}

interface Base {
  readonly text: string;
  readonly fields: Fields;
}

const { raw } = String;
const CHARACTERS = raw`[^"\\\0-\x1f]*`;
const STRING = raw`"${CHARACTERS}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${CHARACTERS})*"`;
const SCALAR = raw`${STRING}|-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null`;
const valueOfDepth = (depth: number): string => {
  if (depth === 0) return `(?:${SCALAR})`;
  const inner = valueOfDepth(depth - 1);
  return raw`(?:${SCALAR}|\{(?:"${CHARACTERS}":${inner}(?:,(?=")|(?=\})))*\}|\[(?:${inner}(?:,(?!\])|(?=\])))*\])`;
};
const VALUE = valueOfDepth(3);

const START = /^\{"level":[1-4]0,"time":1\d{12},/;
const BASE = new RegExp(
  raw`(?:"pid":[1-9]\d{0,9},(?="))?(?:"hostname":"${CHARACTERS}",(?="))?(?:"name":"${CHARACTERS}",(?="))?`,
  'y',
);
const MAX_BASES = 1000;
const [LEVEL_AT, TIME_AT, MEMBERS_AT] = [9, 19, 33];
const LEVELS = [0, 10, 20, 30, 40].map((number) => readLevel(number));
const MAX_LENGTH = 16 * 1024;
/** These change how the rest of a line is read, as does a key that starts with a capital. */
const TRICKY = 'level|time|logmsg|payload';
const TAG_PATHS = USUAL_KEYS.tag!;
/** A key may have dots of its own. */
const keysFor = (path: string): string[] =>
  path.split('.').map((_, at, keys) => keys.slice(0, at + 1).join('.'));
const TAG_KEYS = [...new Set(TAG_PATHS.flatMap(keysFor))];

/**
 * Reads pino's lines below the error level without parsing them: a regex checks that they are JSON, and stops only at
 * the members that are wanted.
 */
export class Skimmer {
  readonly #skim: Skim;
  readonly #keys: readonly string[];
  readonly #next: RegExp;
  readonly #bases = new Map<string, Base>();
  #base: Base = { text: '', fields: {} };

  /** Undefined if one of the paths may be filled from other keys. */
  static for(skim: Skim): Skimmer | undefined {
    const isDerived = (path: string): boolean =>
      /^(?:_|(?:err|error|time|location|tag|message)(?:\.|$))/.test(path);
    return skim.paths.some(isDerived) ? undefined : new Skimmer(skim);
  }

  private constructor(skim: Skim) {
    this.#skim = skim;
    this.#keys = [...new Set([...TAG_KEYS, 'msg', ...skim.paths.flatMap(keysFor)])].filter(
      (key) => !new RegExp(raw`^(?:${TRICKY}|__proto__)$|^[A-Z]|["\\]`).test(key),
    );
    const wanted = this.#keys.map(escapeRegex).join('|');
    const other = raw`"(?![A-Z]|(?:${wanted}|${TRICKY}|__proto__)")${CHARACTERS}":${VALUE}`;
    this.#next = new RegExp(
      raw`(?:${other},)*(?:"(${wanted})":(?:"(${CHARACTERS})"|(${VALUE}))(?:,(?=")|\}$)|${other}\}$)`,
      'y',
    );
  }

  /** Undefined for a line that must be parsed. */
  read(line: string): LogRecord | undefined {
    if (line.length > MAX_LENGTH || !START.test(line)) return undefined;
    const base = this.#baseOf(line);
    const next = this.#next;
    // A spread would give each line a shape of its own, which slows all that reads it.
    const { pid, hostname, name } = base.fields;
    const data: Fields = { pid, hostname, name };
    let message: unknown;
    let hasOtherTag = false;
    for (next.lastIndex = MEMBERS_AT + base.text.length; next.lastIndex < line.length;) {
      const found = next.exec(line);
      if (!found) return undefined;
      const key = found[1];
      if (key === undefined) break;
      const value: unknown = found[2] ?? valueOf(found[3]!);
      if (key === 'msg') message = value;
      else {
        // The list's own string is a quicker key than the one that was found.
        const at = this.#keys.indexOf(key);
        data[this.#keys[at]!] = value;
        hasOtherTag ||= at < TAG_KEYS.length;
      }
    }
    if (typeof message !== 'string' || this.#skim.unless?.(data)) return undefined;
    const tag = hasOtherTag
      ? TAG_PATHS.map((path) => findField(data, path)).find((each) => typeof each === 'string')
      : data.name;
    return {
      message,
      level: LEVELS[line.charCodeAt(LEVEL_AT) - 48],
      time: digitsAt(line, TIME_AT, MEMBERS_AT - 1),
      tag: tag as string | undefined,
      data,
    };
  }

  /** The members that one process puts at the start of every line. */
  #baseOf(line: string): Base {
    const known = this.#base.text;
    const end = MEMBERS_AT + known.length;
    if (known !== '' && line[end] === '"' && line.substring(MEMBERS_AT, end) === known) return this.#base;
    BASE.lastIndex = MEMBERS_AT;
    const text = BASE.exec(line)![0];
    if (this.#bases.size === MAX_BASES) this.#bases.clear();
    if (!this.#bases.has(text))
      this.#bases.set(text, { text, fields: JSON.parse(`{${text.slice(0, -1)}}`) as Fields });
    return (this.#base = this.#bases.get(text)!);
  }
}

function valueOf(json: string): unknown {
  return json.charCodeAt(0) > 47 && json.charCodeAt(0) < 58 ? Number(json) : JSON.parse(json);
}

function digitsAt(text: string, from: number, to: number): number {
  let number = 0;
  for (let at = from; at < to; at++) number = number * 10 + (text.charCodeAt(at) - 48);
  return number;
}
