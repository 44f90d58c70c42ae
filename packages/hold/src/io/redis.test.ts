import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'rolldown';
import { describe, expect, it, vi } from 'vitest';
import { freePort, startRedis } from '../../../../testing/redis-server.js';
import { afterTest, folder, hasTool } from '../../../../testing/sandbox.js';
import { openClient } from '../../../redis/src/open-client.js';
import { recordingIo } from '../testing/io/recording.js';
import { expectIoTwins } from '../testing/io/twins.js';

const require = createRequire(import.meta.url);
const hasRedis = hasTool('redis-server');
const texts = (story) => story.map(({ text }) => text);

function closedAfterTest(client, close = 'disconnect') {
  client.on('error', () => {});
  afterTest(() => client[close]());
  return client;
}

/** Each scope reads a key that spells its number in letters, which are not folded. */
async function expectOwnLines(storyOf, read) {
  const keys = Array.from({ length: 1000 }, (_, n) =>
    String(n).replace(/\d/g, (digit) => 'abcdefghij'[digit]),
  );
  const stories = await Promise.all(keys.map((key) => storyOf(() => read(key))));
  const commands = stories.map((story) => texts(story).filter((text) => !text.startsWith('waiting')));
  expect(commands).toEqual(keys.map((key) => [`GET ${key}`]));
}

describe.runIf(hasRedis).each(['ioredis-oldest', 'ioredis'])('%s', (driver) => {
  async function start(options = {}) {
    const server = await startRedis();
    const redis = closedAfterTest(
      new (require(driver))(server.url, { lazyConnect: true, db: 1, ...options }),
    );
    return { ...recordingIo(), server, redis };
  }

  it.each([
    ['the offline queue', {}, (redis, key) => redis.get(key)],
    ['autopipelining', { enableAutoPipelining: true }, (redis, key) => redis.get(key)],
    ['pipelines', {}, (redis, key) => redis.pipeline().get(key).exec()],
  ])('keeps 1,000 scopes apart through %s, and leaves out the handshake', async (_, options, read) => {
    const { storyOf, redis } = await start(options);
    await expectOwnLines(storyOf, (key) => read(redis, key));
  });

  it('shows a blocked command as pending', async () => {
    const { storyOf, redis } = await start();
    const story = await storyOf(() => void redis.blpop('jobs', 0).catch(() => {}));
    expect(story).toMatchObject([{ text: 'BLPOP jobs', kind: 'redis', pending: true }]);
  });

  it('records once a command that is sent again', async () => {
    const { storyOf, redis, server } = await start();
    const story = await storyOf(async () => {
      const job = redis.blpop('jobs', 0);
      await vi.waitUntil(() => server.cli('info', 'clients').includes('blocked_clients:1'));
      server.cli('client', 'kill', 'type', 'normal');
      server.cli('-n', '1', 'lpush', 'jobs', 'one');
      await job;
    });
    expect(story.filter(({ kind }) => kind === 'redis')).toEqual([
      { text: 'BLPOP jobs', kind: 'redis', durationMs: expect.any(Number), story: 1 },
    ]);
  });

  it('counts a run', async () => {
    const { storyOf, redis } = await start();
    const story = await storyOf(async () => {
      for (let n = 0; n < 50; n++) await redis.get(`user:${n}:cart`);
    });
    expect(story).toMatchObject([{ text: 'GET user:<n>:cart', count: 50 }]);
  });

  it('shows no value, script or quoted argument', async () => {
    const { storyOf, redis } = await start();
    redis.defineCommand('refuse', { numberOfKeys: 1, lua: 'return redis.error_reply(ARGV[1])' });
    const story = await storyOf(async () => {
      await redis.set('session:f3A9xK', 'secret');
      await redis.hget('user:secret', 'secret');
      await redis.del('app:mail:secret@example.com');
      await redis.echo('secret');
      await redis.auth('secret').catch(() => {});
      await redis.call('nope', 'secret').catch(() => {});
      await redis.refuse('lock:7', 'ERR secret').catch(() => {});
      redis.pipeline().get('unsent');
    });
    expect(story.map(({ text, error }) => (error ? `${text}: ${error}` : text))).toEqual([
      'SET session:<id>',
      'HGET user:<id>',
      'DEL app:mail:<id>',
      'ECHO',
      'AUTH: ERR',
      'NOPE: ERR unknown command',
      'EVALSHA lock:<n>: ERR',
    ]);
  });
});

