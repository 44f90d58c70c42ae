import { MessageStore } from '@log-message/core';
import { expect as jestExpect } from 'expect';
import { describe, expect, it } from 'vitest';
import { assertLogged, assertNotLogged, logMatchers, withLogs } from './index.js';

expect.extend(logMatchers);
const log = new MessageStore({ private: true });
log.info('login', { token: 'abc', user: { ids: [7] }, roles: new Set(['admin']) });

describe.each([
  ['Vitest', expect],
  ['Jest', jestExpect],
])("%s's asymmetric matchers", (_name, like) => {
  it.each([
    [{ data: { token: like.anything() } }, { data: { other: like.anything() } }],
    [{ data: { user: { ids: [like.any(Number)] } } }, { data: { 'user.ids': [like.any(String)] } }],
    [{ data: { roles: new Set([like.any(String)]) } }, { data: { roles: new Set([like.any(Number)]) } }],
    [{ data: like.objectContaining({ token: 'abc' }) }, { data: like.objectContaining({ token: 'x' }) }],
    [{ message: like.stringContaining('log') }, { message: like.not.stringContaining('log') }],
  ])('match what they stand for, and no more: %#', (hit, miss) => {
    expect(() => expect(log).not.toHaveLogged(hit)).toThrow(/but found 1/);
    expect(() => expect(log).toHaveLogged(miss)).toThrow(/nearest:\n.*\n.*expected/);
  });
});

it('assertLogged throws unless a message matches', () => {
  assertLogged(log, { message: 'login' });
  expect(() => assertLogged(log, { message: 'logout' })).toThrow(/expected 'logout', got 'login'/);
});

it('assertNotLogged throws if a message matches, or the query is mistyped', () => {
  assertNotLogged(log, { minLevel: 'warn' });
  expect(() => assertNotLogged(log)).toThrow(/but found 1/);
  expect(() => assertNotLogged(log, { mesage: 'x' })).toThrow(/mesage/);
});

it('withLogs refuses a generator, and what is no source', () => {
  expect(() => withLogs(function* () {})).toThrow(/generator/);
  expect(() => withLogs(() => {}, {})).toThrow(/withLogs needs a MessageStore/);
});

it.concurrent('withLogs, with no word from a runner, reports to done and marks lines from outside', () => {
  const source = new MessageStore({ private: true });
  let finish, failure;
  withLogs((done) => {
    source.info('own');
    finish = done;
  }, source)(function done(error) {
    failure = error;
  });
  source.info('from a server');
  finish(Object.freeze(new Error('boom')));
  expect(failure.message).toMatch(/^boom\n\n.*\n {2}\S+ INFO own\n {2}\(outside\) \S+ INFO from a server/);
});
