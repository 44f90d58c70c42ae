import { describe, expect, it } from 'vitest';
import { collectWarnings, heapUsed, runScript, thrownBy } from '../../../testing/sandbox.js';
import { LogStack } from './index.js';

function recording(options) {
  const sent = [];
  const log = new LogStack((level, message, fields) => sent.push({ level, message, fields }), options);
  return { log, sent, story: () => sent.map((each) => each.message).join(' ') };
}
const tick = () => new Promise(setImmediate);
const boom = new Error('boom');
const fail = () => {
  throw boom;
};

describe('triggers', () => {
  it('throwOn releases what is held, then itself; outside a scope, holding resumes', () => {
    const { log, story } = recording({ throwOn: 'error' });
    log.debug('a');
    log.warn('b');
    log.log('croak', 'c');
    log.debug('d');
    expect([story(), log.size]).toEqual(['a b c', 1]);
  });

  it('throwOn lets the rest of its scope straight through, and no other', () => {
    const { log, story } = recording({ throwOn: 'error' });
    log.scope(() => {
      log.debug('a');
      log.error('b');
      log.debug('c');
      log.scope(() => log.debug('d'));
    });
    log.scope(() => log.debug('quiet'));
    expect(story()).toBe('a b c d');
  });

  it('passFrom sends at once, and only once', () => {
    const { log, story } = recording({ throwOn: 'error', passFrom: 'info' });
    log.debug('a');
    log.info('b');
    expect(story()).toBe('b');
    log.error('c');
    expect(story()).toBe('b a c');
  });

  it('run the hooks around a lone trigger', () => {
    const events = [];
    const log = new LogStack((_level, message) => events.push(message), { throwOn: 'error' });
    for (const name of ['before', 'after']) log.hook(name, () => events.push(name));
    log.error('m');
    expect(events).toEqual(['before', 'm', 'after']);
  });

  it('with no target keep everything', () => {
    const warnings = collectWarnings();
    const log = new LogStack(undefined, { throwOn: 'error' });
    for (const level of ['debug', 'error']) log.log(level, 'm');
    expect([log.size, warnings.length]).toEqual([2, 1]);
  });
});

