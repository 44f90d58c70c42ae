import type { Fields } from '@log-message/item';
import { findField } from '../from-item.js';
import { USUAL_KEYS } from '../records/keys.js';
import { readLevel } from '../records/levels.js';
import type { LogRecord } from '../records/log-record.js';
import { CHARACTERS, keysFor, MAX_LENGTH, nextMember, valueOf, wantedKeys } from './members.js';
import { MEMBERS_AT, pinoLevel, pinoTime } from './pino-start.js';
import type { Skim } from './skim.js';

interface Base {
  readonly text: string;
  readonly fields: Fields;
}

const BASE = new RegExp(
  String.raw`(?:"pid":[1-9]\d{0,9},(?="))?(?:"hostname":"${CHARACTERS}",(?="))?(?:"name":"${CHARACTERS}",(?="))?`,
  'y',
);
const MAX_BASES = 1000;
const LEVELS = [0, 10, 20, 30, 40].map((number) => readLevel(number));
/** These change how the rest of a line is read. */
const TRICKY = ['level', 'time', 'logmsg', 'payload', '__proto__'];
const TAG_PATHS = USUAL_KEYS.tag!;
const TAG_KEYS = [...new Set(TAG_PATHS.flatMap(keysFor))];

/**
 * Reads pino's lines below the error level without parsing them: a regex checks that they are JSON, and stops only at
 * the members that are wanted.
 */
export class PinoSkimmer {
  readonly #skim: Skim;
  readonly #keys: readonly string[];
  readonly #next: RegExp;
  readonly #bases = new Map<string, Base>();
  #base: Base = { text: '', fields: {} };

  constructor(skim: Skim) {
    this.#skim = skim;
    this.#keys = wantedKeys([...TAG_PATHS, 'msg', ...skim.paths], TRICKY);
    this.#next = nextMember(this.#keys, TRICKY);
  }

  /** Undefined for a line that must be parsed. */
  read(line: string): LogRecord | undefined {
    const level = LEVELS[(pinoLevel(line) ?? 0) / 10];
    if (!level || line.length > MAX_LENGTH) return undefined;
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
      level,
      time: pinoTime(line),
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
