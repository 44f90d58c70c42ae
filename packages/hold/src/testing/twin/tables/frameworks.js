import { createServer } from 'node:http';

/** Each gives a server that is not listening yet. `handle(req, res)` resolves to a status, or rejects. */
export const FRAMEWORKS = {
  'node:http': (handle) =>
    createServer(async (req, res) => {
      res.statusCode = await handle(req, res).catch(() => 500);
      res.end('done');
    }),

  async 'Express 4'(handle) {
    const { default: express } = await import('express-4');
    const route = (req, res, next) =>
      handle(req, res).then((status) => res.status(status).send('done'), next);
    return createServer(express().post('/:id', route));
  },

  async 'Express 5'(handle) {
    const { default: express } = await import('express');
    const route = async (req, res) => res.status(await handle(req, res)).send('done');
    return createServer(express().post('/:id', route));
  },

  async Fastify(handle, options) {
    const { default: fastify } = await import('fastify');
    const app = fastify(options);
    app.addContentTypeParser('*', (request, body, done) => done(null));
    app.post('/:id', async (request, reply) => {
      reply.code(await handle(request.raw, reply.raw));
      return 'done';
    });
    await app.ready();
    return app.server;
  },

  async Koa(handle) {
    const { default: Koa } = await import('koa');
    const app = new Koa().use(async (ctx) => {
      ctx.status = await handle(ctx.req, ctx.res);
      ctx.body = 'done';
    });
    return createServer(app.callback());
  },

  async Hono(handle) {
    const { Hono } = await import('hono');
    const { createAdaptorServer } = await import('@hono/node-server');
    const route = async (c) => c.text('done', await handle(c.env.incoming, c.env.outgoing));
    return createAdaptorServer(new Hono().post('/:id', route));
  },

  async hapi(handle, plugins = []) {
    const { default: hapi } = await import('@hapi/hapi');
    const app = hapi.server({ autoListen: false });
    await app.register(plugins);
    app.route({
      method: 'POST',
      path: '/{id}',
      options: { payload: { output: 'stream', parse: false } },
      handler: async ({ raw }, h) => h.response('done').code(await handle(raw.req, raw.res)),
    });
    await app.start();
    return app.listener;
  },
};
