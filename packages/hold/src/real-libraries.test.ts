import websocket from '@fastify/websocket';
import express from 'express';
import Fastify from 'fastify';
import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Writable } from 'node:stream';
import PQueue from 'p-queue';
import pino from 'pino';
import serverless from 'serverless-http';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import WebSocket from 'ws';
import { afterTest, collectWarnings } from '../../../testing/sandbox.js';
import {
  createHold,
  fastifyScope,
  fetchScope,
  holdPino,
  holdWinston,
  httpScope,
  LogStack,
  pinoMixin,
} from './index.js';
import { collector, listen } from './testing/services.js';

function recording(options) {
  const sent = [];
  const log = new LogStack((_level, message, fields) => sent.push({ message, ...fields }), {
    summary: true,
    throwOn: 'error',
    ...options,
  });
  return { log, sent, story: () => sent.map((each) => each.reason ?? each.message).join(' ') };
}
const tick = () => new Promise(setImmediate);

it('under serverless-http a success is quiet', async () => {
  const { log, story } = recording();
  const app = express().use(
    httpScope(log),
    (req, res) => (log.debug(req.url), res.sendStatus(+req.url.slice(1))),
  );
  for (const path of ['/200', '/500']) await serverless(app)({ httpMethod: 'GET', path, headers: {} }, {});
  await expect.poll(story).toBe('/500 failed');
});

it.each([
  ['NEXT_REDIRECT;replace;/login;307;', ''],
  ['NEXT_NOT_FOUND', ''],
  ['NEXT_HTTP_ERROR_FALLBACK;404', ''],
  ['2841937465', 'a thrown'],
])('fetchScope judges what Next.js throws with the digest %s', async (digest, expected) => {
  const { log, story } = recording();
  const error = Object.assign(new Error(), { digest });
  const handler = fetchScope(log, async () => (log.debug('a'), Promise.reject(error)));
  await expect(handler(new Request('http://localhost/'))).rejects.toBe(error);
  expect(story()).toBe(expected);
});

it("the summary names an Express request's whole path, and a default of that name stays", async () => {
  const { log, sent } = recording();
  const app = express()
    .use('/api', httpScope(log), (_req, res) => res.sendStatus(500))
    .use(httpScope(log, { fields: () => ({ path: '/users/:id' }) }), (_req, res) => res.sendStatus(500));
  const url = await listen(createServer(app));
  for (const path of ['/api/pay?token=1', '/users/7']) await fetch(url + path);
  await expect
    .poll(() => sent.map(({ method, path }) => `${method} ${path}`))
    .toEqual(['GET /api/pay', 'GET /users/:id']);
});

it("with @fastify/websocket a clean close is quiet, and an error shows no other user's lines", async () => {
  const { log, sent } = recording();
  const app = Fastify();
  await app.register(fastifyScope(log)).register(websocket);
  let closed = 0;
  app.get('/:user', { websocket: true }, (socket, { params: { user } }) => {
    log.debug(`${user} connected`);
    socket.on('close', () => closed++);
    socket.on('message', (text) => (log.log(String(text), `${user} ${text}`), socket.send('done')));
  });
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  afterTest(() => app.close());
  const [a, b] = ['a', 'b'].map((user) => new WebSocket(`${url}/${user}`));
  await Promise.all([once(a, 'open'), once(b, 'open')]);
  for (const [socket, level] of [
    [a, 'debug'],
    [b, 'debug'],
    [b, 'error'],
  ]) {
    socket.send(level);
    await once(socket, 'message');
  }
  for (const socket of [a, b]) socket.close();
  await expect.poll(() => closed).toBe(2);
  await tick();
  expect(sent.map((each) => each.message)).toEqual(['b debug', 'b error']);
});

it.each([
  ['is marked as late', (task) => task, { id: 'first', late: true }],
  ['is cured by AsyncResource.bind', (task) => AsyncResource.bind(task), { id: 'second' }],
])("a p-queue task in an earlier request's context %s", async (_, bind, expected) => {
  const { log, sent } = recording({ summary: false });
  const queue = new PQueue({ concurrency: 1 });
  await Promise.all([
    log.scope(() => queue.add(bind(tick)), { id: 'first' }),
    log.scope(() => queue.add(bind(async () => (await tick(), log.error('failed')))), { id: 'second' }),
  ]);
  expect(sent).toEqual([{ message: 'failed', ...expected }]);
});

