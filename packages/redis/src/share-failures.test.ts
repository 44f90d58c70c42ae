import { httpScope, LogStack } from '@log-message/stack';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { freePort, startRedis } from '../../../testing/redis-server.js';
import { afterTest, collectWarnings, hasTool, project, ROOT, runScript } from '../../../testing/sandbox.js';
import { shareFailures } from './index.js';
import { endpoint, startSentinel, startTlsRedis } from './testing/stores.js';

const ACL = /^ACL .*/m.exec(readFileSync(join(ROOT, 'docs/traces.md'), 'utf8'))[0].split(' ');
const KEY = 'log-message:failures';
const soon = (read) => expect.poll(read, { timeout: 20_000 });

/** It knows nothing of us. The first calls the second with fetch, and that calls the third with node:http. */
const SERVICE = `import http from 'node:http'; import pino from 'pino';
  const [name, next] = process.argv.slice(2), logger = pino({ name });
  http.createServer(async (req, res) => {
    const order = Number(req.url.slice(1));
    logger.debug({ order }, 'working');
    if (name === 'shop') await (await fetch(next + req.url)).text();
    if (name === 'stock') await new Promise((done) => http.get(next + req.url, (answer) => answer.resume().on('end', done)));
    res.writeHead(name === 'shop' && order % 10 === 0 ? 500 : 200).end();
  }).listen(0, '127.0.0.1', function () { process.send(this.address().port); });`;

async function threeServices(url) {
  const cwd = project({ 'service.js': SERVICE });
  symlinkSync(realpathSync(join(ROOT, 'packages/hold/node_modules/pino')), join(cwd, 'node_modules/pino'));
  const services = [];
  for (const name of ['prices', 'stock', 'shop']) {
    const args = ['--import', '@log-message/hold/register', 'service.js', name, services[0]?.url ?? ''];
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, LOG_HOLD_REDIS: url },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    afterTest(() => void child.kill());
    const service = { stdout: '', stderr: '', url: `http://127.0.0.1:${(await once(child, 'message'))[0]}` };
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (service[stream] += text));
    services.unshift(service);
  }
  const debugLines = ({ stdout }) =>
    (stdout.match(/^.*"working".*\n/gm) ?? [])
      .map((line) => JSON.parse(line))
      .sort((a, b) => a.order - b.order);
  return {
    services,
    order: (orders) => Promise.all(orders.map(async (n) => (await fetch(`${services[0].url}/${n}`)).status)),
    told: (field = 'order') => services.map((each) => debugLines(each).map((line) => line[field])),
  };
}

const range = (from, to) => Array.from({ length: to - from }, (_, n) => from + n);
const failing = (orders) => orders.filter((n) => n % 10 === 0);

async function sharer(url, options) {
  const sent = [];
  const log = new LogStack((level, message) => void sent.push(message), {
    traces: 'accept',
    throwOn: 'error',
  });
  afterTest((await shareFailures(log, url, options)).close);
  const lingering = () => log.scope(() => (log.debug('held'), log.traceparent.slice(3, 35)));
  return { log, sent, lingering };
}

const script = (url, body, options = {}) =>
  runScript(
    `import { LogStack } from '@log-message/stack'; import { shareFailures } from '@log-message/redis';
    const log = new LogStack(() => {}, { traces: 'start', throwOn: 'error' });
    await shareFailures(log, '${url}', ${JSON.stringify(options)});
    const say = () => console.log(log.traceparent.slice(3, 35)); ${body}`,
    { shell: 'timeout 20 node main.js' },
  );

