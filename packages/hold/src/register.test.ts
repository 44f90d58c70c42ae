import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder } from '../../../testing/sandbox.js';
import { REGISTER, runUnedited, SERVE } from './testing/unedited.js';

const SUMMARY = expect.stringMatching(/^Released the held messages/);
const HANDLER = `async (req, res) => {
  logger.debug('looking at ' + req.url);
  await pause();
  logger.info('answered ' + req.url);
  res.writeHead(req.url === '/bad' ? 500 : 200).end();
}`;
const WITH_PINO = `${SERVE} const logger = require('pino')();`;
const SERVICE = `${WITH_PINO} serve(${HANDLER}, '/bad', '/good');`;
const storyIn = (stdout) => stdout.match(/(looking at|answered) \/\w+|Released/g)?.sort();
const STORY = ['Released', 'answered /bad', 'answered /good', 'looking at /bad'];

const LOGGERS = {
  pino: 'library()',
  'pino-oldest': 'library()',
  winston: 'library.createLogger({ transports: [new library.transports.Console()] })',
  'winston-oldest': 'library.createLogger({ transports: [new library.transports.Console()] })',
  bunyan: "library.createLogger({ name: 'app' })",
  'bunyan-oldest': "library.createLogger({ name: 'app' })",
  log4js: "Object.assign(library.getLogger(), { level: 'info' })",
  'log4js-oldest': "Object.assign(library.getLogger(), { level: 'info' })",
  '@nestjs/common':
    "new library.ConsoleLogger('App', { logLevels: ['log', 'warn', 'error'] }); logger.info = logger.log",
};

describe('loggers', () => {
  describe.each([
    ['app.cjs', (name) => `const library = require('${name}');`],
    ['app.mjs', (name) => `import library from '${name}';`],
  ])('in %s', (main, load) => {
    it.each(Object.entries(LOGGERS))('holds %s as it is made', (name, make) => {
      const source = `${load(name)} ${SERVE} const logger = ${make}; serve(${HANDLER}, '/bad', '/good');`;
      const { stdout, stderr, status } = runUnedited(source, { main });
      expect(storyIn(stdout + stderr)).toEqual(STORY);
      expect(stderr).not.toContain('Warning');
      expect(status).toBe(0);
    });
  });

  it('writes the summary through the logger that the request used, or else the first', () => {
    const { records } = runUnedited(`${SERVE}
      const first = require('pino')({ name: 'first' }), second = require('bunyan').createLogger({ name: 'second' });
      serve((req, res) => { if (req.url === '/used') second.info('here'); res.writeHead(500).end(); }, '/used', '/none');`);
    const summaries = records.filter((record) => record.reason);
    expect(Object.fromEntries(summaries.map(({ path, name }) => [path, name]))).toEqual({
      '/used': 'second',
      '/none': 'first',
    });
  });

  it("reaches pino's transport, whose thread inherits the flag", () => {
    const source = `${SERVE} const logger = require('pino')({ transport: { target: 'pino/file' } }); serve(${HANDLER}, '/bad', '/good');`;
    const { stdout, stderr } = runUnedited(source, {
      flags: [],
      env: { NODE_OPTIONS: `--import ${REGISTER}` },
    });
    expect([storyIn(stdout), stderr]).toEqual([STORY, '']);
  });

  it('runs on when a serializer throws for a call that the logger would have ignored', () => {
    const { texts, stderr, status } = runUnedited(`${SERVE}
      const logger = require('pino')({ serializers: { user() { throw new Error('no user'); } } });
      serve((req, res) => { logger.debug({ user: 1 }, 'lost'); logger.info('on'); res.end(); }, '/good');`);
    expect([texts, status]).toEqual([['on'], 0]);
    expect(stderr).toMatch(/LOG_NOTHING_HELD.*no user/);
  });
});

