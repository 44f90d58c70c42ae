import { ConsoleLogger } from '@nestjs/common';
import log4js from 'log4js';
import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import pino from 'pino';
import { describe, expect, it, vi } from 'vitest';
import winston from 'winston';
import { afterTest, collectWarnings, folder, heapUsed } from '../../../testing/sandbox.js';
import { createHold, holdLogger, httpScope } from './index.js';
import { collector, listen } from './testing/services.js';
import { KINDS, streamOf } from './testing/twins.js';
import { runUnedited, SERVE } from './testing/unedited.js';

const tick = () => new Promise(setImmediate);
function held(logger, options) {
  const log = createHold({ summary: false, ...options });
  afterTest(holdLogger(log, logger));
  return log;
}
const failing = (log, work, defaults) => log.scope(() => (work(), log.release()), defaults);
const unfolding = (levels) => (levels === 0 ? 'leaf' : Array(10).fill(unfolding(levels - 1)));

const LARGE = {
  'a Buffer': () => [{ file: Buffer.alloc(5e5) }, /Buffer: 500000 bytes/],
  'a text': () => [{ text: 'a '.repeat(1e6) }, /more characters/],
  'a list': () => [{ rows: Array(1e6).fill(1) }, /more/],
  'a map': () => [{ seen: new Map(Array.from({ length: 1e5 }, (_, n) => [n, n])), after: 'shown' }, /shown/],
};

describe.each(Object.entries(KINDS))('%s', (name, kind) => {
  async function released(form, value, options) {
    const lines = [];
    const logger = kind.make('info', (line) => lines.push(line), vi.spyOn, true);
    failing(held(logger, options), kind.calls(logger, 'debug', 'got', value)[form]);
    await tick();
    return lines.join('');
  }

  it.each(Object.keys(LARGE))('holds a call with %s in little room, and shows the cut', async (what) => {
    for (const form of [1, 3]) {
      const [value, note] = LARGE[what]();
      const text = await released(form, value);
      expect(text.length).toBeLessThan(1_200_000);
      if (form === 3) expect(text).toMatch(note);
    }
  });

  it('does not keep alive what it has cut', async () => {
    const logger = kind.make('info', () => {}, vi.spyOn, true);
    const log = held(logger);
    const files = [1, 3].map((form) => {
      const file = Buffer.alloc(5e5);
      kind.calls(logger, 'debug', 'got', { file })[form]();
      return new WeakRef(file);
    });
    await tick();
    heapUsed();
    expect(files.filter((file) => file.deref())).toHaveLength(0);
    expect(log.size).toBe(2);
  });

  // winston's own format unfolds it, with or without us.
  it.skipIf(name.startsWith('winston'))('holds data that unfolds into billions of values', async () => {
    expect((await released(1, { tree: unfolding(10) })).length).toBeLessThan(1_200_000);
  });

  it("releases none of a request's secret headers", async () => {
    const server = createServer((_, res) => res.end());
    const url = await listen(server);
    const [[req]] = await Promise.all([
      once(server, 'request'),
      fetch(url, { headers: { authorization: 'Basic hunter2', cookie: 'sid=hunter2' } }),
    ]);
    const { rawHeaders } = req;
    for (const value of [{ rawHeaders }, Object.assign(Object.create(class {}.prototype), { rawHeaders })])
      expect(await released(3, value, { secrets: true })).toMatch(/^(?![^]*hunter2)[^]*Redacted/);
    if (!name.startsWith('winston'))
      expect(await released(1, req, { secrets: true })).not.toContain('hunter2');
  });
});

