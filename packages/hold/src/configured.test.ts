import bunyan from 'bunyan';
import express from 'express';
import Fastify from 'fastify';
import log4js from 'log4js';
import { PinoLogger } from 'nestjs-pino';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { afterTest, collectWarnings, project } from '../../../testing/sandbox.js';
import { createHold, fastifyScope, holdLogger, holdPino, holdWinston, httpScope } from './index.js';
import { collector, listen } from './testing/services.js';
import { streamOf } from './testing/twins.js';

function held(logger, options) {
  const log = createHold({ summary: false, ...options });
  afterTest(holdLogger(log, logger));
  return log;
}
/** Runs the work in a scope that succeeds, and then in one that fails. */
const bothWays = (log, work) =>
  ['ok', 'bad'].forEach((id) => log.scope(() => (work(id), id === 'bad' && log.release())));
const texts = (output) => output.parsed().map((line) => line.msg ?? line.message);
const tick = () => new Promise(setImmediate);

describe('holdLogger on pino', () => {
  it.each([
    ['one target', (destination) => ({ target: 'pino/file', options: { destination } }), { level: 20 }],
    [
      'several targets',
      (destination) => ({
        targets: [
          { target: 'pino/file', options: { destination } },
          { target: 'pino/file', level: 'error', options: { destination } },
        ],
      }),
      { level: 30, heldLevel: 'debug' },
    ],
  ])('holds with a transport of %s', async (_, transport, expected) => {
    const file = join(project({}), 'app.log');
    const logger = pino({ transport: transport(file) });
    bothWays(held(logger), (id) => logger.debug(id));
    const stream = logger[pino.symbols.streamSym];
    await once(stream, 'ready');
    await once((stream.end(), stream), 'close');
    expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ msg: 'bad', ...expected });
  });

  it("reaches a multistream's stream at info, and leaves the one for errors alone", () => {
    const [all, errors] = [collector(), collector()];
    const logger = pino({}, pino.multistream([{ stream: all }, { level: 'error', stream: errors }]));
    bothWays(held(logger), (id) => logger.debug(id));
    expect([texts(all), texts(errors)]).toEqual([['bad'], []]);
  });

  it("writes a custom level as before, and follows a child's own level", () => {
    const output = collector();
    const logger = pino({ level: 'http', customLevels: { http: 25 } }, output);
    const log = held(logger);
    const [loud, quiet] = ['debug', 'error'].map((level) => logger.child({}, { level }));
    bothWays(log, (id) => (logger.http(`http ${id}`), loud.debug(`loud ${id}`), quiet.info(`quiet ${id}`)));
    expect(texts(output)).toEqual(['http ok', 'loud ok', 'http bad', 'loud bad', 'quiet bad']);
  });

  it("holds the lines of Fastify's request.log", async () => {
    const output = collector();
    const app = Fastify({ logger: { stream: output } });
    app.register(fastifyScope(held(app.log, { summary: true })));
    app.get(
      '/:code',
      (request, reply) => (request.log.debug(request.url), reply.code(+request.params.code).send()),
    );
    for (const url of ['/200', '/500']) await app.inject(url);
    await tick();
    expect(output.parsed().filter(({ level }) => level !== 30)).toMatchObject([
      { msg: '/500', reqId: 'req-2' },
      { reason: 'failed', reqId: 'req-2' },
    ]);
  });

  it('takes the middleware of pino-http', async () => {
    const output = collector();
    const logging = pinoHttp({}, output);
    const app = express().use(httpScope(held(logging)), logging);
    const url = await listen(
      createServer(app.use((req, res) => (req.log.debug(req.url), res.sendStatus(+req.url.slice(1))))),
    );
    for (const path of ['/200', '/500']) await fetch(url + path);
    await expect.poll(() => texts(output)).toEqual(['request completed', 'request errored', '/500']);
    expect(output.parsed().at(-1)).toMatchObject({ req: { url: '/500' }, requestId: expect.any(String) });
  });

  it('takes the logger of nestjs-pino', () => {
    const output = collector();
    const logger = new PinoLogger({ pinoHttp: [{}, output] });
    bothWays(held(logger), (id) => logger.debug(id));
    expect(texts(output)).toEqual(['bad']);
  });

  it('writes each line once if it is held twice', () => {
    const output = collector();
    const logger = pino({}, output);
    const log = held(logger);
    afterTest(holdLogger(log, logger));
    bothWays(log, (id) => (logger.debug(id), logger.info('info')));
    expect(texts(output)).toEqual(['info', 'info', 'bad']);
  });

  it('warns of a version that lacks a part that we need', async () => {
    const warnings = collectWarnings();
    held({ levelVal: 30, bindings() {} });
    await tick();
    expect(warnings).toEqual([expect.stringMatching(/^LOG_NOTHING_HELD.*"write"/)]);
  });
});

