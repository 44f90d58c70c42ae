import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { freePort, startRedis } from '../../../testing/redis-server.js';
import { collectWarnings, folder, hasTool, ROOT, runScript } from '../../../testing/sandbox.js';
import { connect, endpoint, follow, messages, quickSync, startSentinel } from './testing/stores.js';

const ACL = /^ACL .*/m.exec(readFileSync(join(import.meta.dirname, '../README.md'), 'utf8'))[0].split(' ');
const asLogger = (url) => url.replace('//', '//logger:PASSWORD@');
const logmsg = (args) => runScript('', { shell: `node ${ROOT}/apps/cli/dist/main.js query ${args}` });
const refused = (text) => ({ code: 'ERR_LOG_REDIS_REFUSED', message: expect.stringMatching(text) });

/** Uses every command that a store has. */
async function useFully(url, options) {
  const store = await connect(url, { key: 'logs', maxItems: 2, ...options });
  const next = store.follow()[Symbol.asyncIterator]().next();
  next.catch(() => {});
  await store.count();
  for (const text of ['a', 'b', 'c']) await store.store(text);
  const results = [
    (await next).done,
    await store.trimmed(),
    messages(await store.flush()),
    await store.final(),
  ];
  await store.close();
  expect(results).toEqual([false, 1, ['b', 'c'], undefined]);
}

