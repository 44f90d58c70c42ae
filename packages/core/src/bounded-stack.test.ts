import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeQueries } from '../../../testing/query-contract.js';
import { collectWarnings, heapUsed } from '../../../testing/sandbox.js';
import { MessageStore } from './index.js';

const privateStore = (options = {}) => new MessageStore({ private: true, ...options });

describeQueries('MessageStore', privateStore);

describe('the bounded stack', () => {
  it('behaves as a plain array does', () => {
    const tag = fc.oneof(
      { weight: 30, arbitrary: fc.constant('common') },
      { weight: 3, arbitrary: fc.constantFrom('r1', 'r2', 'r3') },
    );
    const level = fc.constantFrom('info', 'info', 'info', 'debug');
    const query = fc.record(
      {
        tag: fc.constantFrom('common', 'r1', /^r/, /r[12]/, /./),
        level,
        message: fc.constant('xxx'),
        amount: fc.nat(20),
        chrono: fc.boolean(),
        remove: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    const operation = fc.oneof(
      {
        weight: 10,
        arbitrary: fc.record({
          store: fc.array(fc.record({ tag, level, message: fc.nat(6).map((n) => 'x'.repeat(n)) }), {
            maxLength: 60,
            size: 'max',
          }),
        }),
      },
      { weight: 10, arbitrary: fc.record({ query }) },
      { weight: 5, arbitrary: fc.record({ removeAt: fc.nat() }) },
      { weight: 1, arbitrary: fc.constant({}) },
    );
    const passes = (pattern, text) =>
      pattern === undefined || (pattern.test ? pattern.test(text) : pattern === text);

    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 300 }),
        fc.integer({ min: 1, max: 1500 }),
        fc.array(operation, { maxLength: 60, size: 'max' }),
        (maxItems, maxBytes, operations) => {
          const log = privateStore({ maxItems, maxBytes, traceDepth: 0 });
          const ids = (items) => items.map((item) => item.id).join();
          const ever = [];
          let model = [];
          let dropped = 0;
          for (const { store, query, removeAt } of operations) {
            if (store) {
              for (const input of store) {
                ever.push(log.store(input));
                model.push(ever.at(-1));
                const over = () =>
                  model.length > maxItems ||
                  model.reduce((sum, item) => sum + item.message.length, 0) > maxBytes;
                for (; model.length > 1 && over(); dropped++) model.shift();
              }
            } else if (query) {
              const found = (query.chrono ? model : model.toReversed())
                .filter(
                  (item) =>
                    passes(query.tag, item.tag) &&
                    passes(query.level, item.level) &&
                    item.message.includes(query.message ?? ''),
                )
                .slice(0, query.amount);
              expect(ids(log.retrieve(query))).toBe(ids(found));
              if (query.remove) model = model.filter((item) => !found.includes(item));
            } else if (removeAt === undefined) {
              expect(ids(log.flush())).toBe(ids(model.splice(0)));
            } else if (ever.length > 0) {
              const item = ever[removeAt % ever.length];
              expect(item.remove()).toBe(model.includes(item));
              model = model.filter((each) => each !== item);
            }
            expect([log.size, log.dropped]).toEqual([model.length, dropped]);
          }
          expect(ids(log.flush())).toBe(ids(model));
        },
      ),
      { seed: 2, numRuns: 150 },
    );
  });

  it('finds the first items of another tag or level among many of one', () => {
    const log = privateStore({ maxItems: 100 });
    for (let i = 0; i < 150; i++) log.store('m');
    expect([log.count({ tag: 'NONE' }), log.count({ tag: /other/ })]).toEqual([100, 0]);
    log.store({ message: 'm', tag: 'other', level: 'info' });
    expect([log.count({ tag: 'NONE' }), log.count({ tag: /other/ }), log.count({ level: 'info' })]).toEqual([
      99, 1, 1,
    ]);
    for (let i = 0; i < 100; i++) log.store('m');
    expect([log.count({ level: 'log' }), log.count({ tag: 'other' })]).toEqual([100, 0]);
  });

  it('counts data text, and keeps the newest item however large', () => {
    const log = privateStore({ maxBytes: 100 });
    log.store('small');
    log.store({ message: 'big', data: { nested: ['x'.repeat(500)] } });
    expect([log.retrieve().map((item) => item.message), log.dropped]).toEqual([['big'], 1]);
  });

  it('warns once at the default bound, and not at a chosen one', () => {
    const warnings = collectWarnings();
    for (const log of [privateStore({ traceDepth: 0 }), privateStore({ traceDepth: 0, maxItems: 100_000 })]) {
      for (let i = 0; i < 100_005; i++) log.store('m');
      expect(log.dropped).toBe(5);
    }
    expect(warnings).toEqual([expect.stringContaining('LOG_DROPPED')]);
  });

  it('visits no more items than a query needs', () => {
    const log = privateStore({ traceDepth: 0 });
    let visits = 0;
    for (let i = 0; i < 5000; i++) {
      const item = log.store({
        message: 'm',
        tag: i % 1000 ? 'common' : `rare${i % 2000}`,
        level: i === 7 ? 'fatal' : 'info',
      });
      for (const field of ['tag', 'level', 'message']) {
        const value = item[field];
        Object.defineProperty(item, field, { get: () => (visits++, value) });
      }
    }
    const visitsOf = (query) => ((visits = 0), query(), visits);
    expect(visitsOf(() => log.retrieve({ tag: /^rare/ }))).toBe(5);
    expect(visitsOf(() => log.retrieve({ level: 'fatal' }))).toBe(1);
    expect(visitsOf(() => [log.first({ message: 'm' }), log.final({ message: 'm' })])).toBe(2);
  });

  it('holds no memory for removed items or their tags', () => {
    const log = privateStore({ maxItems: Infinity, traceDepth: 0 });
    const churn = () => {
      for (let i = 0; i < 200_000; i++) log.store({ message: `message ${i}`, tag: `tag ${i}` });
      log.retrieve({ where: (item) => item.id % 5000 > 0, remove: true });
    };
    const before = heapUsed();
    churn();
    expect(heapUsed() - before).toBeLessThan(1_000_000);
    expect(log.size).toBe(40);
  });
});
