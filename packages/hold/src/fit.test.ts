import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../../testing/sandbox.js';
import { SOURCES } from './io/hold-io.js';
import { LOGGERS } from './loggers/hold-logger.js';
import { REGISTER, runUnedited, SERVE } from './testing/unedited.js';
import { WORK_KINDS } from './units/kinds.js';
import { SERVERS } from './units/servers.js';

const SUMMARY = expect.stringMatching(/^Released the held messages/);
const WITH_PINO = `${SERVE} const logger = require('pino')();`;
const byStatus = (...paths) => `${WITH_PINO} serve((req, res) => {
  logger.debug(req.url); if (req.url.includes('logs')) logger.error('own'); res.writeHead(parseInt(req.url.slice(1))).end();
}, ...${JSON.stringify(paths)});`;

it('has a table in the manual of all that it holds', () => {
  const [table] = /(?<=## What it holds\n\n.*\n.*\n)(\|.*\n)+/.exec(
    readFileSync(join(ROOT, 'docs/register.md'), 'utf8'),
  );
  const listed = table.match(/(?<=^\| )[^|]*[^| ]/gm).flatMap((cell) => cell.split('; '));
  const names = [...LOGGERS, ...SOURCES, ...WORK_KINDS].map(({ name }) => name);
  expect(listed.sort()).toEqual([...names, SERVERS].sort());
});

describe('a script', () => {
  it('keeps as many lines as LOG_HOLD_MAX_ITEMS says', () => {
    const source =
      "const logger = require('pino')(); for (let n = 0; n < 500; n++) logger.debug('row'); process.exitCode = 1;";
    expect(runUnedited(source, { env: { LOG_HOLD_MAX_ITEMS: '5000' } }).texts).toHaveLength(501);
  });

  it('ends with one summary that has the uncaught error', () => {
    const { records } = runUnedited("require('pino')().debug('step'); throw new TypeError('no input');");
    expect(records).toMatchObject([
      { msg: 'step' },
      { reason: 'exit', released: 1, err: { message: 'no input' } },
    ]);
  });

  it('with no logger and nothing held exits in silence', () => {
    expect(runUnedited('process.exitCode = 1;').stderr).toBe('');
  });

  it('is released on SIGTERM with LOG_HOLD_SIGNALS, and still dies of it', () => {
    const source = "require('pino')().debug('step'); process.kill(process.pid); setTimeout(() => {}, 9000);";
    expect(runUnedited(source, { env: { LOG_HOLD_SIGNALS: '1' } })).toMatchObject({
      texts: ['step', SUMMARY],
      signal: 'SIGTERM',
    });
  });
});

describe("the summary's error", () => {
  const FAIL = "() => { throw new TypeError('no price'); }";
  it.each([
    [
      'the console',
      "(req, res) => { console.error('failed', new TypeError('no price')); res.writeHead(500).end(); }",
    ],
    [
      'Fastify',
      `await (async (app) => { await app.setErrorHandler((_, __, reply) => reply.code(500).send()).get('/bad', ${FAIL}).ready(); return app.routing; })(require('fastify')())`,
    ],
    [
      'Koa',
      `new (require('koa'))().use((ctx, next) => next().catch(() => (ctx.status = 500))).use(async ${FAIL}).callback()`,
    ],
    [
      'hapi',
      `((server) => (server.route({ method: 'GET', path: '/bad', handler: ${FAIL} }), server.listener.listeners('request')[0]))(require('@hapi/hapi').server({ debug: false }))`,
    ],
  ])('comes from %s', (_, handler) => {
    const { records } = runUnedited(`${WITH_PINO} (async () => serve(${handler}, '/bad'))();`);
    expect(records).toMatchObject([{ status: 500, err: { message: 'no price' } }]);
  });

  it('is not that of the console if there is another, and the console releases nothing', () => {
    const source = `${WITH_PINO} serve((req, res) => {
      console.error(new Error('printed').message, Object.assign(new Error('printed'), { stack: 'printed' }));
      if (req.url === '/bad') logger.error(new Error('logged')); res.end(); }, '/bad', '/good');`;
    const { records, stderr } = runUnedited(source);
    expect(records).toMatchObject([{ msg: 'logged' }, { reason: 'error', err: { message: 'logged' } }]);
    expect(stderr).toBe(runUnedited(source, { flags: [] }).stderr);
  });
});

