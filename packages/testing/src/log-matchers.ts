import { LogMessageError } from '@log-message/base/internal';
import type { Item } from '@log-message/item';
import type {} from 'expect';
import { listOf, nearestTo, show } from './explain.js';
import { matcherOf, type Expectation } from './expectation.js';

/** What `expect.extend(logMatchers)` adds, for a recording or a store. */
export interface LogMatchers<Result = unknown> {
  /** At least one message matches. */
  toHaveLogged(query?: Expectation): Result;
  /** Exactly so many match. */
  toHaveLoggedTimes(count: number, query?: Expectation): Result;
}

interface Verdict {
  readonly pass: boolean;
  /** Why the assertion, or its opposite, fails. */
  message(): string;
}

/** For Vitest and Jest. A mistake in the query throws, so that it fails under `.not` too. */
export const logMatchers = {
  toHaveLogged(received: unknown, query: Expectation = {}): Verdict {
    const { items, found } = search(received, query);
    return {
      pass: found.length > 0,
      message: () =>
        found.length > 0
          ? `Expected no message to match ${show(query)}, but found ${found.length}:\n${listOf(found)}`
          : `Expected a message to match ${show(query)}, but ${nearestTo(query, items)}`,
    };
  },

  toHaveLoggedTimes(received: unknown, count: number, query: Expectation = {}): Verdict {
    if (!Number.isInteger(count) || count < 0)
      throw new LogMessageError('ERR_LOG_QUERY', 'toHaveLoggedTimes takes a count first, then a query');
    const { items, found } = search(received, query);
    const pass = found.length === count;
    const expected = `Expected ${pass ? 'other than ' : ''}${count} ${count === 1 ? 'message' : 'messages'} to match ${show(query)}, but`;
    return {
      pass,
      message() {
        if (found.length === 0) return `${expected} ${nearestTo(query, items)}`;
        const matched = new Set(found);
        const others = found.length < count ? items.filter((item) => !matched.has(item)) : [];
        return `${expected} found ${found.length}:\n${listOf(found)}${others.length > 0 ? `\nOf the others, ${nearestTo(query, others)}` : ''}`;
      },
    };
  },
};

function search(received: unknown, query: Expectation): { items: Item[]; found: Item[] } {
  if (typeof query === 'number')
    throw new LogMessageError('ERR_LOG_QUERY', "A matcher's query must be an object");
  const matches = matcherOf(query);
  const { retrieve } = Object(received) as { retrieve?: (query: object) => unknown };
  const items = typeof retrieve === 'function' && retrieve.call(received, { chrono: true, remove: false });
  if (!Array.isArray(items))
    throw new LogMessageError(
      'ERR_LOG_OPTION',
      'The log matchers need a recording from recordLogs, or a MessageStore',
    );
  return { items, found: items.filter(matches) };
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- This is how runners learn of matchers. */
declare global {
  namespace jest {
    interface Matchers<R> extends LogMatchers<R> {}
  }
}

declare module 'expect' {
  interface Matchers<R> extends LogMatchers<R> {}
}
