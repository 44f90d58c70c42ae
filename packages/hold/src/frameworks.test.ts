import express from 'express';
import Fastify from 'fastify';
import { createServer, request } from 'node:http';
import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { createHold, fastifyScope, fetchScope, holdPino, holdWinston, httpScope } from './index.js';
import { collector, FRAMEWORKS, listen } from './testing/services.js';

const post = (url, body) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-request-id': `r${body.n}` },
    body: JSON.stringify(body),
  }).then((response) => response.text().then(() => response.status));

/** Each gives a logger that is held if there is a stack, as `(level, message, fields)`. */
const LOGGERS = {
  pino(out, log) {
    const logger = pino(
      { level: 'debug', timestamp: false, redact: ['card'] },
      log ? holdPino(log, out) : out,
    );
    return (level, message, fields) => logger.child({ part: 'db' })[level](fields, message);
  },
  winston(out, log) {
    // A slow transport, so that winston queues its records.
    class Slow extends winston.Transport {
      log(info, done) {
        out.write(info[Symbol.for('message')]);
        setImmediate(done);
      }
    }
    const logger = winston.createLogger({ level: log ? 'info' : 'debug', transports: [new Slow()] });
    if (log) holdWinston(log, logger);
    return (level, message, fields) => logger.child({ part: 'db' })[level](message, fields);
  },
};

describe.each(Object.entries(FRAMEWORKS))('%s', (name, serve) => {
  it.each(Object.keys(LOGGERS))(
    "with %s gives the logger's own lines for the failures among 200 requests, and no other debug line",
    async (logger) => {
      const [held, alone] = [collector(), collector()];
      const log = createHold();
      const writers = [LOGGERS[logger](held, log), LOGGERS[logger](alone)];
      // A winston that is busy formats its records later, so the one that is not held gets its own copy.
      const say = (...args) => writers.forEach((write, at) => write(...(at ? structuredClone(args) : args)));
      const url = await listen(
        await serve(log, async ({ n }) => {
          const order = { n, state: 'new' };
          say('debug', 'parsed', { n, order, card: '4242' });
          order.state = 'changed';
          await sleep(n % 20);
          say('debug', 'worked', { n });
          say('info', 'answered', { n });
          if (n % 5 === 0)
            throw Object.assign(new Error(`unlucky ${n}`), { answer: n % 10 === 0 ? 503 : 404 });
          return 'ok';
        }),
      );
      await Promise.all(Array.from({ length: 200 }, (_, n) => post(url, { n })));

      await expect
        .poll(() => [alone.lines.length, held.lines.length], { timeout: 10_000 })
        .toEqual([600, 200 + 20 * 3]);
      const wanted = alone.lines.filter((line) => line.includes('answered') || JSON.parse(line).n % 10 === 0);
      expect(held.lines.filter((line) => !line.includes('"reason"')).sort()).toEqual(wanted.sort());
      const seesErrors = !['node:http', 'fetch'].includes(name);
      expect(held.parsed().find((record) => record.requestId === 'r10')).toMatchObject({
        released: 2,
        status: 503,
        ...(seesErrors ? { reason: 'thrown', err: { message: 'unlucky 10' } } : { reason: 'failed' }),
      });
    },
  );

  it('releases a request whose client leaves, while it still hangs', async () => {
    const [log, out] = [createHold(), collector()];
    const logger = pino({ level: 'debug' }, holdPino(log, out));
    const url = await listen(
      await serve(log, () => new Promise(() => (logger.debug('waiting'), outgoing.destroy()))),
    );
    const outgoing = request(url, { method: 'POST', headers: { 'content-type': 'application/json' } })
      .on('error', () => {})
      .end('{}');
    await expect.poll(out.parsed).toMatchObject([{ msg: 'waiting' }, { level: 40, reason: 'aborted' }]);
  });
});

it("holds Fastify's request.log, and ends the story through it", async () => {
  const [log, out] = [createHold(), collector()];
  const app = Fastify({ logger: { level: 'debug', stream: holdPino(log, out) } }).register(fastifyScope(log));
  app.get('/:n', async (request) => (request.log.debug('step'), JSON.parse(request.params.n)));
  for (const url of ['/1', '/no/route', '/bad']) await app.inject(url);
  await expect
    .poll(() => out.parsed().filter((record) => record.level !== 30))
    .toMatchObject([
      { reqId: 'req-3', msg: 'step' },
      { reqId: 'req-3', err: { type: 'SyntaxError' } },
      { reqId: 'req-3', reason: 'error', released: 1, status: 500, err: { type: 'SyntaxError' } },
    ]);
});

it.each(['before', 'after'])('works with pino-http %s it', async (place) => {
  const [log, out] = [createHold(), collector()];
  const middleware = [pinoHttp({ level: 'debug' }, holdPino(log, out)), httpScope(log)];
  const app = express().use(place === 'before' ? middleware : middleware.reverse(), express.json());
  const url = await listen(
    createServer(app.post('/', (req, res) => (req.log.debug('step'), res.sendStatus(req.body.n)))),
  );
  for (const n of [200, 500]) await post(url, { n });
  await expect.poll(out.parsed).toMatchObject([
    { req: { id: 1 }, msg: 'request completed' },
    { req: { id: 2 }, msg: 'request errored' },
    { req: { id: 2 }, msg: 'step' },
    { req: { id: 2 }, reason: 'failed', status: 500 },
  ]);
});

it('a 500 with nothing held leaves a trace, though pino has never written', async () => {
  const [log, out] = [createHold(), collector()];
  pino(
    { level: 'debug' },
    holdPino(log, new Writable({ write: (chunk, _, done) => done(out.write(String(chunk))) })),
  );
  const handler = fetchScope(log, (_request, status) => new Response('', { status }));
  expect(handler(new Request('http://localhost/'), 500).status).toBe(500);
  expect(out.parsed()).toMatchObject([
    { level: 50, pid: process.pid, reason: 'failed', released: 0, status: 500 },
  ]);
});
