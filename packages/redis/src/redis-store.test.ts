import { MessageStore } from '@log-message/core';
import { once } from 'node:events';
import { connect as dial, createServer } from 'node:net';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { describeQueries } from '../../../testing/query-contract.js';
import { freePort, startRedis } from '../../../testing/redis-server.js';
import { afterTest, collectWarnings, hasTool, runScript } from '../../../testing/sandbox.js';
import { RedisStore } from './index.js';
import { startTlsRedis } from './testing/stores.js';

async function connect(url, options) {
  const store = await RedisStore.connect(url, options);
  afterTest(() => store.close().catch(() => {}));
  return store;
}

function mirrored(store) {
  const local = new MessageStore({ private: true, traceDepth: 0 });
  store.mirror(local);
  return (from, to) => range(from, to).forEach((message) => local.store(message));
}

const range = (from, to) => Array.from({ length: to - from }, (_, index) => String(from + index));
const messages = (items) => items.map((item) => item.message);
const durable = (port) => ['--port', port, '--appendonly', 'yes', '--appendfsync', 'always'];
const rejection = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

/** Passes traffic on, but cuts the connection in place of the reply to each of the next scripts. */
async function lossyProxy(port) {
  const state = { repliesToLose: 0, bytesRead: 0, url: '' };
  const server = createServer((client) => {
    const redis = dial(port, '127.0.0.1');
    let losing = false;
    client.on(
      'data',
      (bytes) => ((losing ||= bytes.includes('eval') && state.repliesToLose > 0), redis.write(bytes)),
    );
    redis.on('data', (bytes) =>
      losing
        ? (state.repliesToLose--, redis.destroy())
        : ((state.bytesRead += bytes.length), client.write(bytes)),
    );
    for (const socket of [client, redis])
      socket.on('error', () => {}).on('close', () => (client.destroy(), redis.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => void server.close());
  return Object.assign(state, { url: `redis://127.0.0.1:${server.address().port}` });
}

describe.skipIf(!hasTool('redis-server'))('RedisStore', () => {
  describeQueries('RedisStore', async (options) => connect((await startRedis()).url, options));

  it('adds the host and process, runs handlers, and shrugs off bad input', async () => {
    const store = await connect((await startRedis()).url, { verbose: false, maxItems: 1 });
    const item = await store.store({ message: 'a', error: new Error('boom') });
    expect(item).toMatchObject({ host: hostname(), pid: process.pid, error: { message: 'boom' } });
    expect((await store.final()).toJSON()).toEqual(item.toJSON());
    await expect(store.store({ message: 'b', level: 'die' })).rejects.toThrow('b');
    expect([await store.store(null), messages(await store.retrieve()), await store.trimmed()]).toEqual([
      undefined,
      ['b'],
      1,
    ]);
  });

  it('reads only the ends and time ranges that a query needs, and finds items that came late', async () => {
    const proxy = await lossyProxy((await startRedis()).port);
    const store = await connect(proxy.url);
    const write = mirrored(store);
    const clock = vi.spyOn(Date, 'now');
    for (const n of [...Array(5000).keys(), 4990]) {
      clock.mockReturnValue(1e12 + n);
      write(n, n + 1);
    }
    clock.mockRestore();
    expect(await store.count({ message: /7$/ })).toBe(500);
    proxy.bytesRead = 0;
    expect(messages([await store.first(), await store.final()])).toEqual(['0', '4990']);
    expect(messages(await store.retrieve({ since: 1e12 + 2000, until: 1e12 + 2002 }))).toEqual([
      '2001',
      '2000',
    ]);
    expect(messages(await store.retrieve({ since: 1e12 + 4990, until: 1e12 + 4991 }))).toEqual([
      '4990',
      '4990',
    ]);
    expect(proxy.bytesRead).toBeLessThan(10_000);
  });

  it('gives each removed item to exactly one caller', async () => {
    const { url } = await startRedis();
    const stores = await Promise.all(range(0, 6).map(() => connect(url)));
    mirrored(stores[0])(0, 3000);
    await stores[0].count();
    const taken = await Promise.all(
      stores.slice(1).map((store) => store.first({ amount: 300, remove: true })),
    );
    expect(taken.map((items) => items.length)).toEqual(Array(5).fill(300));
    taken.push(...(await Promise.all(stores.map((store) => store.flush()))));
    expect(messages(taken.flat()).sort((a, b) => a - b)).toEqual(range(0, 3000));
  });

  it('finishes a removal before it closes', async () => {
    const store = await connect((await startRedis()).url);
    mirrored(store)(0, 3000);
    const [items] = await Promise.all([store.flush(), store.close()]);
    expect(items).toHaveLength(3000);
  });

  it('still answers while a full Redis refuses its writes', async () => {
    const warnings = collectWarnings();
    const redis = await startRedis();
    const store = await connect(redis.url);
    await store.store('a');
    redis.cli('CONFIG', 'SET', 'maxmemory', '1');
    mirrored(store)(0, 1);
    await expect.poll(() => warnings).toEqual([expect.stringContaining('OOM')]);
    expect(messages(await store.flush())).toEqual(['a']);
    redis.cli('CONFIG', 'SET', 'maxmemory', '0');
    await expect.poll(async () => messages(await store.retrieve()), { timeout: 5000 }).toEqual(['0']);
  });

  it('neither repeats a batch nor loses a removal when the reply is lost', async () => {
    const proxy = await lossyProxy((await startRedis()).port);
    const store = await connect(proxy.url);
    proxy.repliesToLose = 2;
    mirrored(store)(0, 1200);
    expect([await store.count(), proxy.repliesToLose]).toEqual([1200, 0]);
    proxy.repliesToLose = 1;
    expect([messages(await store.flush()), proxy.repliesToLose]).toEqual([range(0, 1200), 0]);
  });

  it('mirrors and follows through a kill, with no gap and no duplicate', async () => {
    const redis = await startRedis(durable);
    const [writer, reader] = [await connect(redis.url), await connect(redis.url)];
    await writer.store('before following');
    const controller = new AbortController();
    const followed = [];
    const arriving = reader.follow({ message: /^\d/ }, { signal: controller.signal });
    const following = (async () => {
      for await (const item of arriving) followed.push(item.message);
    })();
    await reader.count();
    const write = mirrored(writer);
    write(0, 20_000);
    while (writer.queued > 18_000) await sleep(1);
    await redis.kill();
    expect(writer.queued).toBeGreaterThan(0);
    write(20_000, 21_000);
    await redis.start();
    await writer.close();
    await expect.poll(() => followed.length, { timeout: 20_000 }).toBeGreaterThanOrEqual(21_000);
    controller.abort();
    await following;
    expect(followed.join()).toBe(range(0, 21_000).join());
    expect(await reader.count()).toBe(21_001);
  });

  it('bounds its queue while Redis is down, and says on close what was not sent', async () => {
    const warnings = collectWarnings();
    const redis = await startRedis();
    const store = await connect(redis.url, { maxQueuedItems: 10, timeoutMs: 300 });
    await redis.kill();
    mirrored(store)(0, 25);
    expect([store.dropped, warnings]).toEqual([15, [expect.stringContaining('LOG_DROPPED')]]);
    await expect(store.count()).rejects.toMatchObject({ code: 'ERR_LOG_REDIS_TIMEOUT' });
    await expect(store.close()).rejects.toMatchObject({ code: 'ERR_LOG_REDIS_UNSENT', count: 10 });
    await expect(store.store('late')).rejects.toMatchObject({ code: 'ERR_LOG_REDIS_CLOSED' });
  });

  it('lets the process end after close, followers and all', async () => {
    const { url } = await startRedis();
    const script = `import { RedisStore } from '@log-message/redis';
      const store = await RedisStore.connect('${url}');
      setTimeout(() => store.store('m'), 200);
      for await (const item of store.follow()) { console.log(item.message); void store.close(); }`;
    expect(runScript(script, { shell: 'timeout 9 node main.js' })).toMatchObject({
      stdout: 'm\n',
      stderr: '',
      status: 0,
    });
  });

  it('connects with TLS and a password, and never shows the password', async () => {
    const { port, tls } = await startTlsRedis('s3cret/@');
    const store = await connect(`rediss://:s3cret%2F%40@127.0.0.1:${port}/2`, { tls });
    expect((await store.store('m')).id).toBe(1);

    const closedPort = await freePort();
    for (const [url, options, expected] of [
      [`rediss://:s3cret@127.0.0.1:${port}`, { tls }, /WRONGPASS/],
      [`rediss://:s3cret%2F%40@127.0.0.1:${port}`, {}, /self.signed/],
      [`rediss://:s3cret%2F%40@127.0.0.1:${port}/99`, { tls }, /DB index/],
      [`redis://:s3cret@127.0.0.1:${closedPort}`, {}, `127.0.0.1:${closedPort}`],
      ['redis://:s3cret/@127.0.0.1', {}, /percent-encoded/],
    ]) {
      const error = await rejection(RedisStore.connect(url, options));
      expect(error.message).toMatch(expected);
      expect(inspect(error, { depth: 9 })).not.toContain('s3cret');
    }
  });

  it("refuses a key of another type, and shows another program's entry as text", async () => {
    const redis = await startRedis();
    redis.cli('SET', 'taken', '1');
    await expect(connect(redis.url, { key: 'taken' })).rejects.toMatchObject({
      code: 'ERR_LOG_REDIS_REFUSED',
    });
    redis.cli('XADD', 'log-message', '*', 'hello', 'there');
    const store = await connect(redis.url);
    await store.store('ours');
    expect(messages(await store.flush())).toEqual(['hello there', 'ours']);
  });

  it('works on a cluster of three, whichever node holds the key', async () => {
    const nodes = [];
    for (let i = 0; i < 3; i++) {
      const bus = await freePort();
      nodes.push(
        await startRedis((port) => ['--port', port, '--cluster-enabled', 'yes', '--cluster-port', bus]),
      );
    }
    nodes[0].cli('--cluster', 'create', ...nodes.map(({ port }) => `127.0.0.1:${port}`), '--cluster-yes');
    await expect
      .poll(() => nodes.every((node) => node.cli('CLUSTER', 'INFO').includes('state:ok')), {
        timeout: 20_000,
      })
      .toBe(true);
    for (const key of ['a', 'b', '{c}:logs']) {
      const store = await connect(nodes[0].url, { key });
      const next = store.follow()[Symbol.asyncIterator]().next();
      await store.count();
      mirrored(store)(0, 700);
      expect([(await next).value.message, messages(await store.flush())]).toEqual(['0', range(0, 700)]);
    }
    expect(nodes.map((node) => Number(node.cli('DBSIZE')) > 0)).toEqual([true, true, true]);
  });
});
