import { LogStack } from '@log-message/stack';
import { toConsole, toPino } from '@log-message/targets';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import pino from 'pino';
import { describe, expect, it, vi } from 'vitest';
import winston from 'winston';
import { afterTest, collectWarnings, folder, heapUsed } from '../../../testing/sandbox.js';
import { createHold, holdConsole, holdPino, holdWinston } from './index.js';
import { collector } from './testing/services.js';

describe('holdPino', () => {
  it('writes its own records in the shape of the logger', () => {
    const [log, out] = [createHold({ maxItems: 1 }), collector()];
    const options = {
      level: 'debug',
      messageKey: 'text',
      base: { app: 'a' },
      formatters: { level: (severity) => ({ severity }) },
    };
    const logger = pino(options, holdPino(log, out));
    log.scope(() => (logger.debug('a'), logger.debug('b'), log.error('c')), { job: 1 });
    expect(out.parsed()).toMatchObject([
      { severity: 'warn', app: 'a', job: 1, dropped: 1 },
      { severity: 'debug', text: 'b' },
      { severity: 'error', app: 'a', job: 1, text: 'c' },
      { severity: 'error', app: 'a', reason: 'error', text: expect.any(String) },
    ]);
  });

  it('lets a multistream route by level', () => {
    const [log, all, errors] = [createHold({ summary: false }), collector(), collector()];
    const streams = pino.multistream([
      { level: 'debug', stream: all },
      { level: 'error', stream: errors },
    ]);
    const logger = pino({ level: 'debug', customLevels: { notable: 35 } }, holdPino(log, streams));
    log.scope(() => (logger.debug('a'), logger.notable('b'), logger.error('c')));
    expect([all, errors].map((each) => each.parsed().map((record) => record.msg))).toEqual([
      ['b', 'a', 'c'],
      ['c'],
    ]);
  });

  it("lets a transport's targets route by level", async () => {
    const dir = folder();
    const targets = ['debug', 'error'].map((level) => ({
      target: 'pino/file',
      level,
      options: { destination: join(dir, level) },
    }));
    const [log, transport] = [createHold({ summary: false }), pino.transport({ targets })];
    afterTest(() => new Promise((done) => transport.on('close', done).end()));
    const logger = pino({ level: 'debug' }, holdPino(log, transport));
    log.scope(() => (logger.debug('a'), logger.error('b')));
    const counts = () =>
      ['debug', 'error'].map((name) => readFileSync(join(dir, name), 'utf8').match(/\n/g).length);
    await expect.poll(counts, { timeout: 20_000 }).toEqual([2, 1]);
  });

  it('says once that a logger at info leaves nothing to hold', () => {
    const warnings = collectWarnings();
    const logger = pino({}, holdPino(createHold(), collector()));
    for (const text of ['a', 'b']) logger.child({}).info(text);
    expect(warnings).toEqual([expect.stringContaining('LOG_NOTHING_HELD')]);
  });

  it("lets queries see its lines, and applies the stack's redact too", () => {
    const [log, out] = [createHold({ redact: ['**.pin'] }), collector()];
    const logger = pino({ level: 'debug' }, holdPino(log, out));
    logger.debug({ card: { pin: 1 } }, 'a');
    logger.debug({ id: 2n ** 64n }, 'b');
    expect(log.retrieve({ message: 'a' })).toMatchObject([
      { level: 'debug', data: { card: { pin: '[Redacted]' } } },
    ]);
    log.throw();
    expect(out.lines).toEqual([
      expect.stringMatching(/"pin":"\[Redacted\]".*\n$/),
      expect.stringContaining('18446744073709551616'),
    ]);
  });

  it('does not hold again what the stack sends through the same logger', () => {
    const out = collector();
    const log = new LogStack((...args) => toPino(logger)(...args));
    const logger = pino({ level: 'debug' }, holdPino(log, out));
    log.debug('a');
    logger.debug('b');
    expect([log.throw(), log.size, out.parsed().map((record) => record.msg)]).toEqual([2, 0, ['a', 'b']]);
  });

  it('keeps the heap flat, and only the last 100 lines outside scopes', async () => {
    const log = createHold({ slowMs: 60_000 });
    const logger = pino({ level: 'debug' }, holdPino(log, { write() {} }));
    const run = async (count) => {
      for (let n = 0; n < count; n++) {
        await log.scope(async () => logger[n % 50 ? 'debug' : 'error']({ n }, 'step'), { n });
        logger.debug('outside');
      }
    };
    await run(5000);
    const before = heapUsed();
    await run(100_000);
    expect([heapUsed() - before < 1_000_000, log.size]).toEqual([true, 100]);
  });
});

