import { createAdaptorServer } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterTest } from '../../../../testing/sandbox.js';
import { fastifyScope, fetchScope, honoScope, httpScope, koaScope } from '../index.js';

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1', 1024), 'listening');
  afterTest(() => server.close().closeAllConnections?.());
  return `http://127.0.0.1:${server.address().port}`;
}

export function collector() {
  const lines = [];
  return {
    lines,
    write: (line) => void lines.push(line),
    parsed: () => lines.map((line) => JSON.parse(line)),
  };
}

const statusOf = (error) => error.answer ?? 500;

/** Each framework around `work(body)`, with an error handler of its own that answers with the error's `answer`. */
export const FRAMEWORKS = {
  'node:http'(log, work) {
    const scope = httpScope(log);
    return createServer((req, res) =>
      scope(req, res, () => {
        let body = '';
        req.on('data', (chunk) => (body += chunk));
        req.on('end', () =>
          work(JSON.parse(body)).then(
            () => res.end(),
            (error) => res.writeHead(statusOf(error)).end(),
          ),
        );
      }),
    );
  },
  express(log, work) {
    const app = express().use(httpScope(log), express.json());
    app.post('/', async (req, res) => res.send(await work(req.body)));
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows an error handler by its arity.
    return createServer(app.use((error, _req, res, _next) => res.sendStatus(statusOf((res.err = error)))));
  },
  async fastify(log, work) {
    const app = Fastify().setErrorHandler((error, _request, reply) => reply.code(statusOf(error)).send());
    app.register(async (outer) =>
      outer.register(async (inner) => inner.post('/', (request) => work(request.body))),
    );
    await app.register(fastifyScope(log)).ready();
    return app.server;
  },
  koa(log, work) {
    const app = new Koa().use((ctx, next) => next().catch((error) => (ctx.status = statusOf(error))));
    app
      .use(koaScope(log))
      .use(async (ctx) => (ctx.body = await work(JSON.parse((await ctx.req.toArray()).join('')))));
    return createServer(app.callback());
  },
  hono(log, work) {
    const app = new Hono().use(honoScope(log)).onError((error, c) => c.text('', statusOf(error)));
    app.post('/', async (c) => c.text(await work(await c.req.json())));
    return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
  },
  fetch(log, work) {
    const handle = async (request) =>
      work(await request.json()).then(
        (text) => new Response(text),
        (error) => new Response('', { status: statusOf(error) }),
      );
    return createAdaptorServer({ fetch: fetchScope(log, handle), overrideGlobalObjects: false });
  },
};