describe('servers', () => {
  const keys = () => {
    const cwd = folder();
    const args =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=localhost';
    execFileSync('openssl', args.split(' '), { cwd, stdio: 'ignore' });
    return Object.fromEntries(['key', 'cert'].map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));
  };
  const OVER_HTTP2 = `.listen(0, '127.0.0.1', async function () {
    const session = http2.connect('http://127.0.0.1:' + this.address().port);
    await Promise.all(['/bad', '/good'].map((path) => new Promise((done) => session.request({ ':path': path }).resume().on('close', done))));
    session.close(); this.close();
  });`;

  it('gives a scope to each request over https', () => {
    const { stdout } = runUnedited(`${WITH_PINO} const https = require('https');
      https.createServer(${JSON.stringify(keys())}, ${HANDLER}).listen(0, '127.0.0.1', async function () {
        const options = { host: '127.0.0.1', port: this.address().port, rejectUnauthorized: false, agent: false };
        await Promise.all(['/bad', '/good'].map((path) => new Promise((done) => https.get({ ...options, path }, (res) => res.resume().on('end', done)))));
        this.close();
      });`);
    expect(storyIn(stdout)).toEqual(STORY);
  });

  it.each([
    ['its request event', `createServer(${HANDLER})`],
    [
      'its streams',
      `createServer().on('stream', (stream, headers) => (${HANDLER})({ url: headers[':path'] }, { writeHead: (status) => (stream.respond({ ':status': status }), stream) }))`,
    ],
  ])('gives a scope to each request over HTTP/2, with %s', (_, server) => {
    const { stdout, records } = runUnedited(
      `${WITH_PINO} const http2 = require('http2'); http2.${server}${OVER_HTTP2}`,
    );
    expect(storyIn(stdout)).toEqual(STORY);
    expect(records.find((record) => record.reason)).toMatchObject({
      status: 500,
      method: 'GET',
      path: '/bad',
    });
  });

  it('releases a request that the client leaves', () => {
    const { texts, records } = runUnedited(`${WITH_PINO} const http = require('http'); let client;
      http.createServer(() => { logger.debug('waiting'); client.destroy(); }).listen(0, '127.0.0.1', function () {
        client = http.get({ host: '127.0.0.1', port: this.address().port }).on('error', () => this.close());
      });`);
    expect(texts).toEqual(['waiting', SUMMARY]);
    expect(records[1].reason).toBe('aborted');
  });

  it.each([
    ['the stack of register', `require('${REGISTER}').default`, ['early /bad']],
    ['a stack of its own', 'hold.createHold()', ['early /bad']],
    // As without the flag, a line from before the middleware is outside that stack's scopes.
    ['a stack that holds the logger itself', 'hold.createHold(); hold.holdLogger(log, logger)', null],
  ])('has one scope in a program with our middleware on %s', (_, stack, early) => {
    const { stdout, stderr, records } = runUnedited(`${WITH_PINO}
      const hold = require('@log-message/hold'), log = ${stack};
      const app = require('express')().use((req, res, next) => next(void logger.debug('early ' + req.url)));
      serve(app.use(hold.httpScope(log, { fields: () => ({ own: true }) })).use(${HANDLER}), '/bad', '/good');`);
    expect([storyIn(stdout), stderr]).toEqual([STORY, '']);
    expect(stdout.match(/early \/\w+/g)).toEqual(early);
    expect(records.find((record) => record.reason)).toMatchObject({ own: true, requestId: 'bad' });
  });

  it.each(
    ['express', 'express-4'].flatMap((name) => [
      [name, ''],
      [name, "app.use((error, req, res, next) => res.status(500).send('sorry'));"],
    ]),
  )('puts an error thrown in %s in the summary %s', (name, handler) => {
    const source = `${WITH_PINO} const app = require('${name}')().set('env', 'test');
      app.get('/bad', () => { throw new TypeError('no price'); }); ${handler}
      serve(app, '/bad').then(([answer]) => console.log(answer.slice(0, 9)));`;
    const { records, lines } = runUnedited(source);
    expect(records).toMatchObject([{ status: 500, err: { message: 'no price' } }]);
    expect(lines).toContain(runUnedited(source, { flags: [] }).lines[0]);
  });
});