it.each([
  ["res.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('data: a')", []],
  ["res.setHeader('content-type', 'text/event-stream; charset=utf-8').write('data: a')", []],
  ["res.writeHead(200, { 'Content-Type': 'text/csv' }).write('a')", ['opened', SUMMARY]],
])('judges a client that leaves after %s', (answer, expected) => {
  const { texts } = runUnedited(`${WITH_PINO} const http = require('http');
    http.createServer((req, res) => { logger.debug('opened'); ${answer}; }).listen(0, '127.0.0.1', function () {
      http.get({ host: '127.0.0.1', port: this.address().port }, (res) => { res.destroy(); this.close(); });
    });`);
  expect(texts).toEqual(expected);
});

describe('settings', () => {
  it('LOG_HOLD_STATUS says which statuses are failures', () => {
    const { records } = runUnedited(byStatus('/404', '/429', '/500', '/503'), {
      env: { LOG_HOLD_STATUS: '429, 502-504' },
    });
    expect(records.flatMap(({ status }) => status ?? []).sort()).toEqual([429, 503]);
  });

  it("LOG_HOLD_IGNORE leaves a request only the program's own lines", () => {
    const { texts } = runUnedited(byStatus('/500?a', '/503/logs', '/501'), {
      env: { LOG_HOLD_IGNORE: '/500,/503/*' },
    });
    expect(texts.sort()).toEqual(['/501', SUMMARY, 'own']);
  });

  it('LOG_HOLD_CONSOLE holds the console', () => {
    const source = `${SERVE} serve((req, res) => { console.debug(req.url); res.writeHead(+req.url.slice(1)).end(); }, '/200', '/500');`;
    expect(runUnedited(source, { env: { LOG_HOLD_CONSOLE: '1' } }).lines).toEqual(['/500']);
  });

  it.each([
    ['LOG_HOLD_STATUS', '5xx'],
    ['LOG_HOLD_STATUS', '599-500'],
    ['LOG_HOLD_IGNORE', 'health'],
    ['LOG_HOLD_IO', 'maybe'],
  ])('names %s=%s as bad', (name, value) => {
    expect(runUnedited('', { env: { [name]: value } }).stderr).toContain(`${name} is ignored`);
  });

  it('LOG_HOLD_EXPLAIN names the namespaces of the debug package', () => {
    const env = { LOG_HOLD_EXPLAIN: '1' };
    expect(runUnedited("require('debug')('app:db')('a');", { env }).stderr).toMatch(/app:db.*LOG_HOLD_DEBUG/);
  });

  it('LOG_HOLD_EXPLAIN says what is held, with its version, and what is not, with the reason', () => {
    const files = { 'node_modules/mongodb/index.js': '' };
    const source = `${WITH_PINO} require('pg'); require('mongodb'); serve((req, res) => res.end(), '/a');`;
    const { stderr } = runUnedited(source, { files, env: { LOG_HOLD_EXPLAIN: '1' } });
    expect(stderr).toMatch(
      /holds pino 10\.[^]*holds pg 8\.[^]*does not hold mongodb\. Its I\/O[^]*holds servers/,
    );
  });
});

it.each([
  ['', 1],
  [`require('@log-message/hold').holdLogger(require('${REGISTER}').default, logger);`, 0],
])('warns of a pino that it has seen writing and could not hold: %s', (byHand, warnings) => {
  const { stderr } = runUnedited(
    `const logger = require('pino')(); ${byHand} logger.info('a'); logger.info('b');`,
    {
      flags: ['--require', 'pino', '--import', REGISTER],
    },
  );
  expect(stderr.match(/pino is not held.*holdLogger/g) ?? []).toHaveLength(warnings);
});
