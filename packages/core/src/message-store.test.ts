import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { afterTest, collectWarnings, folder, runScript, thrownBy } from '../../../testing/sandbox.js';
import { configure, MessageStore } from './index.js';

const privateStore = (options = {}) => new MessageStore({ private: true, ...options });

describe('storing', () => {
  it('fills in the defaults, and takes an error', () => {
    const log = privateStore();
    const error = new Error('boom');
    expect(log.store('hello')).toMatchObject({
      id: 0,
      message: 'hello',
      tag: 'NONE',
      level: 'log',
      parent: log,
    });
    expect(log.store(error)).toMatchObject({ id: 1, message: 'boom', error });
  });

  it('stacks the item, tells subscribers, then calls the handler with extra', () => {
    const calls = [];
    const log = privateStore({
      handlers: { Page: (item, ...extra) => calls.push([item.message, ...extra]) },
    });
    const undo = log.subscribe(() => calls.push(log.size));
    log.store({ message: 'a', level: 'PAGE', extra: [1, 2] });
    undo();
    log.store('b').handle('page', 3);
    expect(calls).toEqual([1, ['a', 1, 2], ['b', 3]]);
  });

  it.each([undefined, null, 5, {}, { message: 'a', tag: 5 }, { message: 'a', extra: 1 }])(
    'gives undefined for %j, and warns if verbose',
    (input) => {
      const warnings = collectWarnings();
      expect([privateStore().store(input), privateStore({ verbose: false }).store(input)]).toEqual([
        undefined,
        undefined,
      ]);
      expect(warnings).toEqual([expect.stringContaining('LOG_BAD_INPUT')]);
    },
  );

  it('keeps an unknown level, with one warning', () => {
    const warnings = collectWarnings();
    const log = privateStore();
    for (const level of ['odd', 'ODD']) log.store({ message: 'a', level });
    expect([log.size, warnings]).toEqual([2, [expect.stringContaining('"odd"')]]);
  });

  it('copies data, cycles included', () => {
    const data = { list: [{ n: 1 }] };
    data.self = data;
    const item = privateStore().store({ message: 'a', data });
    data.list[0].n = 2;
    expect(item.data.list).toEqual([{ n: 1 }]);
    expect(item.data.self).toBe(item.data);
  });

  it('masks redacted paths, in class instances too, and leaves the original alone', () => {
    class User {
      name = 'u';
      password = 'secret';
    }
    const error = Object.assign(new Error('e'), { config: { token: 'secret' } });
    const data = {
      user: new User(),
      cards: [{ number: 'secret' }],
      headers: new Map([['x.key', 'secret']]),
      error,
    };
    const redact = [
      'user.password',
      'cards[*].number',
      'headers["x.key"]',
      'error.config.token',
      'not.there',
    ];
    const item = privateStore({ redact }).store({ message: 'a', data });
    expect(item.toJSON().data).toMatchObject({
      user: { name: 'u', password: '[Redacted]' },
      error: { message: 'e' },
    });
    expect(JSON.stringify(item)).not.toContain('secret');
    expect([data.user.password, data.cards[0].number, data.headers.get('x.key'), error.config.token]).toEqual(
      Array(4).fill('secret'),
    );
    expect(thrownBy(() => privateStore({ redact: ['a..b'] })).code).toBe('ERR_LOG_OPTION');
  });

  it('reports a subscriber that fails, and runs the others', async () => {
    const warnings = collectWarnings();
    const log = privateStore();
    const seen = [];
    log.subscribe(() => JSON.parse('{'));
    log.subscribe(() => Promise.reject(new Error('late')));
    log.subscribe((item) => seen.push(item.message));
    log.store('a');
    await expect.poll(() => warnings.length).toBe(2);
    expect(seen).toEqual(['a']);
  });

  it('tells every subscriber in order when one of them stores', () => {
    const log = privateStore();
    const seen = [];
    log.subscribe((item) => item.message === 'a' && log.store('b'));
    log.subscribe((item) => seen.push(item.message));
    log.store('a');
    expect(seen).toEqual(['a', 'b']);
  });

  it("masks what a class's toJSON would reveal", () => {
    class Model {
      #fields = { name: 'u', password: 'secret' };
      toJSON() {
        return this.#fields;
      }
    }
    const user = new Model();
    const item = privateStore({ redact: ['user.password'] }).store({ message: 'a', data: { user } });
    expect([item.data.user, user.toJSON().password]).toEqual([
      { name: 'u', password: '[Redacted]' },
      'secret',
    ]);
  });

  it('ends the recursion of a subscriber and a handler that store', () => {
    const warnings = collectWarnings();
    const log = privateStore({ handlers: { log: () => log.store('again') } });
    log.subscribe(() => log.store('echo'));
    log.store('a');
    expect([log.size, warnings]).toEqual([31, [expect.stringContaining('LOG_RECURSION')]]);
  });
});

describe('the shared stack', () => {
  it('serves every store that is not private', () => {
    const [one, two] = [new MessageStore(), new MessageStore()];
    const seen = [];
    afterTest(two.subscribe((item) => seen.push(item.message)));
    one.store('a');
    expect([privateStore().size, seen, two.flush().length, one.size]).toEqual([0, ['a'], 1, 0]);
  });

  it('takes its bounds from configure, and from a store that names one', () => {
    const { stdout } = runScript(`import { MessageStore, configure } from '@log-message/core';
      const log = new MessageStore(), sizes = [];
      const fill = () => { for (let i = 0; i < 9; i++) log.store('m'); sizes.push(log.size); };
      const undo = configure({ maxItems: 3 }); fill(); undo(); fill();
      new MessageStore({ maxItems: 2 }); new MessageStore(); fill(); console.log(sizes.join());`);
    expect(stdout).toBe('3,12,2\n');
  });
});

describe('options', () => {
  it('are layered from the file of configure up to the constructor', () => {
    const dir = folder({ a: 'tag = 1\nlevel = info', b: 'tag = 3' });
    const tag = (options) => privateStore(options).store('m').tag;
    const undoFile = configure({ config: join(dir, 'a') });
    expect(tag({})).toBe('1');
    undoFile();
    const undo = configure({ config: join(dir, 'a'), tag: '2' });
    expect([
      tag({ tag: undefined }),
      tag({ config: join(dir, 'b') }),
      tag({ config: join(dir, 'b'), tag: '4' }),
    ]).toEqual(['2', '3', '4']);
    expect(privateStore().store('m').level).toBe('info');
    undo();
    expect(tag({})).toBe('NONE');
  });

  it('let the constructor undo a process-wide private', () => {
    const shared = new MessageStore();
    afterTest(configure({ private: true }));
    new MessageStore().store('own');
    new MessageStore({ private: false }).store('shared');
    expect(shared.flush().map((item) => item.message)).toEqual(['shared']);
  });

  it('are checked', () => {
    expect(thrownBy(() => new MessageStore({ maxitem: 1 }))).toMatchObject({
      code: 'ERR_LOG_OPTION',
      message: expect.stringContaining('"maxItems"'),
    });
    expect(() => configure({ traceDepth: -1 })).toThrow(/"traceDepth"/);
  });
});
