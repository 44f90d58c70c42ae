import { describe, expect, it } from 'vitest';
import { afterTest } from '../../../testing/sandbox.js';
import { levelRank, MessageStore, registerHandler } from './index.js';

describe('child', () => {
  it("fills in its tag and fields on the parent's stack, and leaves the parent's own alone", () => {
    const log = new MessageStore({ private: true });
    const data = { job: 1 };
    const { warn } = log.child({ tag: 'PRICE', data });
    data.job = 2;
    warn('no price', { line: 2 });
    expect(log.final()).toMatchObject({ tag: 'PRICE', level: 'warn', data: { job: 1, line: 2 } });
    expect(log.final().location).toContain('child-and-rank.test.ts');
    expect(log.info('own')).toMatchObject({ tag: 'NONE', data: undefined });
  });

  it('lets the nearest tag and field win', () => {
    const inner = new MessageStore({ private: true })
      .child({ tag: 'A', data: { a: 1, b: 1, c: 1 } })
      .child({ data: { b: 2 } });
    expect(inner.store('x').tag).toBe('A');
    expect(inner.store({ message: 'x', tag: 'B', data: new Map([['c', 3]]) })).toMatchObject({
      tag: 'B',
      data: { a: 1, b: 2, c: 3 },
    });
  });

  it("keeps the parent's masks, handlers and bounds", () => {
    const heard = [];
    const log = new MessageStore({
      private: true,
      maxItems: 1,
      redact: ['card'],
      handlers: { info: (item) => heard.push(item.data) },
    });
    log.debug('first');
    log.child({ data: { card: '4242' } }).info('paid');
    expect(heard).toEqual([{ card: '[Redacted]' }]);
    expect(log.size).toBe(1);
  });

  it.each([[{ job: 1 }], [{ tag: 1 }], [{ data: 'x' }], ['TAG']])('refuses %j', (preset) => {
    expect(() => new MessageStore({ private: true }).child(preset)).toThrow(/option/i);
  });
});

describe("registerHandler's rank", () => {
  it('counts for minLevel and keepFrom, in any letter case', () => {
    afterTest(registerHandler('Reject', () => {}, { rank: 'warn' }));
    const log = new MessageStore({ private: true, maxItems: 2, keepFrom: 'warn' });
    log.store({ message: 'bad row', level: 'REJECT' });
    for (const text of 'abc') log.info(text);
    expect(log.retrieve({ minLevel: 'warn' }).map((item) => item.message)).toEqual(['bad row']);
  });

  it('is undone with its handler', () => {
    const undoFirst = registerHandler('reject', () => {}, { rank: 'warn' });
    const undoSecond = registerHandler('reject', () => {}, { rank: 'fatal' });
    expect(levelRank('reject')).toBe(levelRank('fatal'));
    undoSecond();
    undoSecond();
    expect(levelRank('reject')).toBe(levelRank('warn'));
    undoFirst();
    expect(levelRank('reject')).toBe(levelRank('info'));
  });

  it.each([
    ['reject', { rank: 'wran' }],
    ['reject', { rnak: 'warn' }],
    ['warn', { rank: 'error' }],
  ])('refuses %s with %j', (level, options) => {
    expect(() => registerHandler(level, () => {}, options)).toThrow(/rank|rnak/);
  });
});