describe('pino', () => {
  it('cuts what a placeholder would spell out', () => {
    const output = collector();
    const logger = pino({}, output);
    failing(held(logger), () => logger.debug('got %j', { file: Buffer.alloc(5e5) }));
    expect(output.parsed()[0].msg).toMatch(/^got {"file":"\[Buffer: 500000 bytes/);
  });

  it("counts a child's bindings towards the bounds", () => {
    const logger = pino({}, collector());
    const log = held(logger, { maxBytes: 100_000 });
    for (let n = 0; n < 10; n++) logger.child({ body: 'x'.repeat(30_000) }).debug('got');
    expect(log.size).toBe(3);
  });

  it('masks a value whose name is in another field', () => {
    const output = collector();
    const logger = pino({}, output);
    failing(held(logger, { secrets: true }), () => logger.debug({ name: 'DB_PASSWORD', value: 'hunter2' }));
    expect(output.parsed()[0].value).toBe('[Redacted]');
  });

  it('keeps a released line from a target for warnings', async () => {
    const dir = folder();
    const targets = ['info', 'warn'].map((level) => ({
      target: 'pino/file',
      level,
      options: { destination: join(dir, level) },
    }));
    const logger = pino({ level: 'warn', transport: { targets } });
    failing(held(logger), () => logger.debug('step'));
    const stream = logger[pino.symbols.streamSym];
    await once(stream, 'ready');
    await once(stream.end() ?? stream, 'close');
    expect(readFileSync(join(dir, 'info'), 'utf8')).toContain('step');
    expect(readFileSync(join(dir, 'warn'), 'utf8')).toBe('');
  });

  it('warns of a logger that was frozen before it was held', () => {
    const warnings = collectWarnings();
    held(Object.freeze(pino({}, collector())));
    held(Object.freeze(new ConsoleLogger()));
    expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/^LOG_NOTHING_HELD.*frozen/)));
  });

  it('writes at the exit through each of many loggers', () => {
    const { texts } = runUnedited(`for (let n = 0; n < 30; n++) require('pino')().debug('of ' + n);
      for (let n = 0; n < 4; n++) require('node:crypto').pbkdf2('a', 'b', 300_000, 32, 'sha256', () => {});
      process.exit(3);`);
    expect(texts.filter((text) => text.startsWith('of'))).toHaveLength(30);
  });
});

describe('a custom level above error', () => {
  it.each([
    ['audit', []],
    ['securityError', ['step']],
  ])('releases only if its name means an error: %s', async (name, released) => {
    const output = collector();
    const transports = [new winston.transports.Stream({ stream: streamOf(output.write) })];
    const loggers = [
      pino({ customLevels: { [name]: 70 } }, output),
      winston.createLogger({ levels: { [name]: 0, error: 1, info: 2, debug: 3 }, transports }),
    ];
    for (const logger of loggers) held(logger).scope(() => (logger.debug('step'), logger[name]('noted')));
    await tick();
    expect(output.lines.join().match(/step/g) ?? []).toEqual([...released, ...released]);
  });
});

describe("winston's formats", () => {
  const { combine, json, printf } = winston.format;
  const fillsIn = winston.format((info) => Object.assign(info, { requestId: info.requestId ?? 'own' }));
  it.each(
    [
      ['fill in a field first', () => combine(fillsIn(), json()), /"requestId":"own"/],
      ['print a field by its name', () => printf((info) => `${info.requestId.toUpperCase()}`), /^OURS/],
    ].flatMap((row) => ['logger', 'transport'].map((place) => [row[0], place, ...row.slice(1)])),
  )('can %s, on the %s', async (_, place, format, expected) => {
    const output = collector();
    const own = { [place]: { format: format() } };
    const transports = [new winston.transports.Stream({ stream: streamOf(output.write), ...own.transport })];
    const logger = winston.createLogger({ transports, ...own.logger });
    failing(held(logger), () => ['debug', 'info'].forEach((level) => logger[level]('a')), {
      requestId: 'ours',
    });
    await tick();
    expect(output.lines).toEqual(Array(2).fill(expect.stringMatching(expected)));
  });
});

describe('log4js', () => {
  it("gives the tokens of a layout that was made before holdLogger the call's async context", () => {
    const [lines, store] = [[], new AsyncLocalStorage()];
    const layoutOf = (layouts) => layouts.patternLayout('%x{user} %m', { user: () => store.getStore() });
    const type = { configure: (_, layouts) => (event) => lines.push(layoutOf(layouts)(event)) };
    log4js.configure({
      appenders: { out: { type } },
      categories: { default: { appenders: ['out'], level: 'info' } },
    });
    const logger = log4js.getLogger();
    failing(held(logger), () => store.run('ada', () => logger.debug('step')));
    expect(lines).toEqual(['ada step']);
  });

  it("releases a worker's lines past the filters of its cluster's primary", () => {
    const { lines } = runUnedited(`const log4js = require('log4js'), cluster = require('cluster');
      const out = { type: 'stdout', layout: { type: 'pattern', pattern: '%p %m' } };
      const filter = (level) => ({ type: 'logLevelFilter', level, appender: 'out' });
      log4js.configure({ appenders: { out, info: filter('info'), fatal: filter('fatal') }, categories: { default: { appenders: ['info', 'fatal'], level: 'info' } } });
      if (cluster.isPrimary) cluster.fork();
      else {
        const log = require('@log-message/hold/register').default;
        log.scope(() => (log4js.getLogger().debug('step'), log.release()));
        cluster.worker.disconnect();
      }`);
    expect(lines.filter((line) => line.includes('step'))).toEqual(['DEBUG step']);
  });
});