it.each([
  ['holdLogger', (log) => ((logger) => (holdLogger(log, logger), logger))(pino({}, collector()))],
  ['holdPino', (log) => pino({ level: 'debug' }, holdPino(log, collector()))],
])("%s knows the text in pino's { msg } form", (_, make) => {
  const log = createHold();
  make(log).debug({ msg: 'in the object' });
  expect(log.retrieve({ message: /in the object/ })).toHaveLength(1);
});

describe('winston', () => {
  const transport = (output, level) =>
    new winston.transports.Stream({ stream: streamOf(output.write), level });

  it("holdLogger takes the module's default logger, and follows each transport's level", async () => {
    const [info, debug, error] = [collector(), collector(), collector()];
    winston.configure({
      transports: [transport(info, 'info'), transport(debug, 'debug'), transport(error, 'error')],
    });
    bothWays(held(winston), (id) => winston.debug(id));
    await tick();
    expect([info, debug, error].map(texts)).toEqual([['bad'], ['ok', 'bad'], []]);
  });

  it.each([holdLogger, holdWinston])('%o keeps a line whose meta or error has toJSON', async (hold) => {
    const output = collector();
    const format = winston.format.printf(({ level, message }) => `${level} ${message}`);
    const logger = winston.createLogger({ format, transports: [transport(output)] });
    const log = createHold({ redact: ['password'] });
    hold(log, logger);
    logger.debug('meta', { toJSON: () => ({ id: 1 }) });
    logger.error(Object.assign(new Error('boom'), { toJSON: () => ({ code: 1 }) }));
    await tick();
    expect(output.lines).toEqual(['debug meta\n', 'error boom\n']);
  });
});

it("keeps bunyan's call site, and its stream for errors", () => {
  const [all, errors] = [collector(), collector()];
  const streams = [{ stream: all }, { stream: errors, level: 'error' }];
  const logger = bunyan.createLogger({ name: 'app', src: true, streams });
  bothWays(held(logger), (id) => logger.debug(id));
  expect([all.parsed(), errors.lines]).toMatchObject([
    [{ msg: 'bad', src: { file: import.meta.filename } }],
    [],
  ]);
});

it("keeps log4js's call site, and passes its filter at info", () => {
  const events = [];
  log4js.configure({
    appenders: {
      out: { type: { configure: () => (event) => events.push(event) } },
      info: { type: 'logLevelFilter', appender: 'out', level: 'info' },
      errors: { type: 'logLevelFilter', appender: 'out', level: 'error' },
    },
    categories: { default: { appenders: ['info', 'errors'], level: 'info', enableCallStack: true } },
  });
  bothWays(held(log4js.getLogger()), (id) => log4js.getLogger('db').debug(id));
  expect(events).toMatchObject([{ data: ['bad'], fileName: import.meta.filename }]);
});

it.each([undefined, {}, { debug() {} }])('holdLogger lists the loggers that it knows for %o', (logger) => {
  expect(() => holdLogger(createHold(), logger)).toThrow(/pino.*winston.*bunyan.*log4js.*Nest.*console/);
});