describe('a scope', () => {
  it('is discarded on success, and gives the result', async () => {
    const { log, story } = recording();
    expect([log.scope(() => (log.debug('a'), 1)), await log.scope(async () => (log.debug('b'), 2))]).toEqual([
      1, 2,
    ]);
    expect([story(), log.size]).toEqual(['', 0]);
  });

  it('is released on a throw or a rejection, and the same error goes on', async () => {
    const { log, sent } = recording({ defaults: { app: 1, id: 0 } });
    log.debug('outside');
    expect(thrownBy(() => log.scope(() => (log.debug('a'), fail())))).toBe(boom);
    await expect(log.scope(async () => (await tick(), log.debug('b'), fail()), { id: 2 })).rejects.toBe(boom);
    expect(sent).toMatchObject([{ message: 'a' }, { message: 'b', fields: { app: 1, id: 2 } }]);
  });

  it('that fails releases the outer scopes too, in the order logged', async () => {
    const { log, story } = recording();
    await log.scope(async () => {
      log.debug('a');
      log.scope(() => log.debug('quiet'));
      const inner = log.scope(async () => (log.debug('b'), await tick(), log.debug('d'), fail()));
      log.debug('c');
      await inner.catch(() => log.debug('recovered'));
    });
    expect(story()).toBe('a b c d');
  });

  it('still open when its outer scope fails is released as well', async () => {
    const { log, story } = recording();
    let slow;
    thrownBy(() => log.scope(() => ((slow = log.scope(async () => (log.debug('a'), tick()))), fail())));
    await slow;
    expect(story()).toBe('a');
  });

  it('has its own defaults, hooks, queries, throw and discard', () => {
    const { log, sent } = recording();
    const events = [];
    log.debug('outside');
    log.hook('before', () => events.push('stack'));
    log.scope(() => {
      log.set('inner', true).hook('before', () => events.push('scope'));
      log.debug('gone');
      expect([log.retrieve().length, log.discard().length]).toEqual([1, 1]);
      log.debug('a');
      log.throw();
    });
    log.debug('b');
    log.throw();
    expect(sent.map(({ message, fields }) => [message, fields])).toEqual([
      ['a', { inner: true }],
      ['outside', {}],
      ['b', {}],
    ]);
    expect(events).toEqual(['stack', 'scope', 'stack']);
  });

  it('gives each message the defaults of its own moment, also when the outer ones change', async () => {
    const { log, sent } = recording({ defaults: { app: 1 } });
    const done = log.scope(async () => {
      log.debug('a');
      await tick();
      log.debug('b');
      log.set('n', () => 3).debug('c', { app: 0 });
      log.throw();
    });
    log.set('app', 2);
    await done;
    expect(sent.map((each) => each.fields)).toEqual([{ app: 1 }, { app: 2 }, { app: 0, n: 3 }]);
  });

  it('lets a job start the next one for ever, and a failure reach no further than that next one', async () => {
    const { log, story } = recording({ throwOn: 'error' });
    await new Promise((done) => {
      const run = (job) =>
        log.scope(
          async () => {
            await null;
            log.log(job === 2 ? 'error' : 'debug', String(job));
            if (job < 20_000) run(job + 1);
            else done(undefined);
          },
          { job },
        );
      run(0);
    });
    expect(story()).toMatch(/^(1 )?2 3$/);
  });

  it('keeps the defaults of an outer scope that has ended', async () => {
    const { log, sent } = recording({ throwOn: 'error' });
    await log.scope(() => [log.scope(async () => (await tick(), log.error('a')), { inner: 2 })], {
      outer: 1,
    })[0];
    expect(sent[0].fields).toEqual({ outer: 1, inner: 2 });
  });

  it('belongs to one stack', () => {
    const [one, two] = [recording(), recording()];
    one.log.scope(() => two.log.debug('a'));
    thrownBy(() => one.log.scope(() => two.log.scope(() => (one.log.debug('b'), fail()))));
    expect([one.story(), two.log.size]).toEqual(['b', 1]);
  });

  it('hands a late message to the outer stack', async () => {
    const { log } = recording();
    log.scope(() => void setImmediate(() => log.debug('late')));
    await tick();
    expect(log.retrieve()).toMatchObject([{ message: 'late' }]);
  });

  it('that overflowed begins its release with the number dropped', () => {
    const { log, sent } = recording({ throwOn: 'error' });
    log.scope(
      () => {
        for (let i = 0; i < 10_003; i++) log.debug(String(i), { i });
        log.error('end');
        log.error('again');
      },
      { id: 7 },
    );
    expect(sent).toHaveLength(10_003);
    expect(sent[0]).toEqual({
      level: 'warn',
      message: expect.stringMatching(/^3 /),
      fields: { id: 7, dropped: 3 },
    });
    expect(sent[1].message).toBe('3');
  });

  it('holds nothing that redact names', () => {
    const { log } = recording({ redact: ['user.password', 'token'], defaults: { user: { password: 'x' } } });
    log.debug('a', { token: 'x' });
    expect(log.retrieve()[0].data).toEqual({ token: '[Redacted]', user: { password: '[Redacted]' } });
  });

  it('leaves the heap where it began, 200,000 times over', async () => {
    const log = new LogStack(() => {}, { throwOn: 'error' });
    log.releaseOnCrash()();
    const run = async (count) => {
      for (let i = 0; i < count; i++)
        await log.scope(async () => log.log(i % 50 ? 'debug' : 'error', `step ${i}`, { i }), { i });
    };
    await run(2000);
    const before = heapUsed();
    await run(200_000);
    expect(heapUsed() - before).toBeLessThan(500_000);
  });
});

describe('a target that fails in an automatic release', () => {
  it('gives a warning, lets the rest through, and leaves its message on the stack', () => {
    const warnings = collectWarnings();
    const sent = [];
    const log = new LogStack((_level, message) => sent.push(JSON.parse(message)));
    expect(
      thrownBy(() => log.scope(() => (['1', 'bad', '3'].forEach((text) => log.debug(text)), fail()))),
    ).toBe(boom);
    expect([sent, warnings.length, log.retrieve()]).toMatchObject([[1, 3], 1, [{ message: 'bad' }]]);
  });

  it('never becomes an unhandled rejection', () => {
    const { status, stderr } = runScript(`import { LogStack } from '@log-message/stack';
      new LogStack(async () => { throw new Error('down'); }, { throwOn: 'error' }).error('m');`);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/LOG_TARGET_FAILED.*down/)]);
  });
});

describe('releaseOnCrash', () => {
  const crash = (ending) =>
    runScript(`import { LogStack } from '@log-message/stack';
      const log = new LogStack((level, message) => console.log(message)), undo = log.releaseOnCrash();
      log.debug('outside');
      log.scope(async () => { log.debug('open'); await new Promise(() => {}); });
      log.scope(() => log.debug('ended'));
      ${ending}`);

  it.each([
    'throw new Error()',
    'Promise.reject(new Error())',
    `process.on('uncaughtException', () => process.exit(1)); throw 1`,
  ])('releases open scopes on %s', (ending) => {
    expect(crash(ending)).toMatchObject({ stdout: 'outside\nopen\n', status: 1 });
  });

  it.each(['undo(); throw 1', `process.on('uncaughtException', () => {}); throw 1`, ''])(
    'releases nothing on %j',
    (ending) => {
      expect(crash(ending).stdout).toBe('');
    },
  );
});