describe('the summary', () => {
  const failure = () =>
    Object.assign(
      new TypeError('no name', { cause: Object.assign(new Error('inner'), { sql: 'private' }) }),
      {
        code: '23502',
        table: 'users',
        detail: 'private',
      },
    );
  async function summaryWith(options) {
    const output = collector();
    const scope = httpScope(held(pino({}, output), { summary: true, ...options }));
    const fail = (req, res) =>
      scope(req, res, () => Object.assign(res, { err: failure() }).writeHead(500).end());
    await fetch(`${await listen(createServer(fail))}/users/7/reset/Zx81kQp0Lm3Vb7Tn`);
    await expect.poll(() => output.lines.length).toBe(1);
    return output.parsed()[0];
  }

  it('has, with secrets, only the safe parts of an error and a path', async () => {
    const summary = await summaryWith({ secrets: true });
    expect(summary).toMatchObject({
      path: '/users/7/reset/[Redacted]',
      err: { type: 'TypeError', message: 'no name: inner', code: '23502', table: 'users' },
    });
    expect(JSON.stringify(summary)).not.toContain('private');
  });

  it('has all of them otherwise', async () => {
    expect(await summaryWith({})).toMatchObject({
      path: expect.stringMatching(/Tn$/),
      err: { detail: 'private' },
    });
  });

  it('goes to stderr when the stream of the only logger has ended', () => {
    const { stderr, status } = runUnedited(`${SERVE} const file = require('fs').createWriteStream('job.log');
      const logger = require('pino')(file);
      serve((req, res) => { logger.debug('step'); file.end(); res.writeHead(503).end(); }, '/bad');`);
    expect(stderr).toMatch(/DEBUG step[^]*Released/);
    expect(status).toBe(0);
  });
});

it('shows nothing of ours when the program prints a request or a timer', () => {
  const { stdout } = runUnedited(`${SERVE} require('pino')();
    serve((req, res) => { console.dir([req, setImmediate(() => {})], { depth: 8, customInspect: true }); res.end(); }, '/a');`);
  expect(stdout).toContain('IncomingMessage');
  expect(stdout).not.toMatch(/Scope|Exchange/);
});

describe('outgoing calls', () => {
  const ID = '4bf92f3577b34da6a3ce929d0e0e4736';
  function sent(headers, env = {}) {
    const source = `const http = require('http'); require('pino')();
      const listen = (handler) => new Promise((done) => http.createServer(handler).listen(0, '127.0.0.1', function () { done('http://127.0.0.1:' + this.address().port); }));
      const get = (url, headers) => new Promise((done) => http.get(url, { headers }, (res) => res.on('data', (text) => done(JSON.parse(text)))));
      (async () => {
        const echo = await listen((req, res) => res.end(JSON.stringify(req.headers)));
        const url = await listen(async (req, res) => res.end(JSON.stringify([await get(echo), await (await fetch(echo)).json()])));
        for (const each of await get(url, ${JSON.stringify(headers)})) console.log(JSON.stringify(each));
        process.exit();
      })();`;
    return runUnedited(source, { env: { LOG_HOLD_TRACES: 'accept', ...env } }).records;
  }

  it("pass on the caller's tracestate, and only the flags that are known", () => {
    const headers = { traceparent: expect.stringMatching(`^00-${ID}-.*-03$`), tracestate: 'vendor=1' };
    expect(sent({ traceparent: `00-${ID}-00f067aa0ba902b7-ff`, tracestate: 'vendor=1' })).toMatchObject([
      headers,
      headers,
    ]);
  });

  it('of a new trace have the sampled flag as traceSampled says, and no tracestate', () => {
    const [headers] = sent(
      { traceparent: 'broken', tracestate: 'vendor=1' },
      { LOG_HOLD_TRACE_SAMPLED: '0' },
    );
    expect(headers.traceparent).toMatch(/-00$/);
    expect(headers).not.toHaveProperty('tracestate');
  });
});
