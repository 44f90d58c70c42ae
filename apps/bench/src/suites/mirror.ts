import { MessageStore } from '@log-message/core';
import { RedisStore } from '@log-message/redis';
import { Redis } from 'ioredis';
import { expectResult, timeWarm } from '../measure.js';
import { startRedis, urlIn } from '../redis-server.js';
import type { Suite } from '../suite.js';

const ITEMS = 50_000;
const PIPELINE = 500;

function mirroring(traceDepth: number): (dir: string) => Promise<number> {
  return async (dir) => {
    const remote = await RedisStore.connect(urlIn(dir), { key: 'bench' });
    const client = new Redis(urlIn(dir));
    return timeWarm(async () => {
      await client.del('bench');
      const local = new MessageStore({ private: true, traceDepth });
      remote.mirror(local);
      return async () => {
        for (let n = 0; n < ITEMS; n++) local.store({ message: `order ${n} placed`, tag: 'SHOP' });
        expectResult(await remote.count(), ITEMS);
      };
    }, 3);
  };
}

export const mirror: Suite = {
  title: 'store 50,000 messages and get them into a Redis stream',
  unit: 'ms',
  needs: ['redis-server'],
  prepare: startRedis,
  contenders: {
    mirror: mirroring(0),
    'mirror with call sites': mirroring(10),
    async 'pipelined XADD'(dir) {
      const client = new Redis(urlIn(dir));
      return timeWarm(async () => {
        await client.del('bench');
        return async () => {
          for (let n = 0; n < ITEMS;) {
            const pipeline = client.pipeline();
            for (const end = n + PIPELINE; n < end; n++) {
              pipeline.xadd(
                'bench',
                '*',
                'item',
                JSON.stringify({ time: Date.now(), tag: 'SHOP', message: `order ${n} placed` }),
              );
            }
            await pipeline.exec();
          }
          expectResult(await client.xlen('bench'), ITEMS);
        };
      }, 3);
    },
  },
  goals: [
    { of: 'pipelined XADD', to: 'mirror', atLeast: 0.5 },
    { of: 'pipelined XADD', to: 'mirror with call sites', atLeast: 0.5 },
  ],
};
