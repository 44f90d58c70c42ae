import { levelRank } from '@log-message/item';
import type { Dialect } from '../dialect.js';
import { LINE_START } from '../format-line.js';
import type { CompiledQuery } from '../from-item.js';
import { TOP_LEVEL, topTime } from '../records/json-start.js';
import { LOGGER_KEYS, USUAL_KEYS, type Part } from '../records/keys.js';
import { readLevel } from '../records/levels.js';

type LineTest = (line: string) => boolean;

/** A second key for a part would win, or a journal's line may hide in it. */
const SURPRISE = /\\u|\x1b|"level"|"logmsg"/g;
const TIME_KEY = /"@?time(?:stamp)?"/gi;

/**
 * A quick test that is true only for a line that can't match, so that it need not be parsed. It judges
 * only one JSON object with a plain `level`, which is no envelope and no part of a trace. Each of `needles`
 * is something that the text of every match has.
 */
export function cannotMatch(query: CompiledQuery, needles: readonly RegExp[], dialect: Dialect): LineTest | undefined {
  const { zone, pattern, format } = dialect;
  if (pattern) return undefined;
  const { tag, level, minRank, message, since = -Infinity, until = Infinity } = query;
  // In a line with no backslash, each string stands letter for letter.
  const wanted: LineTest[] = needles.map((needle) => (line) => needle.test(line));
  if (tag !== undefined && !equals(tag)('NONE')) wanted.push(someValue('tag', equals(tag)));
  if (message !== undefined) {
    const matches: LineTest = typeof message === 'string' ? (text) => text.includes(message) : equals(message);
    const inField = someValue('message', matches);
    // A line with no message field is its own message.
    wanted.push((line) => inField(line) || matches(line));
  }
  const needsTime = (query.since ?? query.until) !== undefined && format === 'auto';
  if (level === undefined && minRank === undefined && !needsTime && wanted.length === 0) return undefined;
  // A journal's torn line can look sound, and is an item with no level.
  const tornMayMatch = (level === undefined || equals(level)('log')) && (minRank ?? 0) <= levelRank('log');

  const wrongLevels = new Map<string, boolean>();
  function isWrongLevel(written: string): boolean {
    let wrong = wrongLevels.get(written);
    if (wrong === undefined) {
      const { name, aliases } = readLevel(JSON.parse(written))!;
      // A journal's level is taken as it is written.
      const names = [name, ...aliases, written.replaceAll('"', '')];
      wrong = (level !== undefined && !names.some(equals(level))) || names.every((each) => levelRank(each) < (minRank ?? 0));
      if (wrongLevels.size < 100) wrongLevels.set(written, wrong);
    }
    return wrong;
  }

  function isWrongTime(line: string): boolean {
    const time = topTime(line, zone);
    return time !== undefined && (time < since || time >= until) && line.match(TIME_KEY)!.length === 1;
  }

  return (line) => {
    const found = TOP_LEVEL.exec(line);
    if (!found || !line.endsWith('}')) return false;
    const ruledOut =
      (isWrongLevel(found[1]!) && !(tornMayMatch && (format === 'lines' || line.startsWith(LINE_START)))) ||
      (needsTime && isWrongTime(line)) ||
      (wanted.length > 0 && !wanted.every((test) => test(line)) && !line.includes('\\'));
    if (!ruledOut) return false;
    SURPRISE.lastIndex = found[0].length;
    return !SURPRISE.test(line) && (found[0].startsWith('{"level"') || isPlainStart(found[0]));
  };
}

function isPlainStart(start: string): boolean {
  return !/\\u|\x1b|"logmsg"/.test(start.replace(/^\{"logmsg":1,/, ''));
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