describe.skipIf(!hasTool('redis-server'))('RedisStore', () => {
  it('reaches a database by ?db, also on a Unix socket, and warns of other parameters', async () => {
    const warnings = collectWarnings();
    const socket = join(folder(), 'my redis.sock');
    const redis = await startRedis((port) => ['--port', port, '--unixsocket', socket]);
    await (await connect(`${redis.url}?db=3&family=6`)).store('a');
    await (await connect(`unix://${socket}?db=3`)).store('b');
    expect([redis.cli('-n', '3', 'XLEN', 'log-message'), redis.cli('DBSIZE')]).toEqual(['2', '0']);
    expect(warnings).toEqual([expect.stringContaining('"family"')]);
    expect(logmsg(`'unix://${socket}?db=3' --count`).stdout).toBe('2\n');
    await expect(connect(`${redis.url}?db=three`)).rejects.toMatchObject({ code: 'ERR_LOG_REDIS_URL' });
  });

  it('follows a sentinel through a failover', async () => {
    collectWarnings();
    const [primary, replica] = [await startRedis(quickSync), await startRedis(quickSync)];
    await follow(replica, primary);
    const sentinel = await startSentinel(primary);
    const url = `redis://127.0.0.1:${sentinel.port}/2`;
    await expect(connect(url.slice(0, -2))).rejects.toThrow(/is a sentinel/);
    await expect(connect(url, { sentinel: 'other' })).rejects.toThrow(/no primary named "other"/);

    const store = await connect(url, { sentinel: 'main', timeoutMs: 40_000 });
    const next = store.follow({ message: 'b' })[Symbol.asyncIterator]().next();
    await store.store('a');
    await expect
      .poll(() => [replica.cli('-n', '2', 'XLEN', 'log-message'), sentinel.log.includes('+slave')], {
        timeout: 20_000,
      })
      .toEqual(['1', true]);
    await primary.kill();
    await store.store('b');
    expect([messages(await store.retrieve()), (await next).value.message]).toEqual([['b', 'a'], 'b']);
    expect(logmsg(`${url} --sentinel main --count`).stdout).toBe('2\n');
  });

  it.each(['', 'requirepass s3cret'])('gives a sentinel the password only if it asks: %j', async (line) => {
    const primary = await startRedis((port) => ['--port', port, '--requirepass', 's3cret']);
    const { port } = await startSentinel(primary, `sentinel auth-pass main s3cret\n${line}`);
    const script = `import { RedisStore } from '@log-message/redis';
      const store = await RedisStore.connect('redis://:s3cret@127.0.0.1:${port}', { sentinel: 'main' });
      console.log((await store.store('a')).id); await store.close();`;
    expect(runScript(script, { shell: 'timeout 20 node main.js' })).toMatchObject({
      stdout: '1\n',
      stderr: '',
      status: 0,
    });
  });

  it.each(['yes', 'no'])(
    'leaves a primary that has become a replica, with replica-serve-stale-data %s',
    async (stale) => {
      const [first, second] = [await startRedis(), await startRedis()];
      const name = await endpoint(first.port);
      const store = await connect(name.url);
      first.cli('CONFIG', 'SET', 'replica-serve-stale-data', stale);
      first.cli('REPLICAOF', '127.0.0.1', await freePort());
      name.port = second.port;
      await Promise.all([store.store('a'), store.store('b')]);
      expect(messages(await (await connect(second.url)).retrieve())).toEqual(['b', 'a']);
    },
  );

  it('waits while Redis is busy or loading, and says so if time runs out', async () => {
    collectWarnings();
    const flags = [
      '--busy-reply-threshold',
      '10',
      '--key-load-delay',
      '20000',
      '--loading-process-events-interval-bytes',
      '1024',
      '--rdbcompression',
      'no',
    ];
    const redis = await startRedis((port) => ['--port', port, ...flags]);
    const store = await connect(redis.url, { timeoutMs: 500 });
    const stored = () => expect.poll(() => store.count().catch(() => 0), { timeout: 20_000 });
    const run = (...args) => spawn('redis-cli', ['-h', '127.0.0.1', '-p', redis.port, ...args]);
    run('EVAL', 'while true do end', '0');
    await expect.poll(() => redis.cli('PING')).toContain('BUSY');
    await expect(store.store('a')).rejects.toMatchObject({
      code: 'ERR_LOG_REDIS_TIMEOUT',
      message: expect.stringContaining('BUSY'),
    });
    redis.cli('SCRIPT', 'KILL');
    await stored().toBe(1);

    redis.cli('EVAL', "for i = 1, 150 do redis.call('SET', i, string.rep('x', 2000)) end", '0');
    redis.cli('SAVE');
    await redis.kill();
    const started = redis.start();
    await expect.poll(() => store.count().catch(String), { timeout: 20_000 }).toContain('LOADING');
    store.store('b').catch(() => {});
    await started;
    await stored().toBe(2);
  });

  it("works with exactly the README's permissions, and needs each", async () => {
    const warnings = collectWarnings();
    const redis = await startRedis();
    redis.cli(...ACL);
    await useFully(asLogger(redis.url));
    expect(warnings).toEqual([]);
    const used = [...redis.cli('INFO', 'commandstats').matchAll(/^cmdstat_(.*?):calls=[1-9]/gm)].map(
      ([, name]) => `+${name}`,
    );
    expect(used).toEqual(expect.arrayContaining(ACL.filter((rule) => rule.startsWith('+'))));
  });

  it.each([
    ['-xadd', /XADD/],
    ['-hset', /HSET/],
    ['-expire', /EXPIRE/],
    ['-eval', /'eval'/],
    ['resetkeys ~logs*', /{logs}:counters/],
  ])('under %s names what is refused, and writes the item once when it may', async (rules, named) => {
    collectWarnings();
    const redis = await startRedis();
    redis.cli(...ACL, ...rules.split(' '));
    const store = await connect(asLogger(redis.url), { key: 'logs', timeoutMs: 700 });
    await expect(store.store('a')).rejects.toMatchObject(refused(named));
    redis.cli(...ACL);
    await expect.poll(() => store.queued, { timeout: 10_000 }).toBe(0);
    expect(await store.retrieve()).toMatchObject([{ message: 'a', id: 1 }]);
  });

  it.each(['xtrim', 'hincrby', 'set'])(
    'without %s stores each item once, and loses none in a removal',
    async (command) => {
      const warnings = collectWarnings();
      const redis = await startRedis();
      redis.cli(...ACL, `-${command}`);
      const store = await connect(asLogger(redis.url), { key: 'logs' });
      for (const text of ['a', 'b']) await store.store(text);
      expect(messages(await store.flush())).toEqual(['a', 'b']);
      expect(warnings).toEqual(command === 'set' ? [] : [expect.stringContaining(command.toUpperCase())]);
    },
  );

  it('goes on from where a script failed in the middle of a batch', async () => {
    const redis = await startRedis();
    const store = await connect(redis.url, { timeoutMs: 500 });
    collectWarnings();
    // Lua counts in doubles, so from 2^53 on the next id is the same as the last.
    redis.cli('XADD', 'log-message', `9000000000000-${2 ** 53 - 2}`, 'full', 'up');
    const results = await Promise.allSettled(['a', 'b', 'c'].map((text) => store.store(text)));
    expect(results).toMatchObject([
      { value: { message: 'a' } },
      { value: { message: 'b' } },
      { reason: refused(/XADD/) },
    ]);
    expect([redis.cli('XLEN', 'log-message'), store.queued]).toEqual(['3', 1]);
  });

  it('finds a cluster under -@dangerous, and waits while it is down', async () => {
    collectWarnings();
    const nodes = [];
    for (let count = 0; count < 2; count++) {
      const bus = await freePort();
      nodes.push(
        await startRedis((port) => ['--port', port, '--cluster-enabled', 'yes', '--cluster-port', bus]),
      );
      nodes[count].cli(...ACL, '+cluster|slots', '-@dangerous');
      nodes[count].cli('CLUSTER', 'ADDSLOTSRANGE', ...(count === 0 ? [0, 1] : [2, 16383]));
      if (count > 0) nodes[0].cli('CLUSTER', 'MEET', '127.0.0.1', nodes[1].port, bus);
    }
    await expect
      .poll(() => nodes.every((node) => node.cli('CLUSTER', 'INFO').includes('state:ok')), {
        timeout: 20_000,
      })
      .toBe(true);
    const printed = vi.spyOn(console, 'warn');
    await useFully(asLogger(nodes[0].url));
    expect(printed).not.toHaveBeenCalled();

    const store = await connect(asLogger(nodes[0].url), { key: 'logs', timeoutMs: 3000 });
    nodes[1].cli('CLUSTER', 'DELSLOTS', '2');
    await expect(store.store('a')).rejects.toThrow(/CLUSTERDOWN/);
    nodes[1].cli('CLUSTER', 'ADDSLOTS', '2');
    await expect.poll(() => store.count().catch(() => 0), { timeout: 20_000 }).toBe(1);
  });

  it.each([1.1e6, 3e7])('drops an item of %i bytes alone, if that is over the limit', async (size) => {
    const warnings = collectWarnings();
    const redis = await startRedis((port) => ['--port', port, '--proto-max-bulk-len', '1mb']);
    const store = await connect(redis.url);
    const texts = ['a', 'x'.repeat(size), 'y'.repeat(900_000), 'b'];
    const results = await Promise.allSettled(texts.map((text) => store.store(text)));
    expect(results.map((each) => each.value?.id ?? each.reason.code)).toEqual([
      1,
      'ERR_LOG_REDIS_DROPPED',
      2,
      3,
    ]);
    expect([store.dropped, warnings]).toEqual([1, [expect.stringContaining('proto-max-bulk-len')]]);
    redis.cli('CONFIG', 'SET', 'proto-max-bulk-len', '512mb');
    expect((await store.store(texts[1])).id).toBe(4);
  });

  it("gives Redis's reason when it is full", async () => {
    collectWarnings();
    const redis = await startRedis((port) => ['--port', port, '--maxmemory', '1']);
    const store = await connect(redis.url, { timeoutMs: 300 });
    await expect(store.store('a')).rejects.toMatchObject(refused(/OOM/));
    await expect(store.close()).rejects.toThrow(/1 messages .*OOM/);
  });

  it('warns of a policy that evicts, and when it has', async () => {
    const warnings = collectWarnings();
    const redis = await startRedis((port) => ['--port', port, '--maxmemory-policy', 'allkeys-lru']);
    const store = await connect(redis.url);
    await store.store('a');
    for (const limit of ['1', '0']) redis.cli('CONFIG', 'SET', 'maxmemory', limit);
    await store.store('b');
    expect(warnings).toEqual([
      expect.stringContaining('allkeys-lru'),
      expect.stringContaining('LOG_REDIS_LOST'),
    ]);
  });
});
