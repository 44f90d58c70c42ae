import { MessageStore } from '@log-message/core';
import { LogStack } from '@log-message/stack';
import { context, ROOT_CONTEXT, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import bunyan from 'bunyan';
import pino from 'pino';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { afterTest, collectWarnings, thrownBy } from '../../../testing/sandbox.js';
import { forwardTo, toBunyan, toConsole, toOpenTelemetry, toPino, toWinston } from './index.js';
import { lineStream, openTelemetry, REAL_LOGGERS } from './testing/real-loggers.js';

const TIME = Date.UTC(2020, 1, 2, 3, 4, 5, 678);

describe.each(Object.entries(REAL_LOGGERS))('the %s target', (name, create) => {
  it('maps every level', () => {
    const { target, records } = create('trace');
    for (const level of ['trace', 'DEBUG', 'msg', 'odd', 'carp', 'croak', 'panic'])
      target(level, 'm', {}, TIME);
    const [lowest, highest] = name === 'winston' ? ['silly', 'error'] : ['trace', 'fatal'];
    expect(records().map((record) => record.level)).toEqual([
      lowest,
      'debug',
      'info',
      'info',
      'warn',
      'error',
      highest,
    ]);
  });

  it('keeps the time, the fields and a %s, and changes nothing that it is given', () => {
    const { target, records } = create('trace');
    target('info', '100%% of %s and %d', Object.freeze({ user: { id: 7 }, n: 1 }), TIME);
    expect(records()).toMatchObject([
      { message: '100%% of %s and %d', time: TIME, fields: { user: { id: 7 }, n: 1 } },
    ]);
  });

  it('keeps what is inside a class instance', () => {
    const { target, records } = create('trace');
    target(
      'info',
      'm',
      {
        entity: new (class {
          id = 1n;
        })(),
      },
      TIME,
    );
    expect(String(records()[0].fields.entity.id)).toBe('1');
  });

  it('keeps errors under any name', () => {
    const { target, records } = create('trace');
    target(
      'error',
      'm',
      { err: new Error('one'), other: new Error('two'), deep: { list: [new Error('three')] } },
      TIME,
    );
    expect(records()[0].fields).toMatchObject({
      err: { message: 'one' },
      other: { message: 'two' },
      deep: { list: [{ message: 'three' }] },
    });
  });

  it("lets no field overwrite the record's own", () => {
    const { target, records } = create('trace');
    const fields = {
      level: 'L',
      message: 'M',
      msg: 'G',
      time: 'T',
      timestamp: 'S',
      exception: true,
      method: 'GET',
      headers: 'H',
      socket: 'K',
      _level: 'U',
    };
    target('warn', 'real', fields, TIME);
    expect(records()).toMatchObject([{ level: 'warn', message: 'real', time: TIME }]);
    expect(Object.values(records()[0].fields)).toEqual(expect.arrayContaining(Object.values(fields)));
  });

  it("gets past the logger's level, or warns once", () => {
    const warnings = collectWarnings();
    const { target, records } = create('error');
    for (const message of ['a', 'b']) target('debug', message, {}, TIME);
    expect([records().length, warnings.length]).toEqual(
      ['winston', 'log4js'].includes(name) ? [0, 1] : [2, 0],
    );
  });

  it('can be fed from a store', () => {
    const { target, records } = create('trace');
    const store = new MessageStore({ private: true });
    store.subscribe(forwardTo(target));
    const { time, location } = store.store({
      message: 'm',
      tag: 'DB',
      data: { tag: 'mine' },
      error: new Error('boom'),
    });
    expect(records()).toMatchObject([
      { message: 'm', time, fields: { tag: 'DB', _tag: 'mine', location, err: { message: 'boom' } } },
    ]);
  });
});

describe('toPino', () => {
  it.each([
    [true, `"time":${TIME}`],
    [false, `"time":${TIME}`],
    [pino.stdTimeFunctions.isoTime, '"time":"2020-02-02T03:04:05.678Z"'],
    [pino.stdTimeFunctions.unixTime, `"time":${Math.round(TIME / 1000)}`],
    [() => ',"time":"noon"', '"loggedAt":"2020-02-02T03:04:05.678Z"'],
  ])('writes the time once, in the format of timestamp: %s', (timestamp, expected) => {
    const { stream, lines } = lineStream();
    const logger = pino({ timestamp }, stream);
    toPino(logger)('debug', 'm', {}, TIME);
    logger.debug('hidden');
    logger.info('own');
    expect(lines).toEqual([expect.stringContaining(expected), expect.not.stringContaining(expected)]);
    expect(lines[0].match(/"time"/g)).toHaveLength(1);
  });

  it('warns when the logger is silent or a multistream filters', () => {
    const warnings = collectWarnings();
    const { stream, lines } = lineStream();
    toPino(pino({ level: 'silent' }, stream))('error', 'm', {}, TIME);
    toPino(pino({}, pino.multistream([{ stream }])))('debug', 'm', {}, TIME);
    expect([lines.length, warnings.length]).toEqual([0, 2]);
  });
});

it('toBunyan leaves an error stream, and the logger itself, as they were', () => {
  const [all, errors] = [lineStream(), lineStream()];
  const logger = bunyan.createLogger({
    name: 'app',
    streams: [
      { level: 'info', stream: all.stream },
      { level: 'error', stream: errors.stream },
    ],
  });
  toBunyan(logger)('debug', 'm', { big: 1n }, TIME);
  logger.debug('hidden');
  expect([all.parsed(), errors.lines]).toMatchObject([[{ msg: 'm', big: '1' }], []]);
});

it('toWinston knows the syslog levels', () => {
  const { stream, parsed } = lineStream();
  const target = toWinston(
    winston.createLogger({
      levels: winston.config.syslog.levels,
      transports: [new winston.transports.Stream({ stream })],
    }),
  );
  for (const level of ['warn', 'notice', 'fatal']) target(level, 'm', {}, TIME);
  expect(parsed().map((record) => record.level)).toEqual(['warning', 'notice', 'crit']);
});

it('toConsole lets no text forge a line', () => {
  const lines = [];
  toConsole({ error: (line) => lines.push(line) })(
    'error',
    'a\nb\x1b[2J',
    { err: new Error('c\nd\x9b') },
    TIME,
  );
  expect(lines[0]).not.toMatch(/\n\S|[\x1b\x9b]/);
  expect(lines[0]).toMatch(/\n {2}Error: c\n {2}d\\x9b\n +at /);
});

it('toOpenTelemetry gives a released record the trace that it was logged in', () => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  afterTest(() => context.disable());
  const { logger, exporter } = openTelemetry();
  const log = new LogStack(toOpenTelemetry(logger));
  const traceIds = ['a', 'b'].map((digit) => digit.repeat(32));
  thrownBy(() =>
    log.scope(() => {
      for (const traceId of traceIds) {
        context.with(
          trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId: '1'.repeat(16), traceFlags: 1 }),
          () => log.debug('m'),
        );
      }
      throw new Error('after the spans have ended');
    }),
  );
  expect(exporter.getFinishedLogRecords().map((record) => record.spanContext.traceId)).toEqual(traceIds);
});

it('the wrong kind of logger is refused at once', () => {
  expect(thrownBy(() => toPino(console)).code).toBe('ERR_LOG_TARGET');
});