it('does not take a body that Express hands on for an error', () => {
  const { records } =
    runUnedited(`${WITH_PINO} const app = require('express')().use((req, res, next) => next({ token: 'a' }));
    serve(app.use((body, req, res, next) => res.status(500).json(body)), '/bad');`);
  expect(records.map(({ status, err }) => [status, err])).toEqual([[500, undefined]]);
});

describe('a request has one scope', () => {
  const WITH_HOLD = `${WITH_PINO} const hold = require('@log-message/hold'), log = require('${REGISTER}').default;`;

  it.each(['/inner', '/bad'])('when its handler calls one for %s in the process, and then fails', (path) => {
    const { texts, records } = runUnedited(`${WITH_HOLD}
      const inner = hold.fetchScope(log, async () => new Response('ok'));
      serve(async (req, res) => { logger.debug('before'); await inner(new Request('http://localhost${path}')); logger.debug('after'); res.writeHead(500).end(); }, '/bad');`);
    expect(texts).toEqual(['before', 'after', SUMMARY]);
    expect(records.at(-1)).toMatchObject({ requestId: 'bad', path: '/bad', status: 500 });
  });

  it("whose verdict is that of Hono's middleware", () => {
    const { texts } = runUnedited(`${WITH_HOLD} const app = new (require('hono').Hono)();
      app.use(hold.honoScope(log, { failed: (_, response) => response.status === 404 }));
      app.get('/:status', (c) => (logger.debug(c.req.path), c.text('', +c.req.param('status'))));
      serve(require('@hono/node-server').getRequestListener(app.fetch), '/404', '/500');`);
    expect(texts).toEqual(['/404', SUMMARY]);
  });

  it('which has what hapi logs as the response ends', () => {
    const { records } = runUnedited(`(async () => {
      const server = require('@hapi/hapi').server({ host: '127.0.0.1', debug: false });
      await server.register(require('hapi-pino'));
      server.route([{ method: 'GET', path: '/ok', handler: () => 'ok' }, { method: 'GET', path: '/bad', handler: () => null.name }]);
      await server.start();
      for (const path of ['/ok', '/bad']) await (await fetch(server.info.uri + path)).text();
      await server.stop();
    })();`);
    const ofRequests = records.filter((record) => record.requestId);
    expect(ofRequests.filter((record) => record.late)).toEqual([]);
    expect(ofRequests.at(-1)).toMatchObject({ status: 500, released: 0, err: { type: 'TypeError' } });
  });

  it('and the detached jobs that it starts can be told apart, and are late once it has ended', () => {
    const { records } = runUnedited(`${WITH_HOLD}
      const job = async (ended) => { logger.debug('early'); await ended; await pause(); logger.error('failed'); };
      serve((req, res) => { const ended = require('events').once(res, 'close'); for (const n of [1, 2]) log.scope(() => job(ended), {}, { detached: true }); res.end(); }, '/a');`);
    const story = [
      { requestId: 'a', msg: 'early' },
      { msg: 'failed', late: true },
      { reason: 'error', late: true },
    ];
    expect(records).toMatchObject([...story, ...story]);
    expect(new Set(records.map((record) => record.detachedId)).size).toBe(2);
  });
});

