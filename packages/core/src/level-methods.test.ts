import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { afterTest, collectWarnings, runScript, thrownBy } from '../../../testing/sandbox.js';
import { configure, levelRank, MessageStore, registerHandler } from './index.js';

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const create = (options = {}) => new MessageStore({ private: true, ...options });

describe('the level methods', () => {
  it.each(LEVELS)('%s stores its arguments at the place of the call, also unbound', (level) => {
    const { [level]: log } = create();
    const error = new Error('timeout');
    const item = log('read %d rows', 12, error, { table: 'a' });
    expect(item).toMatchObject({ level, message: 'read 12 rows', error, data: { table: 'a' } });
    expect(item.frames[0].file).toBe(import.meta.filename);
  });

  it('print nothing', () => {
    const script = `import { MessageStore } from '@log-message/core'; for (const level of ${JSON.stringify(LEVELS)}) new MessageStore()[level]('a');`;
    expect(runScript(script)).toMatchObject({ stdout: '', stderr: '', status: 0 });
  });

  it("run the user's own handlers", () => {
    const heard = [];
    afterTest(registerHandler('warn', (item) => heard.push(item.message)));
    const store = create({ handlers: { error: (item) => heard.push(item.message) } });
    store.warn('a');
    store.error('b');
    expect(heard).toEqual(['a', 'b']);
  });

  it('mask further arguments', () => {
    const item = create({ redact: ['pin'] }).info('a %j', { pin: 1 }, { pin: 2 }, { pin: 3 });
    expect(String(item)).toMatch(
      / a {"pin":"\[Redacted\]"} {"pin":"\[Redacted\]","args":\[{"pin":"\[Redacted\]"}\]}$/,
    );
  });
});

it('an item reads as one line', () => {
  const item = create({ tag: 'DB' }).error('lost\nagain', new Error('timeout'), { table: 'a' });
  expect(String(item)).toBe(`${item.when.toISOString()} ERROR [DB] lost\\nagain: timeout {"table":"a"}`);
});

it('store warns once of each kind of input that it has no place for', () => {
  const warnings = collectWarnings();
  const store = create();
  ['a'].forEach(store.store, store);
  store.store({ message: 'a', tag: 'A', data: {}, other: undefined });
  create({ verbose: false }).store({ message: 'a', quiet: 1 });
  expect(warnings).toEqual([]);
  for (let round = 0; round < 2; round++) {
    store.store({ message: 'a', err: new Error('b') });
    store.store('a', { level: 'error' });
  }
  expect(warnings).toEqual([
    expect.stringMatching(/^LOG_IGNORED_INPUT: .*"err".*"error"/),
    expect.stringMatching(/^LOG_IGNORED_INPUT: .*one argument/),
  ]);
});

describe('keepFrom', () => {
  it('drops the oldest item below it, and only then the oldest of the rest', () => {
    const action = fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...LEVELS) },
      { weight: 1, arbitrary: fc.nat() },
    );
    const property = fc.property(
      fc.integer({ min: 1, max: 90 }),
      fc.array(action, { maxLength: 600, size: 'max' }),
      (maxItems, actions) => {
        const store = create({ maxItems, keepFrom: 'warn', traceDepth: 0 });
        const model = [];
        for (const each of actions) {
          if (typeof each === 'number') model.splice(each % (model.length || 1), 1)[0]?.remove();
          else model.push(store[each]('a'));
          if (model.length > maxItems)
            model.splice(
              Math.max(
                0,
                model.findIndex((item) => levelRank(item.level) < 3),
              ),
              1,
            );
        }
        expect(store.retrieve({ chrono: true }).map((item) => item.id)).toEqual(model.map((item) => item.id));
        expect(store.count({ level: 'error' })).toBe(model.filter((item) => item.level === 'error').length);
      },
    );
    fc.assert(property, { seed: 21, numRuns: 200 });
  });

  it('does not let one huge debug line push errors out', () => {
    const store = create({ maxBytes: 100, keepFrom: 'error' });
    store.error('kept');
    store.debug('x'.repeat(200));
    expect(store.flush().map((item) => item.message)).toEqual(['kept']);
  });

  it('must be a level', () => {
    expect(thrownBy(() => configure({ keepFrom: 'wrn' }))).toMatchObject({ code: 'ERR_LOG_OPTION' });
    expect(thrownBy(() => new MessageStore({ keepFrom: 'wrn' })).message).toContain('keepFrom');
  });
});
