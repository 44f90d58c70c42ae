import fc from 'fast-check';
import { Agent, IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { PassThrough } from 'node:stream';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { afterTest, heapUsed } from '../../../testing/sandbox.js';
import { MessageStore } from './index.js';

const R = '[Redacted]';
const stored = (data, options, error) =>
  new MessageStore({ private: true, ...options }).store({ message: 'm', data, error });
const shown = (data, ...redact) => stored(data, { redact }).toJSON().data;

class Box {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Document {
  $internals = { connection: 'internal' };
  constructor(fields) {
    this._doc = fields;
  }
  toJSON() {
    return { ...this._doc };
  }
}

describe.each([false, true])('redact, with snapshot %s,', (snapshot) => {
  const masked = (data, ...redact) => stored(data, { redact, snapshot }).toJSON().data;

  it.each([
    ['a document', new Document({ name: 'u', password: 's' }), 'v.password', { name: 'u', password: R }],
    ['a literal with toJSON', { hidden: 1, toJSON: () => ({ token: 's' }) }, 'v.token', { token: R }],
    ['a toJSON that gives a map', new Box({ toJSON: () => new Map([['a', 's']]) }), 'v.a', { a: R }],
    ['a set', new Set([{ a: 's', b: 1 }]), 'v[*].a', [{ a: R, b: 1 }]],
    [
      'a map with other keys',
      new Map([
        [1, 's'],
        ['a', { b: 's' }],
      ]),
      'v.1',
      [
        [1, R],
        ['a', { b: 's' }],
      ],
    ],
    ["a map's keys", new Map([[{ a: 's' }, 1]]), '**.a', [[{ a: R }, 1]]],
    [
      'headers',
      new Headers({ Authorization: 's', accept: 'a' }),
      'v.Authorization',
      { authorization: R, accept: 'a' },
    ],
    ['parameters', new URLSearchParams('a=s&a=t&b=1&b=2'), 'v.a', { a: R, b: ['1', '2'] }],
    ['an address', new URL('https://u:s@h/?a=1'), '**.password', 'https://u:%5BRedacted%5D@h/?a=1'],
    ["an address's query", new URL('https://h/?key=s&a=1'), '**.key', 'https://h/?key=%5BRedacted%5D&a=1'],
    [
      'a getter that answers anew',
      {
        get user() {
          return { a: 's' };
        },
      },
      'v.user.a',
      { user: { a: R } },
    ],
    ['any letter case', { PassWord: 's', password: 's' }, 'V.passWORD', { PassWord: R, password: R }],
    [
      'part of a name',
      { a_token: 's', _TOKEN: 's', token: 1 },
      'v.*_token',
      { a_token: R, _TOKEN: R, token: 1 },
    ],
    ['any depth', { a: 's', b: [{ c: { a: 's' } }] }, 'v.**.a', { a: R, b: [{ c: { a: R } }] }],
    ['a toJSON that throws', new Box({ a: 's', toJSON: () => JSON.parse('s') }), 'v.a', R],
  ])('reaches into %s, and leaves it as it was', (_, v, path, expected) => {
    const before = inspect(v, { depth: 9 });
    expect(masked({ v }, path)).toEqual({ v: expected });
    expect(inspect(v, { depth: 9 })).toBe(before);
  });

  it("masks an error's fields, cause and errors, in the data and as the item's error", () => {
    const inner = () => Object.assign(new TypeError('inner'), { token: 'secret' });
    const error = Object.assign(new AggregateError([inner()], 'outer', { cause: inner() }), {
      token: 'secret',
    });
    const redact = ['err.token', 'err.cause.token', 'err.errors[*].token'];
    for (const item of [
      stored({ err: error }, { redact, snapshot }),
      stored(undefined, { redact, snapshot }, error),
    ]) {
      const kept = item.error ?? item.data.err;
      expect(kept).toBeInstanceOf(Error);
      expect(kept).toMatchObject({
        name: 'AggregateError',
        stack: error.stack,
        token: R,
        cause: { name: 'TypeError', token: R },
      });
      expect(JSON.stringify(item) + inspect(item, { depth: 9 })).not.toContain('secret');
    }
    expect(error.cause.token).toBe('secret');
  });

  it('takes a masked message out of the stack too', () => {
    expect(JSON.stringify(masked({ err: new Error(`sec${'ret'}`) }, 'err.message'))).not.toContain('secret');
  });

  it('masks a secret by whatever other way its object is reached', () => {
    const user = new Box({ password: 'secret' });
    user.team = new Box({ members: new Set([user]) });
    const data = { first: new Box({ user }), user, alias: user };
    expect(JSON.stringify(masked(data, 'user.password'))).not.toContain('secret');
  });

  it('leaves nothing unsearched, however deep', () => {
    let data = { password: 'secret' };
    for (let depth = 0; depth < 40; depth++) {
      const item = stored((data = depth % 3 ? { data } : new Box({ data })), {
        redact: ['**.password'],
        snapshot,
      });
      expect(inspect(item.data, { depth: null })).not.toContain('secret');
    }
  });
});

describe('redact', () => {
  it('keeps by reference what has no secret', () => {
    const data = { user: { password: 's' }, box: new Box({ a: 1 }), err: new Error('e'), map: new Map() };
    const kept = stored(data, { redact: ['**.password'] }).data;
    for (const key of ['box', 'err', 'map']) expect(kept[key]).toBe(data[key]);
  });

  it.each(['req.headers.authorization', '**.authorization'])(
    'masks what a serializer would read from a request: %s',
    (path) => {
      const req = Object.assign(new IncomingMessage(new Socket()), {
        url: '/a',
        headers: { authorization: 's' },
      });
      const item = stored({ req }, { redact: [path] });
      expect([item.data.req.url, item.data.req.headers]).toEqual(['/a', { authorization: R }]);
      expect([item.toJSON().data, req.headers.authorization]).toEqual([{ req: '[IncomingMessage]' }, 's']);
    },
  );

  it('replaces a document whose internals have the secret, though it does not show it', () => {
    const user = Object.assign(new Document({ password: 'secret' }), { toJSON: () => ({ id: 1 }) });
    expect(inspect(stored({ user }, { redact: ['**.password'] }).data)).toBe('{ user: { id: 1 } }');
  });
});

describe('what is shown', () => {
  it('of an error is its toJSON, with its name, message, stack and cause', () => {
    const err = Object.assign(new RangeError('m', { cause: 'why' }), {
      big: 1,
      toJSON: () => ({ status: 502 }),
    });
    expect(shown({ err }).err).toEqual({
      name: 'RangeError',
      message: 'm',
      stack: err.stack,
      cause: 'why',
      status: 502,
    });
  });

  it('of sockets, streams, agents and timers is their name', () => {
    const timer = setTimeout(() => {}, 1000);
    afterTest(() => clearTimeout(timer));
    expect(
      shown({ all: [new Socket(), new PassThrough(), new ReadableStream(), new Agent(), timer] }).all,
    ).toEqual(['[Socket]', '[PassThrough]', '[ReadableStream]', '[Agent]', '[Timeout]']);
  });

  it('of values from another realm is the same', () => {
    const data = runInNewContext(
      '({ err: new TypeError("far"), map: new Map([["a", [1]]]), at: new Date(0) })',
    );
    expect(shown(data)).toMatchObject({
      err: { message: 'far' },
      map: { a: [1] },
      at: '1970-01-01T00:00:00.000Z',
    });
    expect(new MessageStore({ private: true }).store(data.err)).toMatchObject({
      message: 'far',
      error: data.err,
    });
  });

  it('of a document that is the data itself is its toJSON', () => {
    expect(stored(new Document({ a: 1 })).data).toEqual({ a: 1 });
  });
});

describe('snapshot', () => {
  it('shows what was true at the call', () => {
    const inner = { n: 1 };
    let deep = inner;
    for (let level = 0; level < 14; level++) deep = { deep };
    const error = Object.assign(new Error('e'), { inner });
    const data = {
      box: new Box({ inner }),
      map: new Map([['a', inner]]),
      set: new Set([inner]),
      doc: new Document(inner),
      deep,
      error,
    };
    const [item, loose] = [true, false].map((snapshot) => stored(data, { snapshot }, error));
    const before = JSON.stringify(loose.toJSON().data);
    inner.n = 2;
    expect([JSON.stringify(item.toJSON().data), item.error.inner]).toEqual([before, { n: 1 }]);
    expect(loose.error).toBe(error);
  });

  it('keeps nothing alive', async () => {
    const refs = [];
    const watched = (value) => (refs.push(new WeakRef(value)), value);
    const item = (() =>
      stored(
        {
          f: watched(() => 1),
          [Symbol('s')]: watched({}),
          list: [watched(new Box({})), watched(Buffer.alloc(9)), watched(new Socket())],
        },
        { snapshot: true },
        watched(new Error('e', { cause: watched(new Map()) })),
      ))();
    await new Promise((resolve) => setTimeout(resolve, 5));
    heapUsed();
    expect([refs.filter((ref) => ref.deref()).length, item.error.message]).toEqual([0, 'e']);
  });

  it('shortens binary data', () => {
    expect(
      stored({ big: Buffer.alloc(5 << 20, 0xab), small: Uint8Array.of(1, 2) }, { snapshot: true }).data,
    ).toEqual({
      big: `[Buffer: 5242880 bytes, ${'ab'.repeat(16)}…]`,
      small: '[Uint8Array: 2 bytes, 0102]',
    });
  });
});

it('copies data that is shared, sparse or endless in little time', () => {
  let wide = {};
  for (let level = 0; level < 9; level++) wide = Array(20).fill(wide);
  const sparse = Object.assign(new Array(2 ** 31), { 7: { a: 1 } });
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  for (const snapshot of [false, true]) {
    const { data } = stored({ wide, sparse, endless: endless() }, { snapshot });
    expect([data.wide[0] === data.wide[1], data.sparse[7] === sparse[7], data.sparse[7]]).toEqual([
      true,
      false,
      { a: 1 },
    ]);
  }
});

it('the heap stays within a small multiple of maxBytes, whatever the data is made of', () => {
  const text = (n) => Buffer.alloc(n, 97 + (n % 26)).toString();
  const PAYLOADS = [
    text,
    (n) => Buffer.alloc(n),
    (n) => Buffer.alloc(n + 100_000).subarray(0, 8),
    (n) => Array.from({ length: n / 50 }, (_, id) => ({ id })),
    (n) => new Set(Array.from({ length: n / 30 }, (_, id) => id + 0.5)),
    (n) => new URLSearchParams({ a: text(n) }),
  ];
  const WRAPPERS = [
    (value) => ({ value }),
    (value) => [[[[value]]]],
    (value) => new Box({ value }),
    (value) => Object.assign(new Document({}), { value }),
    (value) =>
      new (class {
        #value = value;
        toJSON() {
          return { value: this.#value };
        }
      })(),
    (value) => new Map([[1, value]]),
    (value) => new Set([value]),
    (value) => new Error('e', { cause: value }),
  ];
  const maxBytes = 1 << 20;
  const memory = () => (heapUsed(), heapUsed() + process.memoryUsage().arrayBuffers);
  const shape = [
    fc.constantFrom(...PAYLOADS),
    fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 4 }),
    fc.boolean(),
    fc.boolean(),
  ];
  fc.assert(
    fc.property(...shape, (payload, wrappers, snapshot, asError) => {
      const store = new MessageStore({ private: true, maxBytes, snapshot, traceDepth: 0 });
      const before = memory();
      for (let n = 0; n < 250; n++) {
        const value = wrappers.reduce((inner, wrap) => wrap(inner), payload(60_000 + n));
        store.store(asError ? { message: 'm', error: value } : { message: 'm', data: { value } });
      }
      expect(memory() - before).toBeLessThan(4 * maxBytes);
      expect(store.size).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 30 },
  );
});