describe.skipIf(!hasTool('redis-server'))('shareFailures', () => {
  it('has three services write the lines of just the traces that fail, through cut connections, and outlives Redis', async () => {
    const redis = await startRedis();
    const proxy = await endpoint(redis.port);
    const { services, order, told } = await threeServices(proxy.url);
    await soon(() => redis.cli('CLIENT', 'LIST').match(/cmd=xread/g)?.length).toBe(3);
    await order(range(0, 200));
    await soon(told).toEqual(Array(3).fill(failing(range(0, 200))));

    const cutting = setInterval(proxy.cut, 40);
    await order(range(200, 400)).finally(() => clearInterval(cutting));
    await soon(told).toEqual(Array(3).fill(failing(range(0, 400))));
    expect(told('traceId')).toEqual(Array(3).fill(told('traceId')[0]));
    expect(services[2].stdout.match(/"reason":"trace".*"status":200/g)).toHaveLength(40);
    expect(new Set(redis.cli('XRANGE', KEY, '-', '+').match(/[\da-f]{32}/g))).toEqual(
      new Set(told('traceId')[0]),
    );

    // Once a read has come back, that outage is over.
    const readers = () => redis.cli('CLIENT', 'LIST').match(/(?<=^id=)\d+(?=.* flags=b .*cmd=xread)/gm) ?? [];
    await soon(() => readers().length).toBe(3);
    for (const id of readers()) redis.cli('CLIENT', 'UNBLOCK', id);
    await soon(() => readers().length).toBe(3);
    for (const service of services) service.stderr = '';
    await redis.kill();
    expect(await order([400, 401])).toEqual([500, 200]);
    await soon(() => [
      told()[0].at(-1),
      ...services.map(({ stderr }) => stderr.match(/LOG_\w+/g)?.join()),
    ]).toEqual([400, ...Array(3).fill('LOG_REDIS_AWAY')]);
    await redis.start();
    await soon(told).toEqual(Array(3).fill(failing(range(0, 401))));
  }, 60_000);

  it('starts while Redis is away, and catches up', async () => {
    const warnings = collectWarnings();
    const redis = await startRedis();
    await redis.kill();
    const { sent, lingering } = await sharer(redis.url);
    const id = lingering();
    await redis.start();
    redis.cli('XADD', KEY, '*', 'v', '2', 'other', 'x');
    redis.cli('XADD', KEY, '*', 'v', '1', 'ids', `${'0'.repeat(32)},${id}`);
    await soon(() => sent).toEqual(['held']);
    expect(warnings).toEqual([
      expect.stringMatching(/^LOG_REDIS_AWAY.*ECONNREFUSED/),
      expect.stringMatching(/^LOG_REDIS_ENTRY/),
    ]);
  });

  it.each([0, 3])('starts on database %i while Redis is busy with a script, and catches up', async (db) => {
    const warnings = collectWarnings();
    const redis = await startRedis((port) => ['--port', port, '--lua-time-limit', 10]);
    const busy = spawn('redis-cli', ['-h', '127.0.0.1', '-p', redis.port, 'EVAL', 'while true do end', 0]);
    afterTest(() => void busy.kill());
    await soon(() => redis.cli('PING')).toContain('BUSY');
    const { sent, lingering } = await sharer(`${redis.url}/${db}`);
    redis.cli('SCRIPT', 'KILL');
    await soon(() => redis.cli('PING')).toBe('PONG');
    redis.cli('-n', db, 'XADD', KEY, '*', 'v', '1', 'ids', lingering());
    await soon(() => sent).toEqual(['held']);
    expect(warnings).toEqual([expect.stringMatching(/^LOG_REDIS_AWAY.*BUSY/)]);
  });

  it('rejects a refusal whose text has the name of passing trouble in it', async () => {
    const redis = await startRedis((port) => ['--port', port, '--rename-command', 'XREVRANGE', '']);
    await expect(sharer(redis.url, { key: 'LOADING' })).rejects.toMatchObject({
      code: 'ERR_LOG_REDIS_REFUSED',
    });
  });

  it('works in another database with the documented rights', async () => {
    const redis = await startRedis();
    redis.cli(...ACL);
    const url = `${redis.url.replace('//', '//service:PASSWORD@')}/3`;
    const { sent, lingering } = await sharer(url);
    redis.cli('-n', 3, 'XADD', KEY, '*', 'v', '1', 'ids', lingering());
    await soon(() => sent).toEqual(['held']);
    const { stdout } = script(url, "log.scope(() => (say(), log.error('failed')));");
    expect(redis.cli('-n', 3, 'XRANGE', KEY, '-', '+').split('\n').at(-1)).toBe(stdout.trim());
  });

  it('rejects a certificate that it does not trust', async () => {
    const { port } = await startTlsRedis('s3cret');
    await expect(sharer(`rediss://:s3cret@127.0.0.1:${port}`)).rejects.toThrow(/certificate/);
  });

  it.each([
    ['ends by itself', "log.scope(() => (say(), log.error('failed')));", 0],
    [
      'crashes',
      "log.scope(() => (say(), new Promise(() => setTimeout(() => { throw new Error('crash'); }))));",
      1,
    ],
    ['exits', "log.scope(() => (say(), log.error('failed'), process.exit(3)));", 3],
  ])('announces before a process %s', async (_, body, code) => {
    const redis = await startRedis();
    const { stdout, status } = script(redis.url, body);
    expect([status, redis.cli('XRANGE', KEY, '-', '+').split('\n').slice(1)]).toEqual([
      code,
      ['v', '1', 'ids', stdout.trim()],
    ]);
  });

  it('lets a process end while Redis is away', async () => {
    const { status, stderr } = script(
      `redis://127.0.0.1:${await freePort()}`,
      "log.scope(() => log.error('failed'));",
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('LOG_REDIS_AWAY')]);
  });

  it('works on a cluster with the documented rights, and through a sentinel', async () => {
    const bus = await freePort();
    const node = await startRedis((port) => [
      '--port',
      port,
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      bus,
      '--cluster-announce-ip',
      '127.0.0.1',
    ]);
    node.cli(...ACL);
    node.cli('CLUSTER', 'ADDSLOTSRANGE', 0, 16383);
    await soon(() => node.cli('CLUSTER', 'INFO')).toContain('state:ok');
    const primary = await startRedis();
    const sentinel = await startSentinel(primary);
    for (const [redis, url, options] of [
      [node, node.url.replace('//', '//service:PASSWORD@'), {}],
      [primary, `redis://127.0.0.1:${sentinel.port}`, { sentinel: 'main' }],
    ]) {
      const { sent, lingering } = await sharer(url, options);
      redis.cli('XADD', KEY, '*', 'v', '1', 'ids', lingering());
      await soon(() => sent).toEqual(['held']);
      const { stdout, status } = script(url, "log.scope(() => (say(), log.error('failed')));", options);
      expect([status, redis.cli('XRANGE', KEY, '-', '+')]).toEqual([
        0,
        expect.stringContaining(stdout.trim()),
      ]);
    }
  }, 60_000);

  it('works over TLS', async () => {
    const { port, tls } = await startTlsRedis('s3cret');
    const url = `rediss://:s3cret@127.0.0.1:${port}`;
    const [shop, stock] = [await sharer(url, { tls }), await sharer(url, { tls })];
    const scope = httpScope(shop.log);
    const server = createServer((req, res) => scope(req, res, () => res.writeHead(500).end())).listen(
      0,
      '127.0.0.1',
    );
    afterTest(() => void server.close());
    await once(server, 'listening');
    const traceparent = `00-${stock.lingering()}-b7ad6b7169203331-01`;
    await fetch(`http://127.0.0.1:${server.address().port}`, { headers: { traceparent } });
    await soon(() => stock.sent).toEqual(['held']);
  });

  it('names what is wrong with its set-up', async () => {
    const redis = await startRedis();
    redis.cli('SET', 'text', 'a');
    await expect(shareFailures(new LogStack(), redis.url)).rejects.toThrow(/"traces"/);
    await expect(sharer(redis.url, { linger: 1 })).rejects.toMatchObject({ code: 'ERR_LOG_OPTION' });
    await expect(sharer(redis.url, { key: 'text' })).rejects.toThrow(/WRONGTYPE/);
    await expect(sharer(redis.url.replace('//', '//nobody:wrong@'))).rejects.toThrow(/WRONGPASS/);
  });
});
