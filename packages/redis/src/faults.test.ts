import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { startRedis } from '../../../testing/redis-server.js';
import { collectWarnings, hasTool } from '../../../testing/sandbox.js';
import { connect, endpoint, follow, messages, quickSync } from './testing/stores.js';

const durable = (port) => [...quickSync(port), '--appendonly', 'yes', '--appendfsync', 'always'];

it.skipIf(!hasTool('redis-server')).each([1, 2])(
  'through seeded faults (%i), each item is stored once and in order, or is counted',
  async (seed) => {
    collectWarnings();
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    let [primary, replica] = [await startRedis(durable), await startRedis(durable)];
    await follow(replica, primary);
    const name = await endpoint(primary.port);
    const settled = (server) =>
      expect
        .poll(() => server.cli('INFO', 'persistence'), { timeout: 20_000 })
        .toMatch(/aof_rewrite_in_progress:0\s+aof_rewrite_scheduled:0/);

    const FAULTS = [
      () => name.cut(),
      async function restart() {
        await settled(primary);
        await primary.kill();
        await primary.start();
      },
      async function fillUp() {
        primary.cli('CONFIG', 'RESETSTAT');
        primary.cli('CONFIG', 'SET', 'maxmemory', '1');
        await expect.poll(() => primary.cli('INFO', 'errorstats'), { timeout: 20_000 }).toMatch(/OOM/);
        await moreCalls(100 + random(200));
        primary.cli('CONFIG', 'SET', 'maxmemory', '0');
      },
      // FAILOVER waits for the replica, so that replication loses nothing here.
      async function failOver() {
        const replication = (server) =>
          expect.poll(() => server.cli('INFO', 'replication'), { timeout: 20_000 });
        await replication(primary).toMatch(/state=online[^]*no-failover/);
        await replication(replica).toMatch(/master_link_status:up[^]*no-failover/);
        expect(primary.cli('FAILOVER')).toBe('OK');
        await replication(replica).toMatch(/role:master/);
        [primary, replica] = [replica, primary];
        name.port = primary.port;
      },
    ];

    let running = true;
    let called = 0;
    function moreCalls(count) {
      const wanted = called + count;
      return expect.poll(() => called, { interval: 5, timeout: 20_000 }).toBeGreaterThanOrEqual(wanted);
    }
    const writers = await Promise.all(
      [40, 100_000, 100_000].map(async (maxQueuedItems, number) => {
        const store = await connect(name.url, { maxQueuedItems, timeoutMs: 40_000, traceDepth: 0 });
        const calls = [];
        const done = (async () => {
          for (; running; called++, await sleep(3))
            calls.push(store.store(`${number} ${calls.length}`).catch((error) => error));
          return Promise.all(calls);
        })();
        return { store, done };
      }),
    );
    for (const fault of [...FAULTS, ...FAULTS]
      .map((each) => [random(1000), each])
      .sort((a, b) => a[0] - b[0])) {
      await moreCalls(50 + random(300));
      await fault[1]();
    }
    running = false;

    const results = await Promise.all(writers.map(({ done }) => done));
    const stored = messages(await (await connect(primary.url)).retrieve({ chrono: true }));
    results.forEach((outcomes, number) => {
      const failures = outcomes.filter((each) => each instanceof Error);
      const told = messages(outcomes.filter((each) => !(each instanceof Error)));
      expect(stored.filter((text) => text.startsWith(`${number} `))).toEqual(told);
      expect(failures.map((error) => error.code)).toEqual(
        Array(writers[number].store.dropped).fill('ERR_LOG_REDIS_DROPPED'),
      );
      expect(told.length).toBeGreaterThan(40);
    });
  },
);