describe('holdWinston', () => {
  const { combine, json, splat, timestamp, errors } = winston.format;
  function held(options, transport = {}) {
    const [log, out] = [createHold({ summary: false, ...options.hold }), collector()];
    const stream = new Writable({ write: (chunk, _, done) => done(out.write(String(chunk))) });
    const logger = winston.createLogger({
      ...options,
      transports: [new winston.transports.Stream({ stream, ...transport })],
    });
    return { log, out, logger, undo: holdWinston(log, logger) };
  }

  it.each([
    ['the logger', { format: combine(splat(), timestamp(), json()) }, {}],
    ['a transport', {}, { format: combine(splat(), timestamp(), json()) }],
  ])('keeps splat and the time of the call, with the format on %s', (_, options, transport) => {
    vi.useFakeTimers({ now: 0, toFake: ['Date'] });
    afterTest(() => vi.useRealTimers());
    const { log, out, logger } = held(options, transport);
    logger.child({ part: 'db' }).debug('%d of %s', 1, 'two');
    vi.setSystemTime(5000);
    log.throw();
    expect(out.parsed()).toEqual([
      { level: 'debug', message: '1 of two', part: 'db', timestamp: '1970-01-01T00:00:00.000Z' },
    ]);
  });

  it("lets out no more than the logger's level did, and its undo restores that", () => {
    const { log, out, logger, undo } = held({ level: 'warn' });
    log.scope(() => ['silly', 'debug', 'http', 'info', 'warn'].forEach((level) => logger.log(level, level)));
    undo();
    logger.debug('after');
    expect([out.parsed(), logger.level, log.size, Object.hasOwn(logger, 'write')]).toMatchObject([
      [{ message: 'warn' }],
      'warn',
      0,
      false,
    ]);
  });

  it("gives formats the error itself, and applies the stack's redact", () => {
    const plain = held({ format: combine(errors({ stack: true }), json()) });
    plain.logger.error(new Error('boom'));
    const masking = held({ hold: { redact: ['user.pin'] } });
    masking.logger.info('a', { user: { pin: 1 } });
    expect([...plain.out.parsed(), ...masking.out.parsed()]).toMatchObject([
      { message: 'boom', stack: expect.any(String) },
      { message: 'a', user: { pin: '[Redacted]' } },
    ]);
  });
});

it('holdConsole holds debug alone, and toConsole still prints', () => {
  const printed = [];
  for (const method of ['debug', 'log'])
    vi.spyOn(console, method).mockImplementation((text) => printed.push(text));
  const [log, before, state] = [createHold({ redact: ['pin'] }), console.debug, { n: 1, pin: 1 }];
  const undo = afterTest(holdConsole(log));
  console.debug('%s:', 'state', state);
  state.n = 2;
  console.log('through');
  toConsole()('debug', 'sent', {}, 0);
  log.throw();
  undo();
  expect(printed).toEqual([
    'through',
    '1970-01-01T00:00:00.000Z DEBUG sent',
    "state: { n: 1, pin: '[Redacted]' }",
  ]);
  expect(console.debug).toBe(before);
});
