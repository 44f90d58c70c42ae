import { levelRank, type Fields } from '@log-message/item';
import { findField } from '../from-item.js';
import { LOGGER_KEYS, MOVED_KEYS, USUAL_KEYS, WINSTON_KEYS } from '../records/keys.js';
import { readLevel, type Level } from '../records/levels.js';
import type { LogRecord } from '../records/log-record.js';
import type { Calendar } from '../time/calendar.js';
import { IsoClock } from './iso-clock.js';
import { keysFor, MAX_LENGTH, nextMember, valueOf, wantedKeys } from './members.js';
import type { Skim } from './skim.js';

const ERROR = levelRank('error');
/** Keys that could give a line's level, time or message, or change how the rest is read. */
const TRICKY = [
  ...USUAL_KEYS.message!,
  ...USUAL_KEYS.time!,
  ...LOGGER_KEYS.keys(),
  'level',
  'logmsg',
  'payload',
  '__proto__',
];
/** It matters only to a line whose message is no string. */
const HARMLESS = 'requestId';

/** Reads JSON below the error level without parsing it, where the level is a name and the members come in any order. */
export class JsonSkimmer {
  readonly #skim: Skim;
  readonly #clock: IsoClock;
  /** The level's, the time's and the message's, then those of the data. */
  readonly #keys: readonly string[];
  readonly #tagPaths: readonly string[];
  readonly #tagKeys: ReadonlySet<string>;
  readonly #next: RegExp;

  /** For lines that keep their parts where the parser found them in this one. */
  static like(object: Fields, record: LogRecord, skim: Skim, calendar: Calendar): JsonSkimmer | undefined {
    const clock = new IsoClock(calendar);
    const messageKey = USUAL_KEYS.message!.find((key) => object[key] === record.message);
    const timeKey = USUAL_KEYS.time!.find(
      (key) => MOVED_KEYS.has(key) && record.time && clock.read(String(object[key])) === record.time,
    );
    if (!messageKey || !timeKey || typeof object.level !== 'string') return undefined;
    // A skimmed record does not keep its time as it was written.
    if (skim.paths.some((path) => keysFor(path).includes(timeKey))) return undefined;
    return new JsonSkimmer(skim, clock, timeKey, messageKey);
  }

  private constructor(skim: Skim, clock: IsoClock, timeKey: string, messageKey: string) {
    const refused = TRICKY.filter((key) => key !== HARMLESS);
    const isWinston = WINSTON_KEYS.message!.includes(messageKey);
    this.#skim = skim;
    this.#clock = clock;
    this.#tagPaths = [...new Set([...(isWinston ? WINSTON_KEYS.tag! : []), ...USUAL_KEYS.tag!])];
    this.#tagKeys = new Set(this.#tagPaths.flatMap(keysFor));
    this.#keys = ['level', timeKey, messageKey, ...wantedKeys([...this.#tagPaths, ...skim.paths], refused)];
    this.#next = nextMember(this.#keys, refused);
  }

  /** Undefined for a line that must be parsed. */
  read(line: string): LogRecord | undefined {
    if (line.length > MAX_LENGTH || line[0] !== '{') return undefined;
    const next = this.#next;
    const data: Fields = {};
    let level: Level | undefined, time: number | undefined, message: string | undefined;
    let mayHaveTag = false;
    for (next.lastIndex = 1; next.lastIndex < line.length;) {
      const found = next.exec(line);
      if (!found) return undefined;
      if (found[1] === undefined) break;
      const at = this.#keys.indexOf(found[1]);
      const value: unknown = found[2] ?? valueOf(found[3]!);
      if (at > 2) {
        data[this.#keys[at]!] = value;
        mayHaveTag ||= this.#tagKeys.has(this.#keys[at]!);
      } else if (typeof value !== 'string') return undefined;
      else if (at === 2) message = value;
      // The parser has its own rules for a second level or time.
      else if (at === 1) {
        if (time || !(time = this.#clock.read(value))) return undefined;
      } else if (level || !(value >= 'A') || !(level = readLevel(value))?.known) return undefined;
    }
    if (
      !level ||
      !time ||
      message === undefined ||
      levelRank(level.name) >= ERROR ||
      this.#skim.unless?.(data)
    )
      return undefined;
    return { message, level, time, tag: mayHaveTag ? this.#tagIn(data) : undefined, data };
  }

  #tagIn(data: Fields): string | undefined {
    for (const path of this.#tagPaths) {
      const value = data[path] ?? (path.includes('.') ? findField(data, path) : undefined);
      if (typeof value === 'string') return value;
    }
    return undefined;
  }
}
