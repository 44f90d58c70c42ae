import { countFrom, FLAG, FUNCTION, LogMessageError, type OptionKind } from '@log-message/base/internal';
import { isAsymmetric } from './data/asymmetric.js';
import { fieldsTest } from './data/find-field.js';
import type { Item } from './item.js';
import { isKnownLevel, levelRank } from './levels.js';

/** An item matches when it meets every criterion given. */
export interface Query {
  /** A string must equal the tag. */
  tag?: RegExp | string;
  /** A string must equal the level. */
  level?: RegExp | string;
  /** This rank and above: `'warn'` also takes `error` and `croak`. */
  minLevel?: string;
  /** A string must be contained in the message. */
  message?: RegExp | string;
  /** Values by path (`'req.id'`), or by a key with dots in it. A regex tests the value's text. */
  data?: Record<string, unknown>;
  /** Inclusive. */
  since?: Date | number;
  /** Exclusive. */
  until?: Date | number;
  where?: (item: Item) => boolean;
  /** At most this many items. */
  amount?: number;
  /** True gives the oldest first. */
  chrono?: boolean;
  /** Takes the returned items off the stack. */
  remove?: boolean;
}

/** What an item that was read from another logger's file may add, so that it is found as it was written. */
interface AsWritten {
  /** Other spellings of its level. */
  readonly levelAliases?: readonly string[];
  /** Its message is several lines of the file, so `^` and `$` hold at each. */
  readonly joinsLines?: boolean;
  /** Its message without the line's time, level and tag, so `^` holds there too. */
  readonly bareMessage?: string;
}

/** A checked query. Its regexes are copies that keep no state. */
export interface CompiledQuery {
  readonly tag: RegExp | string | undefined;
  readonly level: RegExp | string | undefined;
  readonly minRank: number | undefined;
  readonly message: RegExp | string | undefined;
  readonly since: number | undefined;
  readonly until: number | undefined;
  readonly amount: number;
  /** Whether `first` and `final` give a list. */
  readonly hasAmount: boolean;
  readonly chrono: boolean | undefined;
  readonly remove: boolean | undefined;
  readonly matches: (item: Item) => boolean;
}

const isA = (kind: string, value: unknown): boolean =>
  Object.prototype.toString.call(value) === `[object ${kind}]`;
const PATTERN: OptionKind = {
  expected: 'string | RegExp',
  accepts: (value) => typeof value === 'string' || isA('RegExp', value),
};
const TIME: OptionKind = {
  expected: 'Date | number',
  accepts: (value) => (typeof value === 'number' || isA('Date', value)) && !Number.isNaN(Number(value)),
};
const LEVEL: OptionKind = {
  expected: 'trace | debug | info | warn | error | fatal',
  // Or else a slip of the keys would rank as info.
  accepts: (value) => typeof value === 'string' && isKnownLevel(value),
};
const FIELDS: OptionKind = {
  expected: 'an object of values or regexes by path',
  accepts: (value) =>
    isAsymmetric(value) || (isA('Object', value) && !Object.values(value as object).some(FUNCTION.accepts)),
};
const KINDS = new Map<string, OptionKind>([
  ['tag', PATTERN],
  ['level', PATTERN],
  ['minLevel', LEVEL],
  ['message', PATTERN],
  ['data', FIELDS],
  ['since', TIME],
  ['until', TIME],
  ['where', FUNCTION],
  ['amount', countFrom(0)],
  ['chrono', FLAG],
  ['remove', FLAG],
]);

/** A test for the query's criteria; `amount`, `chrono` and `remove` play no part. Throws on a bad query. */
export function createMatcher(query: Query): (item: Item) => boolean {
  return compileQuery(query).matches;
}

export function compileQuery(input: Query | number = {}): CompiledQuery {
  const query = typeof input === 'number' ? { amount: input } : input;
  check(query);
  const tag = stateless(query.tag);
  const level = stateless(query.level);
  const message = stateless(query.message);
  const since = query.since === undefined ? undefined : Number(query.since);
  const until = query.until === undefined ? undefined : Number(query.until);
  const { where, amount = Infinity, chrono, remove } = query;
  const minRank = query.minLevel === undefined ? undefined : levelRank(query.minLevel);
  const hasData = query.data && fieldsTest(query.data);
  const isLevel = (name: string): boolean => (typeof level === 'string' ? name === level : level!.test(name));
  let byLine: RegExp | undefined;
  const inLines = (pattern: RegExp, text: string | undefined): boolean =>
    text !== undefined && (byLine ??= new RegExp(pattern, `${pattern.flags.replace('m', '')}m`)).test(text);

  const matches = (item: Item & AsWritten): boolean =>
    (tag === undefined || (typeof tag === 'string' ? item.tag === tag : tag.test(item.tag))) &&
    (level === undefined || isLevel(item.level) || item.levelAliases?.some(isLevel) === true) &&
    (minRank === undefined || levelRank(item.level) >= minRank) &&
    (since === undefined || item.time >= since) &&
    (until === undefined || item.time < until) &&
    (message === undefined ||
      (typeof message === 'string'
        ? item.message.includes(message)
        : message.test(item.message) ||
          (item.joinsLines === true &&
            (inLines(message, item.message) ||
              (message.source.includes('^') && inLines(message, item.bareMessage)))))) &&
    (hasData === undefined || hasData(item.data)) &&
    (where === undefined || Boolean(where(item)));
  return {
    tag,
    level,
    minRank,
    message,
    since,
    until,
    amount,
    hasAmount: query.amount !== undefined,
    chrono,
    remove,
    matches,
  };
}

function check(query: Query): void {
  // A bare regex has no keys, so it would match everything.
  if (!isA('Object', query))
    throw new LogMessageError('ERR_LOG_QUERY', 'A query must be an object or a number');
  for (const [field, value] of Object.entries(query)) {
    const kind = KINDS.get(field);
    if (!kind) {
      throw new LogMessageError('ERR_LOG_QUERY', 'Unknown query field "{field}"; the fields are {fields}', {
        field,
        fields: [...KINDS.keys()].join(', '),
      });
    }
    if (value !== undefined && !kind.accepts(value)) {
      throw new LogMessageError('ERR_LOG_QUERY', 'Query field "{field}" must be: {expected}', {
        field,
        expected: kind.expected,
      });
    }
  }
}

function stateless(pattern: RegExp | string | undefined): RegExp | string | undefined {
  return typeof pattern === 'object'
    ? new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''))
    : pattern;
}
