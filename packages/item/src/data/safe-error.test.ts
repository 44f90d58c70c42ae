import { inspect, types } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { safeError } from '../internal.js';

class DatabaseError extends Error {}
const SAFE = { code: '23514', table: 'users', constraint: 'age', status: 500 };
const PRIVATE = {
  detail: 'hunter2',
  sql: 'hunter2',
  path: 'hunter2',
  config: { data: 'hunter2' },
  address: { street: 'hunter2' },
};
const failure = () => Object.assign(new DatabaseError('refused'), SAFE, PRIVATE);

describe('safeError', () => {
  it('gives a real error with the type, message and stack of the original', () => {
    const error = failure();
    const safe = safeError(error);
    expect(types.isNativeError(safe)).toBe(true);
    expect(safe.constructor).toBe(DatabaseError);
    expect(safe.message).toBe('refused');
    expect(safe.stack).toBe(error.stack);
  });

  it('keeps only the safe fields', () => {
    expect({ ...safeError(failure()) }).toEqual(SAFE);
  });

  it('does the same to causes and to the errors of an AggregateError', () => {
    const safe = safeError(new AggregateError([failure()], 'all', { cause: failure() }));
    expect({ ...safe.cause }).toEqual(SAFE);
    expect({ ...safe.errors[0] }).toEqual(SAFE);
    expect(inspect(safe, { depth: 9 })).not.toContain('hunter2');
  });

  it.each([undefined, null, 7, 'text'])('leaves the primitive %j as it is', (value) => {
    expect(safeError(value)).toBe(value);
  });

  it('makes a record of an object that is no error, without asking its toJSON', () => {
    const toJSON = vi.fn();
    expect(safeError({ message: 'no', toJSON, ...SAFE, ...PRIVATE })).toStrictEqual({
      message: 'no',
      ...SAFE,
    });
    expect(toJSON).not.toHaveBeenCalled();
  });

  it('ends a cycle', () => {
    const error = failure();
    error.cause = error;
    expect(safeError(error).cause).toBe('[Circular]');
  });

  it('ends causes that go on for ever', () => {
    const endless = () => ({
      get cause() {
        return endless();
      },
      get errors() {
        return Array.from({ length: 20 }, endless);
      },
    });
    expect(JSON.stringify(safeError(endless())).length).toBeLessThan(10_000);
  });

  it('counts the errors that it leaves out', () => {
    expect(safeError(new AggregateError(Array.from({ length: 25 }, failure))).errors.at(-1)).toBe(
      '… 15 more',
    );
  });

  it('cuts a long message, and keeps the frames after it', () => {
    const safe = safeError(new Error('a'.repeat(1e6)));
    expect(safe.message).toBe(`${'a'.repeat(2000)}… 998000 more characters`);
    expect(safe.stack).toContain('safe-error.test.ts');
  });

  it('passes over getters that throw or reject, and revoked proxies', () => {
    const { proxy, revoke } = Proxy.revocable([], {});
    revoke();
    const hostile = {
      cause: proxy,
      errors: proxy,
      get code() {
        throw new Error('hunter2');
      },
      get status() {
        return Promise.reject(new Error('hunter2'));
      },
    };
    expect(safeError(hostile)).toEqual({});
  });
});