describe('the debug package', () => {
  // pino's default destination is asynchronous, so its lines could come after the console's.
  const program = (name) => `${SERVE} const pino = require('pino'); pino(pino.destination({ sync: true }));
    const createDebug = require('${name}');
    const [db, noise, other] = ['app:db', 'app:noise', 'other'].map((name) => createDebug(name));
    serve((req, res) => {
      db('read %s as %o', req.url, { password: 'hunter2' }); noise('noise'); other('other');
      res.writeHead(req.url === '/bad' ? 500 : 200).end();
    }, '/bad', '/good').then(() => console.log('DEBUG=' + process.env.DEBUG));`;

  it.each(['debug', 'debug-2', 'debug-3'])('holds the chosen namespaces of %s, and masks them', (name) => {
    const env = { LOG_HOLD_DEBUG: 'app:*,-app:noise', LOG_HOLD_REDACT: 'password' };
    const { records, lines, stderr } = runUnedited(program(name), { env });
    expect(records).toMatchObject([
      { level: 20, tag: 'app:db', requestId: 'bad', msg: "read /bad as { password: '[Redacted]' }" },
      { msg: SUMMARY },
    ]);
    expect([lines.at(-1), stderr]).toEqual(['DEBUG=undefined', '']);
  });

  it('holds none by default, and prints what DEBUG enables as before', () => {
    expect(runUnedited(program('debug')).texts).toEqual([SUMMARY]);
    const { texts, stderr } = runUnedited(program('debug'), {
      env: { DEBUG: 'other', LOG_HOLD_DEBUG: 'other,app:noise' },
    });
    expect(texts).toEqual(['noise', SUMMARY]);
    expect(stderr).toMatch(/^(\S+ other other\n){2}$/);
  });

  it('holds an extended namespace from a module, and writes to stderr with no logger', () => {
    const source = `import createDebug from 'debug'; ${SERVE} const debug = createDebug('app').extend('db');
      serve((req, res) => { if (debug.enabled) debug('costly'); res.writeHead(500).end(); }, '/bad');`;
    const { stdout, stderr } = runUnedited(source, { main: 'app.mjs', env: { LOG_HOLD_DEBUG: 'app:db' } });
    expect(stdout).toBe('');
    expect(stderr).toMatch(/^.*DEBUG costly {"tag":"app:db".*\n.*Released.*\n$/);
  });

  it('leaves out a last undefined that no placeholder asks for, as knex gives one', () => {
    const source = `const debug = require('debug')('knex:query');
      debug("like 'a%%'", undefined); debug('got %s', undefined); process.exitCode = 1;`;
    const { stderr } = runUnedited(source, { env: { LOG_HOLD_DEBUG: 'knex:*' } });
    expect(stderr.match(/(?<=DEBUG ).*(?= {)/g)).toEqual(["like 'a%'", 'got undefined']);
  });

  it('says when no namespace matches', () => {
    const { stderr } = runUnedited(program('debug'), { env: { LOG_HOLD_DEBUG: 'ap:*' } });
    expect(stderr).toMatch(/LOG_NOTHING_HELD.*LOG_HOLD_DEBUG=ap:\*/);
  });
});

describe('settings', () => {
  it.each([
    [undefined, ['token=abcdef123456', 'token=[Redacted]']],
    ['1', ['token=[Redacted]', 'token=[Redacted]']],
    ['0', ['token=abcdef123456', 'token=abcdef123456']],
  ])('LOG_HOLD_SECRETS=%s decides which lines are masked', (LOG_HOLD_SECRETS, masked) => {
    const source = `${WITH_PINO} serve((req, res) => { logger.info('token=abcdef123456'); logger.debug('token=abcdef123456'); res.writeHead(500).end(); }, '/bad');`;
    expect(runUnedited(source, { env: { LOG_HOLD_SECRETS } }).texts).toEqual([...masked, SUMMARY]);
  });

  it('names a bad or unknown setting, and applies the others', () => {
    const env = { LOG_HOLD_MAX_ITEMS: 'many', LOG_HOLD_SLOW: '1', LOG_HOLD_SUMMARY: 'off' };
    const { stdout, stderr, status } = runUnedited(SERVICE, { env });
    expect(stderr).toMatch(
      /LOG_HOLD_MAX_ITEMS is ignored.*integer[^]*LOG_HOLD_SLOW is ignored.*LOG_HOLD_SLOW_MS/,
    );
    expect([storyIn(stdout), status]).toEqual([STORY.slice(1), 0]);
  });

  it('does nothing with LOG_HOLD=0', () => {
    const { stdout, stderr } = runUnedited(SERVICE, { env: { LOG_HOLD: '0' } });
    expect([storyIn(stdout), stderr]).toEqual([['answered /bad', 'answered /good'], '']);
    expect(stdout).not.toContain('requestId');
  });
});

describe('traces', () => {
  const CALLING = `${WITH_PINO} const http = require('http');
    const echo = http.createServer((req, res) => res.end(req.headersDistinct.traceparent?.join())).listen(0, '127.0.0.1');
    const get = (url, headers) => new Promise((done) => http.get(url, { headers, agent: false }, (res) => res.on('data', (text) => done(String(text)))));
    serve(async (req, res) => {
      const url = 'http://127.0.0.1:' + echo.address().port, own = { TraceParent: 'mine' };
      const sent = [await get(url), await (await fetch(url)).text(), await get(url, own), await (await fetch(url, { headers: own })).text()];
      logger.info({ sent }, 'called'); res.end();
    }, '/a').then(() => (echo.close(), echo.closeAllConnections()));`;

  it('go with fetch and http.request, unless the header is set', () => {
    const [{ traceId, sent }] = runUnedited(CALLING, { env: { LOG_HOLD_TRACES: 'start' } }).records;
    const header = expect.stringMatching(`^00-${traceId}-[0-9a-f]{16}-01$`);
    expect(sent).toEqual([header, header, 'mine', 'mine']);
  });

  it.each([
    [['--require', './otel.cjs', '--require', REGISTER]],
    [['--require', REGISTER, '--require', './otel.cjs']],
  ])("take the id of OpenTelemetry's span: %j", (flags) => {
    const otel = `const { context, propagation, trace } = require('@opentelemetry/api');
        context.setGlobalContextManager(new (require('@opentelemetry/context-async-hooks').AsyncLocalStorageContextManager)().enable());
        trace.setGlobalTracerProvider(new (require('@opentelemetry/sdk-trace-base').BasicTracerProvider)());
        new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)();
        new (require('@opentelemetry/instrumentation-pino').PinoInstrumentation)();
        require('http');`;
    const source = `${WITH_PINO} const { trace } = require('@opentelemetry/api');
        serve(async (req, res) => {
          if (req.url === '/logs') logger.debug('step');
          console.log(trace.getActiveSpan().spanContext().traceId);
          await pause(); res.writeHead(500).end();
        }, '/logs', '/silent');`;
    const { records, lines } = runUnedited(source, {
      flags,
      files: { 'otel.cjs': otel },
      env: { LOG_HOLD_TRACES: 'accept' },
    });
    expect(new Set(records.map((record) => record.traceId))).toEqual(
      new Set(lines.filter((line) => line[0] !== '{')),
    );
    expect(records).toHaveLength(3);
  });

  it("stay with a request that the program's own stack takes over", () => {
    const source = `${WITH_PINO} const hold = require('@log-message/hold'), log = hold.createHold(), scope = hold.httpScope(log);
      serve((req, res) => { logger.debug('early'); scope(req, res, () => { logger.debug('late'); res.writeHead(500).end(); }); }, '/a');`;
    const ids = runUnedited(source, { env: { LOG_HOLD_TRACES: 'accept' } }).records.map(
      (record) => record.traceId,
    );
    expect(ids).toEqual([expect.stringMatching(/^\w{32}$/), ids[0], ids[0]]);
  });
});

describe('the process', () => {
  it.each([
    [['--require', REGISTER]],
    [['--no-experimental-require-module', '--require', REGISTER]],
    [['--require', REGISTER, '--import', REGISTER]],
  ])('works with %j', (flags) => {
    const { stdout, stderr } = runUnedited(SERVICE, { flags });
    expect([storyIn(stdout), stderr]).toEqual([STORY, '']);
  });

  it.each([
    ['', 0, null, false],
    ["throw new Error('no input')", 1, null, true],
    ["Promise.reject(new Error('no input'))", 1, null, true],
    ['process.exit(3)', 3, null, true],
    ['process.exitCode = 4', 4, null, true],
    ['process.kill(process.pid); setTimeout(() => {}, 9000)', null, 'SIGTERM', false],
  ])('ends a script as before, and releases it if it failed: %s', (ending, code, killedBy, released) => {
    const { texts, status, signal } = runUnedited(`require('pino')().debug('step'); ${ending}`);
    expect([status, signal, texts.includes('step')]).toEqual([code, killedBy, released]);
  });

  it("releases in order at the exit, though pino's own writes would wait for a busy thread pool", () => {
    const { texts } = runUnedited(`const logger = require('pino')();
      for (const step of ['one', 'two', 'three']) logger.debug(step);
      for (let n = 0; n < 4; n++) require('node:crypto').pbkdf2('a', 'b', 300_000, 32, 'sha256', () => {});
      process.exit(3);`);
    expect(texts).toEqual(['one', 'two', 'three', SUMMARY]);
  });

  it('lets what a handler throws end the program', () => {
    const { texts, stderr, status } = runUnedited(
      `${WITH_PINO} serve(() => { logger.debug('step'); throw new Error('no input'); }, '/bad');`,
    );
    expect([texts[0], status]).toEqual(['step', 1]);
    expect(stderr).toContain('Error: no input');
  });

  it('is inherited quietly by child processes and threads', () => {
    const { lines, stderr } = runUnedited(
      `console.log(require('child_process').execSync('node -p 1+1') + ''); new (require('worker_threads').Worker)('console.log(3)', { eval: true });`,
      { flags: [], env: { NODE_OPTIONS: `--require ${REGISTER}` } },
    );
    expect([lines, stderr]).toEqual([['2', '3'], '']);
  });

  it.each([
    [['--import', './otel.mjs', '--import', REGISTER]],
    [['--import', REGISTER, '--import', './otel.mjs']],
  ])("works beside OpenTelemetry's preload and a loader: %j", (flags) => {
    const files = {
      'loader.mjs': 'export const load = (url, context, next) => next(url, context);',
      'otel.mjs': `import { register } from 'node:module';
        import { context } from '@opentelemetry/api';
        import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
        import { PinoInstrumentation } from '@opentelemetry/instrumentation-pino';
        import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
        import { Server } from 'node:http';
        register('./loader.mjs', import.meta.url);
        context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
        new PinoInstrumentation();
        const tracer = new BasicTracerProvider().getTracer('test'), { emit } = Server.prototype;
        Server.prototype.emit = function (...args) {
          return args[0] === 'request' ? tracer.startActiveSpan('request', () => emit.apply(this, args)) : emit.apply(this, args);
        };`,
    };
    const { stdout, stderr, records } = runUnedited(SERVICE, { flags, files });
    expect([storyIn(stdout), stderr]).toEqual([STORY, '']);
    expect(records.find((record) => record.level === 20).trace_id).toMatch(/^\w{32}$/);
  });

  it('does not warn of a program that has no logger', () => {
    expect(runUnedited(`${SERVE} serve((req, res) => res.end(), '/a', '/b');`).stderr).toBe('');
  });

  it('gives its stack for jobs', () => {
    const source = `import log from '${REGISTER}'; import pino from 'pino'; const logger = pino();
      for (const job of [1, 2]) log.scope(() => { logger.debug('job ' + job); if (job === 2) log.release(); });`;
    expect(runUnedited(source, { main: 'app.mjs' }).texts).toEqual(['job 2', SUMMARY]);
  });
});
