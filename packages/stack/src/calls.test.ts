import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { LogStack } from './index.js';

const err = new Error('boom');
const far = runInNewContext('new Error("far")');
const big = Buffer.alloc(5 << 20);
const dto = new (class {
  password = 's';
})();

function held(log) {
  return log.retrieve({ chrono: true }).map(({ message, data }) => [message, data]);
}

describe('a logging call', () => {
  it.each([
    ['an error', [err], 'boom', { err }],
    ['an error from another realm', [far], 'far', { err: far }],
    ['an error and fields', [err, { a: 1 }], 'boom', { err, a: 1 }],
    ['an error and a text', [err, 'failed'], 'failed', { err }],
    ['fields with an error', [{ err, userId: 7 }], 'boom', { err, userId: 7 }],
    ['fields with a message', [{ message: 'a', err }], 'a', { err }],
    ['fields with a msg, and more', [{ msg: 'a', b: 1 }, { c: 2 }], 'a', { b: 1, c: 2 }],
    ['fields alone', [{ a: 1 }], '', { a: 1 }],
    ['placeholders', ['%s and %d', 'a', 2], '%s and %d', { args: ['a', 2] }],
    ['further arguments', ['a', { b: 1 }, 2, err], 'a', { b: 1, args: [2, err] }],
    ["further arguments in pino's order", [{ b: 1 }, '%s', 'c'], '%s', { b: 1, args: ['c'] }],
    ['a field that is named args', ['a', { args: 1 }, 2], 'a', { args: 1, _args: [2] }],
    ['a list', ['a', [1, 2]], 'a', { args: [[1, 2]] }],
    ['an instance alone', [dto], '', { args: [dto] }],
    ['nothing for the fields', ['a', null], 'a', {}],
  ])('may be given %s, also unbound', (_, args, message, fields) => {
    const log = new LogStack();
    const { error } = log;
    error(...args);
    expect(held(log)).toEqual([[message, fields]]);
  });

  it('keeps a large buffer whole, and counts it', () => {
    const log = new LogStack();
    log.info('a', big);
    log.info('b', big);
    expect([log.retrieve()[0].data.args[0] === big, log.dropped]).toEqual([true, 1]);
  });

  it('has further arguments masked as fields are', () => {
    const log = new LogStack(undefined, { redact: ['password'] });
    log.info('a', dto, { password: 's' });
    expect(held(log)).toEqual([['a', { args: Array(2).fill({ password: '[Redacted]' }) }]]);
  });

  it('has its own call site, unbound and in a child', () => {
    const log = new LogStack(undefined, { traceDepth: 1 });
    for (const info of [log.info, log.child({}).info]) info('a');
    expect(log.retrieve().map((item) => item.location)).toEqual(
      Array(2).fill(expect.stringContaining('calls.test.ts')),
    );
  });
});

it('a child adds fields, and shares the scopes', () => {
  const sent = [];
  const log = new LogStack((_, message, fields) => sent.push([message, fields]), {
    throwOn: 'error',
    redact: ['key'],
  });
  const child = log.child({ part: 'db', id: 'child' }).child({ key: 's', level: (level) => level });
  log.scope(() => child.debug('unseen'), { job: 1 });
  log.scope(() => (child.debug('a', { part: 'own' }), log.error('b')), { job: 2, id: 'scope' });
  expect(sent).toEqual([
    ['a', { job: 2, part: 'own', id: 'child', key: '[Redacted]', level: 'debug' }],
    ['b', { job: 2, id: 'scope' }],
  ]);
});

it('a snapshot covers the defaults too', () => {
  const cart = new Map([['a', 1]]);
  const log = new LogStack(undefined, { snapshot: true, defaults: { cart } });
  log.info('a', { same: cart });
  cart.clear();
  expect(held(log)).toEqual([['a', { cart: new Map([['a', 1]]), same: new Map([['a', 1]]) }]]);
});

it.each([
  [['emerg', 'CRIT', 'err', 'SEVERE'], 2],
  [['verbose', 'silly', 'FINE', 'FINEST', 'CONFIG'], 0],
  [['http', 'notice'], 1],
])("ranks other loggers' levels: %s", (levels, expected) => {
  for (const level of levels) {
    let sent = 0;
    const log = new LogStack(() => sent++, { throwOn: 'error', passFrom: 'info' });
    log.debug('held');
    log.log(level, 'm');
    expect([level, sent]).toEqual([level, expected]);
  }
});
