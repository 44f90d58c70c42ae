import { levelRank, severityOf } from '@log-message/item';
import { isKnownLevel } from '../from-item.js';
import { withoutColours } from './colours.js';

export interface Level {
  readonly name: string;
  /** Other spellings by which a query finds it. */
  readonly aliases: readonly string[];
  readonly known: boolean;
}

/** Spellings that no store of ours uses, by the level that they stand for. */
const SPELLINGS = {
  trace: 'trc trac trce vrb',
  debug: 'dbg debu dbug d1 d2 d3 d4 d5 debug1 debug2 debug3 debug4 debug5',
  info: 'inf information informational log',
  warn: 'wrn warning',
  error: 'err err! erro eror severe fail failure',
  fatal: 'ftl fata crit critical dpanic pani',
};
const LETTERS = { trace: 't', debug: 'd', info: 'i', warn: 'w', error: 'e', fatal: 'f' };
const NAMES = new Map(
  [SPELLINGS, LETTERS]
    .flatMap(Object.entries<string>)
    .flatMap(([name, spellings]) => spellings.split(' ').map((spelling) => [spelling, name])),
);

const RANKED = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const SYSLOG = ['emerg', 'alert', 'crit', 'error', 'warn', 'notice', 'info', 'debug'];

/** What a level's number means, by who wrote it. */
export const SCALES = {
  pino: (number: number) => (number >= 10 && number < 70 ? RANKED[Math.floor(number / 10) - 1] : undefined),
  customPino: (number: number) => RANKED[Math.min(Math.max(Math.floor(number / 10) - 1, 0), 5)],
  syslog: (number: number) => SYSLOG[number],
  openTelemetry: (number: number) => RANKED[Math.floor((number - 1) / 4)],
} satisfies Record<string, Scale>;

export type Scale = (number: number) => string | undefined;

const MAX_REMEMBERED = 1000;
const remembered = new Map<string, Level>();

/** A level's name or number. A name that we don't know stays as it was written. */
export function readLevel(written: unknown, scale: Scale = SCALES.pino): Level | undefined {
  const isNumber =
    typeof written === 'number' ||
    (typeof written === 'string' && /^-?\d/.test(written) && Number.isFinite(Number(written)));
  const name = isNumber ? scale(Number(written)) : written;
  if (typeof name !== 'string') return undefined;
  let level = remembered.get(name);
  if (!level) {
    level = levelNamed(withoutColours(name));
    if (remembered.size < MAX_REMEMBERED && name.length < 100) remembered.set(name, level);
  }
  return level;
}

function levelNamed(written: string): Level {
  // Go's slog writes `WARN+2` for levels between its own.
  const lower = written
    .trim()
    .toLowerCase()
    .replace(/(?<=^[a-z]+)[+-]\d+$/, '');
  if (!isKnownLevel(lower) && !NAMES.has(lower)) return { name: written, aliases: [], known: false };
  const name = lower === written && isKnownLevel(lower) ? lower : (NAMES.get(lower) ?? lower);
  // No trouble may hide behind its spelling: a query for `error` also finds `err`.
  const plain = NAMES.get(lower) ?? (levelRank(name) >= levelRank('warn') ? severityOf(name) : name);
  return {
    name,
    aliases: [...new Set([written, lower, plain])].filter((each) => each !== name),
    known: true,
  };
}

/** Our name for a level that a user typed, in any spelling that a log may have. Undefined if there is none. */
export function knownLevel(typed: string): string | undefined {
  const level = /^[a-z]/i.test(typed) ? readLevel(typed) : undefined;
  return level?.known ? level.name : undefined;
}

const LIKE_AN_ERROR =
  /(?<![\w/.=-])(?<!\b(?:0|no|without) )(?:error|err|fail|failed|failure|fatal|panic|panicked|exception|critical|severe|traceback|segfault)(?![\w/-]|\.\w|"?[:=] ?(?:0|null|nil|<nil>|false|none|"")(?![\w.]))|[⨯✖]/i;
const ERROR_NAME =
  /[a-z](?:Error|Exception)\b(?!\.\w)|\.(?:ERROR|CRITICAL|FATAL)\b|=(?:error|ERROR|fatal)\b|\bE[A-Z]{4,}:/;

/** For a line that has no level. */
export function looksLikeError(text: string): boolean {
  return LIKE_AN_ERROR.test(text) || ERROR_NAME.test(text);
}
