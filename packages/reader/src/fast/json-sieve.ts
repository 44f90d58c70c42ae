import type { Dialect } from '../dialect.js';
import { FORMAT_VERSION, LINE_START } from '../format-line.js';
import type { CompiledQuery } from '../from-item.js';
import { TOP_LEVEL, topTime } from '../records/json-start.js';
import { LEVEL_NAME_KEYS, LOGGER_KEYS, USUAL_KEYS, type Part } from '../records/keys.js';
import { readLevel } from '../records/levels.js';
import type { Calendar } from '../time/calendar.js';
import type { Needle } from '../items/item-check.js';
import { acceptsLevel } from './accepts-level.js';
import { pinoLevel } from './pino-start.js';

type LineTest = (line: string) => boolean;

const OWN_START = `${LINE_START}${FORMAT_VERSION},`;
const TIME_KEY = /"@?time(?:stamp)?"/gi;
const LEVEL_NAME_KEY = new RegExp(`"(?:${LEVEL_NAME_KEYS.join('|')})"`, 'i');
const CLOSE = '}'.charCodeAt(0);
/** With any of these, a line may not be what it seems. Each starts at a rare letter, which is quick to find. */
const ODD = ['\\u', '\x1b', 'gmsg"'];

/**
 * Tells that a line can't match, so that it need not be parsed. It judges only one JSON object with a plain
 * `level`, which is no envelope and no part of a trace.
 */
export class JsonSieve {
  /** It judges a line's bytes, taken for Latin-1, as it does the line's text. */
  readonly takesBytes: boolean;
  readonly #query: CompiledQuery;
  readonly #dialect: Dialect;
  readonly #calendar: Calendar;
  /** In a line with no backslash, each string stands letter for letter. */
  readonly #wanted: LineTest[];
  readonly #needsTime: boolean;
  /** A journal's torn line can look sound, and is an item with no level. */
  readonly #tornMayMatch: boolean;
  readonly #wrongLevels = new Map<string | number, boolean>();
  #odd = ODD;

  /** Undefined where no line could be passed over. */
  static for(
    query: CompiledQuery,
    needles: readonly Needle[],
    dialect: Dialect,
    calendar: Calendar,
  ): JsonSieve | undefined {
    const { tag, level, minRank, message, since, until } = query;
    const asks = (tag ?? level ?? minRank ?? message ?? since ?? until ?? needles[0]) !== undefined;
    return asks && !dialect.pattern ? new JsonSieve(query, needles, dialect, calendar) : undefined;
  }

  private constructor(
    query: CompiledQuery,
    needles: readonly Needle[],
    dialect: Dialect,
    calendar: Calendar,
  ) {
    this.#query = query;
    this.#dialect = dialect;
    this.#calendar = calendar;
    this.#wanted = [...needles.map((needle) => (line: string) => needle.test(line)), ...partTests(query)];
    this.takesBytes = this.#wanted.length === needles.length && needles.every((needle) => needle.takesBytes);
    this.#needsTime = (query.since ?? query.until) !== undefined && dialect.format === 'auto';
    this.#tornMayMatch = acceptsLevel(this.#query, ['log']);
  }

  /** The lines to come are all in this text, so what it lacks need not be sought in each. */
  within(text: string): void {
    this.#odd = ODD.filter((odd) => text.includes(odd));
  }

  cannotMatch(line: string): boolean {
    if (line.charCodeAt(line.length - 1) !== CLOSE) return false;
    const pinos = pinoLevel(line);
    const level = pinos ?? TOP_LEVEL.exec(line)?.[1];
    if (level === undefined || !this.#rulesOut(line, level)) return false;
    if (pinos === undefined && mayHaveOtherLevel(line, level)) return false;
    for (const odd of this.#odd)
      if (line.includes(odd, line.startsWith(OWN_START) ? OWN_START.length : 0)) return false;
    return true;
  }

  #rulesOut(line: string, level: string | number): boolean {
    if (this.#isWrongLevel(level)) {
      if (!this.#tornMayMatch || (this.#dialect.format === 'auto' && !line.startsWith(LINE_START)))
        return true;
    }
    if (this.#needsTime) {
      const { since = -Infinity, until = Infinity } = this.#query;
      const time = topTime(line, this.#calendar);
      if (time !== undefined && (time < since || time >= until) && hasOneTime(line)) return true;
    }
    for (const test of this.#wanted) if (!test(line)) return !line.includes('\\');
    return false;
  }

  #isWrongLevel(json: string | number): boolean {
    let wrong = this.#wrongLevels.get(json);
    if (wrong === undefined) {
      const written: unknown = JSON.parse(String(json));
      const { name, aliases } = readLevel(written)!;
      // A journal's level is taken as it is written.
      wrong = !acceptsLevel(
        this.#query,
        typeof written === 'string' ? [name, ...aliases, written] : [name, ...aliases],
      );
      if (this.#wrongLevels.size < 100) this.#wrongLevels.set(json, wrong);
    }
    return wrong;
  }
}

/** A second `level` wins in a journal or after an unknown name, and a name under another key may win over a number. */
function mayHaveOtherLevel(line: string, first: string | number): boolean {
  const isName = typeof first === 'string' && first[0] === '"' && readLevel(first.slice(1, -1))!.known;
  if (isName && !line.startsWith(LINE_START)) return false;
  return line.includes('vel"', line.indexOf('"level"') + 7) || (!isName && LEVEL_NAME_KEY.test(line));
}

/** Whether no other key could give the time. */
function hasOneTime(line: string): boolean {
  TIME_KEY.lastIndex = 0;
  return TIME_KEY.test(line) && !TIME_KEY.test(line);
}

function partTests({ tag, message }: CompiledQuery): LineTest[] {
  const tests: LineTest[] = [];
  if (tag !== undefined && !equals(tag)('NONE')) tests.push(someValue('tag', equals(tag)));
  if (message !== undefined) {
    const matches: LineTest =
      typeof message === 'string' ? (text) => text.includes(message) : equals(message);
    const inField = someValue('message', matches);
    // A line with no message field is its own message.
    tests.push((line) => inField(line) || matches(line));
  }
  return tests;
}

function equals(pattern: RegExp | string): LineTest {
  return typeof pattern === 'string' ? (text) => text === pattern : (text) => pattern.test(text);
}

/** Tests each string that could be this part: under one of its keys, or first in a list there. */
function someValue(part: Part, accepts: LineTest): LineTest {
  const paths = [USUAL_KEYS, ...LOGGER_KEYS.values()].flatMap((keys) => keys[part] ?? []);
  const names = new Set(paths.flatMap((path) => path.split('.').slice(path.endsWith('.0') ? -2 : -1)));
  const field = new RegExp(`[".](?:${[...names].join('|')})"\\s*:[\\s[]*"([^"]*)"`, 'gi');
  return (line) => {
    field.lastIndex = 0;
    for (let found = field.exec(line); found; found = field.exec(line)) if (accepts(found[1]!)) return true;
    return false;
  };
}
