import fc from 'fast-check';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { afterTest, collectWarnings } from '../../../testing/sandbox.js';
import { createHold, holdLogger } from './index.js';
import { KINDS } from './testing/twins.js';

class Cart {
  n = 1;
  items = ['a'];
}
class Money {
  #cents = 1;
  toJSON() {
    return { cents: this.#cents };
  }
  set n(cents) {
    this.#cents = cents;
  }
}
const withStack = (error) => Object.assign(error, { stack: `${error}\n    at work (app.js:1:1)` });
const VALUES = {
  json: (json) => ({ a: structuredClone(json), n: 1 }),
  list: (json) => [structuredClone(json)],
  text: (json) => JSON.stringify(json),
  date: () => ({ when: new Date(5), none: undefined, n: NaN }),
  error: () => withStack(Object.assign(new TypeError('bad', { cause: 'cause' }), { code: 'E_BAD', n: 1 })),
  instance: () => new Cart(),
  toJSON: () => new Money(),
  map: () => ({ seen: new Map([['a', 1]]), bytes: Buffer.from('ab'), n: 1 }),
  cycle: () => ((value) => Object.assign(value, { self: value }))({ n: 1 }),
};

const calls = fc.array(
  fc.record({
    level: fc.constantFrom('debug', 'debug', 'info', 'warn'),
    form: fc.nat(4),
    inChild: fc.boolean(),
    text: fc.string(),
    kind: fc.constantFrom(...Object.keys(VALUES)),
    json: fc.jsonValue({ maxDepth: 2 }).map((json) => JSON.parse(JSON.stringify(json))),
  }),
  { maxLength: 6 },
);
const tick = () => new Promise(setImmediate);

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'] });
  afterTest(() => vi.useRealTimers());
});

describe.each(Object.entries(KINDS))('holdLogger on %s', (_name, kind) => {
  function start(level, options) {
    const lines = [];
    const logger = kind.make(level, (line) => lines.push(line), vi.spyOn, options !== undefined);
    const log = options && createHold({ summary: false, maxReleases: Infinity, ...options });
    return { lines, logger, log, undo: log && afterTest(holdLogger(log, logger)) };
  }
  const call = (logger, level, text, form = 0, value = undefined) =>
    kind.calls(logger, level, text, value)[form]();

  function play(logger, script) {
    for (const [index, { level, form, inChild, text, kind: name, json }] of script.entries()) {
      vi.setSystemTime(index * 1000);
      const value = VALUES[name](json);
      try {
        call(inChild ? kind.child(logger) : logger, level, text, form, value);
      } catch {
        // What a logger refuses, its twin refuses too, and neither writes it.
      }
      if (typeof value === 'object') Object.assign(value, { n: 2, 0: 'changed' });
    }
    vi.setSystemTime(99_000);
  }

  it('writes what a twin at debug does when the scope fails, and what one at its own level does otherwise', async () => {
    // A call that the logger refuses gives one, and Nest's lines are caught on stderr.
    collectWarnings();
    const property = fc.asyncProperty(
      calls,
      fc.boolean(),
      fc.constantFrom('info', 'warn'),
      async (script, fails, own) => {
        const level = kind.setLevel ? own : 'info';
        const twin = start(fails ? 'debug' : level);
        play(twin.logger, script);
        await tick();
        const { log, logger, lines, undo } = start(level, {});
        log.scope(() => (play(logger, script), fails && log.release()));
        await tick();
        undo();
        expect(lines.toSorted()).toEqual(twin.lines.toSorted());
      },
    );
    await fc.assert(property, { seed: 23, numRuns: 150 });
  });

  it("releases on the logger's error, with the scope's fields on each line, and ends with the summary", async () => {
    const { log, logger, lines } = start('info', { summary: true });
    const work = (fails) => {
      for (const level of ['debug', 'info', ...(fails ? ['error'] : [])])
        call(kind.child(logger), level, `at-${level}`);
    };
    for (const fails of [false, true]) log.scope(() => work(fails), { requestId: 'r1' });
    await tick();
    expect(lines.map((line) => /at-\w+|Released/.exec(line)?.[0]).join(' ')).toBe(
      'at-info at-info at-debug at-error Released',
    );
    expect(lines.filter((line) => line.split('r1').length === 2)).toHaveLength(kind.hasFields ? 5 : 1);
  });

  it('applies redact and secrets to held and written lines', async () => {
    const { log, logger, lines } = start('info', { redact: ['**.pin'], secrets: true });
    for (const level of ['debug', 'info']) {
      call(logger, level, 'at ftp://a:hunter2@b', 1, { card: { pin: 'hunter2' }, apiKey: 'hunter2' });
      call(logger, level, 'failed', 3, new Error(`token=${['hunter', 2].join('')}`));
    }
    log.throw();
    await tick();
    expect(lines.join()).not.toContain('hunter2');
    expect(lines.join().match(/ftp:\/\/a:\[Redacted\]@b/g)).toHaveLength(2);
  });

  it.runIf(kind.setLevel)(
    'says yes to a guard in a scope, follows the level, and can be undone',
    async () => {
      const { log, logger, lines, undo } = start('info', {});
      const guards = [kind.guard(logger), log.scope(() => kind.guard(logger))];
      kind.setLevel(logger, 'debug');
      log.scope(() => call(logger, 'debug', 'at-debug'));
      kind.setLevel(logger, 'warn');
      log.scope(() => call(logger, 'info', 'at-quiet'));
      log.scope(() => (call(logger, 'info', 'at-failed'), log.release()));
      const child = kind.child(logger);
      undo();
      log.scope(() => (call(child, 'debug', 'at-undone'), guards.push(kind.guard(logger)), log.release()));
      await tick();
      expect(lines.map((line) => /at-\w+/.exec(line)?.[0])).toEqual(['at-debug', 'at-failed']);
      if (guards[0] !== undefined) expect(guards).toEqual([false, true, false]);
    },
  );
});
