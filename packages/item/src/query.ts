import { countFrom, FLAG, FUNCTION, LogMessageError, type OptionKind } from '@log-message/base/internal';
import type { Item } from './item.js';

/** An item matches when it meets every criterion given. */
export interface Query {
  /** A string must equal the tag. */
  tag?: RegExp | string;
  /** A string must equal the level. */
  level?: RegExp | string;
  /** A string must be contained in the message. */
  message?: RegExp | string;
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

/** A checked query. Its regexes are copies that keep no state. */
export interface CompiledQuery {
  readonly tag: RegExp | string | undefined;
  readonly level: RegExp | string | undefined;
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
const KINDS = new Map<string, OptionKind>([
  ['tag', PATTERN],
  ['level', PATTERN],
  ['message', PATTERN],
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

  const matches = (item: Item): boolean =>
    (tag === undefined || (typeof tag === 'string' ? item.tag === tag : tag.test(item.tag))) &&
    (level === undefined || (typeof level === 'string' ? item.level === level : level.test(item.level))) &&
    (since === undefined || item.time >= since) &&
    (until === undefined || item.time < until) &&
    (message === undefined ||
      (typeof message === 'string' ? item.message.includes(message) : message.test(item.message))) &&
    (where === undefined || Boolean(where(item)));
  return {
    tag,
    level,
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
