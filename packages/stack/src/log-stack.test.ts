import { describe, expect, it } from 'vitest';
import { collectWarnings, thrownBy } from '../../../testing/sandbox.js';
import { LogStack } from './index.js';

function recording(options) {
  const sent = [];
  return {
    sent,
    log: new LogStack((level, message, fields, time) => sent.push({ level, message, fields, time }), options),
  };
}
const messages = (list) => list.map((each) => each.message);

describe('LogStack', () => {
  it('holds messages with their fields and time, and throws them oldest first', () => {
    const { log, sent } = recording();
    const fields = { user: { id: 1 } };
    log.debug('a', fields);
    log.log('odd', 'b');
    fields.user.id = 2;
    const { time } = log.retrieve({ level: 'debug' })[0];
    expect([sent.length, log.size, log.throw(), log.size, log.throw()]).toEqual([0, 2, 2, 0, 0]);
    expect(sent).toMatchObject([
      { level: 'debug', message: 'a', fields: { user: { id: 1 } }, time },
      { level: 'odd', message: 'b' },
    ]);
  });

  it('fills absent fields from the defaults of that moment, which outlive throw and discard', () => {
    const { log, sent } = recording({
      defaults: { app: 'x', toString: (level, message) => `${level}:${message}` },
    });
    log.info('gone');
    expect(messages(log.flush())).toEqual(['gone']);
    log.info('a', { app: null });
    log.set('app', 'y').set({ more: 1 }).throw();
    log.warn('b');
    log.throw();
    expect(sent.map((each) => each.fields)).toEqual([
      { app: null, toString: 'info:a' },
      { app: 'y', more: 1, toString: 'warn:b' },
    ]);
  });

  it('uses the argument of throw for that call alone', () => {
    const { log, sent } = recording();
    const other = {
      seen: [],
      log(...args) {
        this.seen.push(args);
      },
    };
    log.info('a');
    log.throw(other);
    log.info('b');
    log.throw();
    expect([other.seen, messages(sent)]).toEqual([[['info', 'a', {}]], ['b']]);
  });

  it('with no target throws and keeps the messages', () => {
    const log = new LogStack();
    expect(log.throw()).toBe(0);
    log.info('a');
    expect([thrownBy(() => log.throw()).code, log.size]).toEqual(['ERR_LOG_NO_TARGET', 1]);
  });

  it('keeps the message that the target refuses, and the later ones', () => {
    const log = new LogStack((_level, message) => JSON.parse(message));
    for (const message of ['1', 'bad', '3']) log.info(message);
    expect(() => log.throw()).toThrow(SyntaxError);
    expect(messages(log.discard())).toEqual(['bad', '3']);
  });

  it('holds what the target logs for the next throw', () => {
    const log = new LogStack((_level, message) => (log.info(`saw ${message}`), log.throw()));
    log.info('a');
    expect([log.throw(), messages(log.retrieve())]).toEqual([1, ['saw a']]);
  });

  it('runs hooks in order, with the stack', () => {
    const events = [];
    const log = new LogStack((_level, message) => events.push(message));
    for (const name of ['init', 'before', 'after', 'cleanup'])
      log.hook(name, (stack) => events.push(stack === log && name));
    const undo = log.hook('init', (stack) => stack.info('first'));
    log.throw();
    log.info('a');
    log.throw();
    undo();
    log.info('b');
    log.discard();
    log.info('c');
    expect(events.join(' ')).toBe('init before first a after cleanup init cleanup init');
  });

  it('never throws while logging', () => {
    const warnings = collectWarnings();
    const log = new LogStack(undefined, { defaults: { bad: () => JSON.parse('{') } });
    log.hook('init', () => JSON.parse('{'));
    const error = new Error('boom');
    log.error('failed', error);
    log.log(undefined, Object.create(null), 5);
    expect([log.size, log.retrieve()[1].data.err, warnings.length]).toEqual([2, error, 3]);
  });

  it("also takes pino's order of arguments", () => {
    const log = new LogStack();
    log.info({ a: 1 }, 'text');
    expect(log.retrieve()).toMatchObject([{ message: 'text', data: { a: 1 } }]);
  });

  it('keeps call sites on request', () => {
    const log = new LogStack(undefined, { traceDepth: 1 });
    log.info('a');
    log.log('info', 'b');
    expect(log.retrieve().map((item) => item.frames[0].file)).toEqual([
      import.meta.filename,
      import.meta.filename,
    ]);
  });

  it('refuses bad options, targets and hooks', () => {
    expect(() => new LogStack(undefined, { throwon: 'error' })).toThrow(/"throwOn"/);
    expect(() => new LogStack(undefined, { throwOn: 'eror' })).toThrow(/"throwOn"/);
    expect(thrownBy(() => new LogStack({})).code).toBe('ERR_LOG_TARGET');
    expect(thrownBy(() => new LogStack().hook('start', () => {})).code).toBe('ERR_LOG_HOOK');
  });
});

it('keepFrom keeps warnings when debug lines fill the buffer', () => {
  const log = new LogStack(undefined, { maxItems: 2, keepFrom: 'warn' });
  log.warn('kept');
  for (let n = 0; n < 300; n++) log.debug(`row ${n}`);
  expect(log.discard().map((item) => item.message)).toEqual(['kept', 'row 299']);
});