it('pinoMixin gives objects and computed defaults too, and marks a late line', async () => {
  const [log, out] = [createHold(), collector()];
  const logger = pino(
    { level: 'debug', base: null, timestamp: false, mixin: pinoMixin(log) },
    holdPino(log, out),
  );
  const defaults = { requestId: 'a', user: { id: 1 }, at: (level) => level };
  log.scope(() => (logger.info('now'), void setImmediate(() => logger.info('later'))), defaults);
  await tick();
  const fields = { level: 30, requestId: 'a', user: { id: 1 }, at: 'info' };
  expect(out.parsed()).toEqual([
    { ...fields, msg: 'now' },
    { ...fields, msg: 'later', late: true },
  ]);
});

describe('masks', () => {
  it('a LogStack looks at text only when it is released or queried', () => {
    let looks = 0;
    const { log, sent } = recording({ secrets: true, summary: false, defaults: { dsn: 'a://b:c@d' } });
    const spy = { toJSON: () => (looks++, 'token=a') };
    log.scope(() => log.debug('quiet', { spy }));
    const whileHeld = looks;
    log.debug('password=%s', 'a');
    log.debug('token=a', { spy, apiKey: 'a' });
    expect(log.retrieve({ message: /token=a/ })).toEqual([]);
    log.throw();
    expect([whileHeld, sent]).toEqual([
      0,
      [
        { message: 'password=[Redacted]', args: ['[Redacted]'], dsn: 'a://b:[Redacted]@d' },
        {
          message: 'token=[Redacted]',
          spy: 'token=[Redacted]',
          apiKey: '[Redacted]',
          dsn: 'a://b:[Redacted]@d',
        },
      ],
    ]);
  });

  it("holdPino masks a URL's password and a repeated key, and keeps long integers", () => {
    const [log, out] = [createHold({ redact: ['**.password'], secrets: true }), collector()];
    const logger = pino({ level: 'debug', base: null, timestamp: false }, holdPino(log, out));
    logger.child({ db: { password: 'a' } }).info({ db: { id: 2n ** 64n, password: 'b' } }, 'token=c');
    const [paths, second] = [createHold({ redact: ['url.password'] }), collector()];
    pino({ level: 'debug' }, holdPino(paths, second)).info({ url: new URL('https://a:b@c/') });
    expect([out.lines[0], second.parsed()[0].url]).toEqual([
      '{"level":30,"db":{"password":"[Redacted]"},"db":{"id":18446744073709551616,"password":"[Redacted]"},"msg":"token=[Redacted]"}\n',
      'https://a:%5BRedacted%5D@c/',
    ]);
  });

  it("our own records get pino's redact before its first line", async () => {
    const [log, out] = [createHold(), collector()];
    const stream = holdPino(log, out);
    await tick();
    pino({ level: 'debug', redact: ['pin'] }, stream);
    log.info('first', { pin: 1 });
    expect(out.parsed()).toMatchObject([{ pin: '[Redacted]' }]);
  });

  it('holdWinston masks an object that is the message, an error, and a filled placeholder', () => {
    const [log, out] = [createHold({ redact: ['pin'], secrets: true, summary: false }), collector()];
    const stream = new Writable({ write: (chunk, _, done) => done(out.write(String(chunk))) });
    const { combine, errors, json, splat } = winston.format;
    const format = combine(errors({ stack: true }), splat(), json());
    const logger = winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] });
    holdWinston(log, logger);
    logger.info({ pin: 'hunter2' });
    logger.info('token=%s', 'hunter2');
    logger.warn(new Error('token=hunter2'));
    expect(out.lines.join()).not.toContain('hunter2');
    expect(out.parsed().map((each) => each.message)).toEqual([
      { pin: '[Redacted]' },
      'token=[Redacted]',
      'token=[Redacted]',
    ]);
  });
});

it('holdPino warns once if scopes come and go and pino never took the stream', () => {
  const warnings = collectWarnings();
  const [unused, used] = [createHold(), createHold()];
  holdPino(unused, collector());
  pino({ level: 'debug' }, holdPino(used, collector()));
  for (let n = 0; n < 20; n++) for (const log of [unused, used]) log.scope(() => {});
  expect(warnings).toEqual([expect.stringMatching(/LOG_NOTHING_HELD.*holdLogger/)]);
});