it.runIf(hasRedis)(
  'keeps 1,000 scopes apart on a cluster that is not yet connected',
  async () => {
    const bus = await freePort();
    const flags = ['--cluster-enabled', 'yes', '--cluster-port', bus, '--cluster-announce-ip', '127.0.0.1'];
    const { port, cli } = await startRedis((port) => ['--port', port, ...flags]);
    cli('cluster', 'addslotsrange', '0', '16383');
    await vi.waitUntil(() => cli('cluster', 'info').includes('cluster_state:ok'), {
      timeout: 20_000,
      interval: 200,
    });
    const { storyOf } = recordingIo();
    for (const driver of ['ioredis-oldest', 'ioredis'])
      for (const enableAutoPipelining of [false, true]) {
        const options = { lazyConnect: true, enableAutoPipelining };
        const cluster = closedAfterTest(
          new (require(driver).Cluster)([{ host: '127.0.0.1', port }], options),
        );
        await expectOwnLines(storyOf, (key) => cluster.get(key));
      }
  },
  60_000,
);

it.runIf(hasRedis)('leaves out our own traffic', async () => {
  const { port, url } = await startRedis();
  const story = await recordingIo().storyOf(async () => {
    const client = closedAfterTest(await openClient({ address: url, options: { host: '127.0.0.1', port } }));
    await client.get('key');
  });
  expect(story).toEqual([]);
});

describe.runIf(hasRedis).each(['redis-oldest', 'redis'])('%s', (driver) => {
  async function start(create, ...options) {
    const { url } = await startRedis();
    const redis = closedAfterTest(require(driver)[create]({ url }, ...options), 'destroy');
    return { ...recordingIo(), redis };
  }

  it.each(['createClient', 'createClientPool'])('keeps 1,000 scopes apart with %s', async (create) => {
    const { storyOf, redis } = await start(create, { maximum: 1, acquireTimeout: 0 });
    expect(await storyOf(() => redis.connect())).toEqual([]);
    await expectOwnLines(storyOf, (key) => redis.get(key));
  });

  it('shows a blocked command, and the wait behind it, as pending', async () => {
    const { storyOf, redis } = await start('createClientPool', { maximum: 1 });
    await redis.connect();
    let both;
    const story = await storyOf(
      () => void (both = Promise.all([redis.blPop('jobs', 0.05), redis.get('key')])),
    );
    await both;
    expect(story).toMatchObject([
      { text: 'BLPOP jobs', pending: true },
      { text: 'waiting for a Redis connection', pending: true },
    ]);
  });

  it('counts a run, and gives a pipeline one line', async () => {
    const { storyOf, redis } = await start('createClient');
    await redis.connect();
    const story = await storyOf(async () => {
      for (let n = 0; n < 50; n++) await redis.hGet(`user:${n}`, 'secret');
      await redis.multi().set('user:1', 'secret').incr('hits').execAsPipeline();
    });
    expect(story).toMatchObject([
      { text: 'HGET user:<n>', count: 50 },
      { text: 'PIPELINE SET user:<n>, INCR hits' },
    ]);
  });
});

it.runIf(hasRedis).each([
  ['ioredis-oldest', undefined],
  ['ioredis', ['@opentelemetry/instrumentation-ioredis', 'IORedisInstrumentation']],
  ['redis-oldest', ['@opentelemetry/instrumentation-redis', 'RedisInstrumentation']],
  ['redis', undefined],
])(
  'lets a program see no difference in %s, beside %j',
  async (driver, instrumentation) => {
    const { url } = await startRedis();
    const instrumentationOptions = { requireParentSpan: false };
    const stories = await expectIoTwins('redis', { driver, url, instrumentation, instrumentationOptions });
    const error = 'ERR value is not an integer or out of range';
    expect(stories).toMatchObject({ reply: [{ text: 'GET word' }], error: [{ text: 'INCR word', error }] });
    expect(stories.transaction.at(-1)).toMatchObject({ error });
  },
  60_000,
);

it.runIf(hasRedis)(
  'warns once of an ioredis in a bundle, and of no other',
  async () => {
    const { url } = await startRedis();
    const [input, file] = [require.resolve('ioredis'), join(folder(), 'bundle.cjs')];
    await build({ input, platform: 'node', logLevel: 'silent', output: { file, format: 'cjs' } });
    const program =
      'for (const n of [1, 2]) { const r = new (require(process.argv[1]))(process.argv[2]); r.get("a").then(() => r.quit()) }';
    const flags = ['--import', join(import.meta.dirname, '../../dist/register.js'), '-e', program];
    const stderrOf = (path) =>
      spawnSync(process.execPath, [...flags, path, url], { encoding: 'utf8', timeout: 20_000 }).stderr;
    expect(stderrOf(file).match(/ioredis is not held/g)).toHaveLength(1);
    expect(stderrOf(input)).toBe('');
  },
  60_000,
);
