import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { thrownBy } from '../../../testing/sandbox.js';
import { createMatcher, Item, levelRank, severityOf } from './index.js';

const item = (parts = {}) =>
  new Item({ id: 1, message: 'disk full', tag: 'DISK', level: 'warn', time: 1000, ...parts });
const frames = [
  { file: '/app/a.ts', line: 3, column: 7, function: 'save' },
  { file: '/app/b.ts', line: 9, column: 1, function: undefined },
];

describe('an item', () => {
  it('shows its call site, its trace and its date', () => {
    expect(item({ frames }).location).toBe('/app/a.ts:3:7');
    expect(item({ frames }).stack).toBe('    at save (/app/a.ts:3:7)\n    at /app/b.ts:9:1');
    expect([item().location, item().stack, item().when]).toEqual([undefined, '', new Date(1000)]);
  });

  it('with no parent cannot be removed or handled', () => {
    expect(item().remove()).toBe(false);
    expect(thrownBy(() => item().croak()).code).toBe('ERR_LOG_NO_PARENT');
  });
});

describe('the JSON form', () => {
  it('keeps what it can of values that JSON lacks', () => {
    const data = {
      big: 2n ** 70n,
      map: new Map([['a', 1]]),
      pairs: new Map([[1, 'a']]),
      set: new Set([1, 2]),
      nan: NaN,
      date: new Date(0),
      get broken() {
        throw new Error('no');
      },
      badJson: { toJSON: () => JSON.parse('{') },
    };
    data.self = data;
    expect(item({ data }).toJSON().data).toEqual({
      big: '1180591620717411303424',
      map: { a: 1 },
      pairs: [[1, 'a']],
      set: [1, 2],
      nan: 'NaN',
      date: '1970-01-01T00:00:00.000Z',
      broken: '[Threw: no]',
      badJson: expect.stringContaining('[Threw: '),
      self: '[Circular]',
    });
  });

  it('keeps causes and aggregated errors, and reads them back as errors', () => {
    const cause = Object.assign(new TypeError('root'), { code: 'E_ROOT' });
    const json = JSON.parse(
      JSON.stringify(item({ error: new AggregateError([new Error('one')], 'many', { cause }) })),
    );
    const back = Item.fromJSON(json);
    expect(back.error).toBeInstanceOf(Error);
    expect(back.error).toMatchObject({
      name: 'AggregateError',
      cause: { name: 'TypeError', code: 'E_ROOT' },
      errors: [{ message: 'one' }],
    });
    expect(back.toJSON()).toEqual(json);
  });

  it('stops at a depth, at endless repeats and at a revoked proxy', () => {
    let deep = {};
    for (let i = 0; i < 50_000; i++) deep = { deep };
    let wide = {};
    for (let i = 0; i < 15; i++) wide = Array(10).fill(wide);
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const text = JSON.stringify(item({ data: { deep, wide, proxy } }));
    for (const mark of ['[Too deep]', '[Repeated]', '[Threw: ']) expect(text).toContain(mark);
  });

  it('treats __proto__ as an ordinary key', () => {
    const text = '{"__proto__":{"admin":true}}';
    expect(JSON.stringify(item({ data: JSON.parse(text) }).toJSON().data)).toBe(text);
  });

  it('survives a round trip with any data', () => {
    const anything = fc.anything({
      withBigInt: true,
      withMap: true,
      withSet: true,
      withDate: true,
      withTypedArray: true,
    });
    fc.assert(
      fc.property(anything, (value) => {
        const text = JSON.stringify(item({ data: { value }, frames }));
        expect(JSON.stringify(Item.fromJSON(JSON.parse(text)))).toBe(text);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('names the field that is wrong', () => {
    expect(thrownBy(() => Item.fromJSON({ ...item().toJSON(), time: 'now' }))).toMatchObject({
      code: 'ERR_LOG_ITEM_JSON',
      message: expect.stringContaining('"time"'),
    });
  });
});

describe('levels', () => {
  it('rank in any letter case, an unknown one as info', () => {
    expect(['trace', 'DEBUG', 'Notice', 'cluck', 'die', 'PANIC', 'constructor'].map(levelRank)).toEqual([
      0, 1, 2, 3, 4, 5, 2,
    ]);
    expect(severityOf('CARP')).toBe('warn');
  });
});

describe('a query', () => {
  it.each([
    [{ tag: 'DISK' }, true],
    [{ tag: 'DIS' }, false],
    [{ level: /^w/ }, true],
    [{ message: 'k f' }, true],
    [{ message: 'd.sk' }, false],
    [{ since: 1000 }, true],
    [{ until: new Date(1000) }, false],
    [{ tag: 'DISK', where: (each) => each.id === 2 }, false],
  ])('%o gives %s', (query, expected) => {
    expect(createMatcher(query)(item())).toBe(expected);
  });

  it('ignores the g and y flags, and leaves the regex alone', () => {
    const pattern = Object.assign(/full/gy, { lastIndex: 7 });
    const matches = createMatcher({ message: pattern });
    expect([matches(item()), matches(item()), pattern.lastIndex]).toEqual([true, true, 7]);
  });

  it.each([
    [{ tags: 'x' }, 'tags'],
    [{ tag: 5 }, 'tag'],
    [{ amount: -1 }, 'amount'],
    [{ since: new Date('x') }, 'since'],
    [/x/, 'object'],
    [null, 'object'],
  ])('%o is refused, naming %s', (query, named) => {
    expect(thrownBy(() => createMatcher(query))).toMatchObject({
      code: 'ERR_LOG_QUERY',
      message: expect.stringContaining(named),
    });
  });
});
