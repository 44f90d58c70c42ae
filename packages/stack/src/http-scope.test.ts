import express from 'express';
import Fastify from 'fastify';
import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { afterTest } from '../../../testing/sandbox.js';
import { httpScope, LogStack } from './index.js';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1', 1024), 'listening');
  afterTest(() => server.close().closeAllConnections());
  return server.address().port;
}

function recording() {
  const sent = [];
  return { sent, log: new LogStack((_level, message, fields) => sent.push({ message, ...fields })) };
}

/** Sends its body in two parts, so that the server gets them in separate events. */
async function post(port, body, options = {}) {
  const outgoing = request({
    host: '127.0.0.1',
    port,
    method: 'POST',
    ...options,
    headers: { 'content-type': 'application/json', ...options.headers },
  });
  const answer = once(outgoing, 'response');
  const json = JSON.stringify(body);
  outgoing.write(json.slice(0, 3));
  await sleep(5);
  outgoing.end(json.slice(3));
  return text((await answer)[0]);
}

async function work(log, { n }) {
  log.debug('parsed', { n });
  await sleep(n % 20);
  log.debug('worked', { n });
  if (n % 7 === 0) throw new Error('unlucky');
  return 'ok';
}

const SERVERS = {
  'node:http'(log) {
    const middleware = httpScope(log);
    return createServer((req, res) =>
      middleware(req, res, () => {
        let body = '';
        req.on('data', (chunk) => (body += chunk));
        req.on('end', () =>
          work(log, JSON.parse(body)).then(
            (answer) => res.end(answer),
            () => res.writeHead(500).end(),
          ),
        );
      }),
    );
  },
  express(log) {
    const app = express().set('env', 'test').use(httpScope(log), express.json());
    return createServer(app.post('/', async (req, res) => res.send(await work(log, req.body))));
  },
  async fastify(log) {
    const middleware = httpScope(log);
    const app = Fastify().addHook('onRequest', (req, reply, done) => middleware(req.raw, reply.raw, done));
    await app.post('/', (req) => work(log, req.body)).ready();
    return app.server;
  },
};

describe('httpScope', () => {
  it.each(Object.entries(SERVERS))(
    'on %s releases all of each failed request among 500, and nothing else',
    async (_name, create) => {
      const { log, sent } = recording();
      const port = await listen(await create(log));
      const agent = new Agent({ keepAlive: true, maxSockets: 250 });
      afterTest(() => agent.destroy());
      const numbers = [...Array(500).keys()];
      await Promise.all(
        numbers.map((n) => post(port, { n }, { agent, headers: { 'x-request-id': `r${n}` } })),
      );

      const expected = numbers
        .filter((n) => n % 7 === 0)
        .flatMap((n) => ['parsed', 'worked'].map((message) => ({ message, n, requestId: `r${n}` })));
      await expect.poll(() => sent.toSorted((a, b) => a.n - b.n)).toEqual(expected);
      expect(log.size).toBe(0);
    },
  );

  it('releases an aborted request, with what its handler logs afterwards', async () => {
    const { log, sent } = recording();
    const middleware = httpScope(log);
    const port = await listen(
      createServer((req, res) =>
        middleware(req, res, async () => {
          log.debug('before');
          outgoing.destroy();
          await once(res, 'close');
          log.debug('after');
        }),
      ),
    );
    const outgoing = request({ host: '127.0.0.1', port, headers: { 'x-request-id': 'not an id' } })
      .on('error', () => {})
      .end();
    const requestId = expect.stringMatching(/^[\da-f-]{36}$/);
    await expect
      .poll(() => sent)
      .toEqual([
        { message: 'before', requestId },
        { message: 'after', requestId },
      ]);
  });

  it.each([
    ['before the middleware runs', 1, async (res, scoped) => (await once(res, 'close'), scoped(() => {}))],
    ['with a second request waiting its turn', 2, (_res, scoped) => scoped(() => {})],
    ['during a long response', 1, (res, scoped) => scoped(() => res.end(Buffer.alloc(5e7)))],
  ])('releases when the client leaves %s', async (_name, count, handle) => {
    const { log, sent } = recording();
    const middleware = httpScope(log);
    let arrived = 0;
    const port = await listen(
      createServer((req, res) => {
        handle(res, (next) => middleware(req, res, () => (log.debug('m'), void next())));
        if (++arrived === count) client.resetAndDestroy();
      }),
    );
    const client = connect(port, '127.0.0.1');
    client.write('GET / HTTP/1.1\r\nHost: test\r\n\r\n'.repeat(count));
    await expect.poll(() => sent.length).toBe(count);
  });

  it('takes its own test of failure, request id and fields', async () => {
    const { log, sent } = recording();
    const middleware = httpScope(log, {
      failed: (_req, res) => res.statusCode === 404,
      requestId: () => 'mine',
      fields: (req) => ({ url: req.url }),
    });
    const port = await listen(
      createServer((req, res) =>
        middleware(req, res, () => (log.debug('m'), res.writeHead(Number(req.url.slice(1))).end())),
      ),
    );
    for (const path of ['/500', '/404']) await post(port, { n: 1 }, { path });
    await expect.poll(() => sent).toEqual([{ message: 'm', requestId: 'mine', url: '/404' }]);
  });
});
