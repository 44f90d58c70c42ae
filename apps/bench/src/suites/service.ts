import { Redis } from 'ioredis';
import { cpuOf } from '../load-of.js';
import { startRedis, urlIn } from '../redis-server.js';
import type { ServiceName } from '../sample-service.js';
import type { Suite, Turn } from '../suite.js';

const WARM_UP = 15_000;
const TURN = 3000;

const startService: typeof import('../sample-service.js').startService = async (name, ...rest) => {
  // It sees only the loggers that load after it.
  if (name === 'register') await import('@log-message/hold/register');
  return (await import('../sample-service.js')).startService(name, ...rest);
};

async function cpuPerRequest(
  name: ServiceName,
  dir: string,
  work?: () => Promise<unknown>,
  calls?: number,
): Promise<Turn> {
  const send = await startService(name, dir, work, calls);
  await send(WARM_UP);
  return () => cpuOf(send, TURN);
}

function contenders(names: ServiceName[], start = cpuPerRequest): Suite['contenders'] {
  return Object.fromEntries(names.map((name) => [name, (dir: string) => start(name, dir)]));
}

export const service: Suite = {
  title:
    "a Fastify server's CPU time for each request, with ten debug calls of which half have nested fields",
  unit: 'µs',
  processes: 5,
  turns: 5,
  contenders: contenders(['pino at info', 'pino at debug', 'holdLogger', 'register', 'holdPino', 'LogStack']),
  goals: [
    { of: 'holdLogger', to: 'pino at info', atMost: 1.35 },
    { of: 'register', to: 'pino at info', atMost: 1.35 },
    { of: 'holdPino', to: 'pino at info', atMost: 1.5 },
    { of: 'LogStack', to: 'pino at info', atMost: 1.35 },
    { of: 'pino at debug', to: 'pino at info' },
  ],
};

export const serviceWithNoCall: Suite = {
  title: 'the same, with no debug call',
  unit: 'µs',
  processes: 5,
  turns: 5,
  contenders: contenders(['pino at info', 'register'], (name, dir) => cpuPerRequest(name, dir, undefined, 0)),
  goals: [{ of: 'register', to: 'pino at info', atMost: 1.2 }],
};

export const serviceWithRedis: Suite = {
  title: 'the same, where each request also reads an order from Redis',
  unit: 'µs',
  processes: 5,
  turns: 5,
  needs: ['redis-server'],
  prepare: startRedis,
  contenders: contenders(['pino at info', 'pino at debug', 'holdLogger'], async (name, dir) => {
    const redis = new Redis(urlIn(dir));
    await redis.hset('order', { id: 7, customer: 'u-42', currency: 'EUR', total: 19 });
    return cpuPerRequest(name, dir, () => redis.hgetall('order'));
  }),
  goals: [
    { of: 'holdLogger', to: 'pino at info' },
    { of: 'pino at debug', to: 'pino at info' },
  ],
};

export const serviceWithTraces: Suite = {
  title: 'the same, where each request lingers for two seconds',
  unit: 'µs',
  processes: 3,
  turns: 2,
  needs: ['redis-server'],
  prepare: startRedis,
  contenders: contenders(['holdLogger', 'shareFailures'], async (name, dir) => {
    const send = await startService(name, dir);
    await send(WARM_UP);
    // What lingered has expired during the other's turn, so a turn first gets back to the steady state.
    return async () => {
      await send(WARM_UP);
      return cpuOf(send, WARM_UP);
    };
  }),
  goals: [{ of: 'shareFailures', to: 'holdLogger', atMost: 1.2 }],
};

export const serviceHeap: Suite = {
  title: "how much that server's heap grows over a million requests",
  unit: 'kB',
  processes: 1,
  contenders: {
    async holdLogger(dir) {
      const heapUsed = (): number => (globalThis.gc!(), process.memoryUsage().heapUsed / 1000);
      const send = await startService('holdLogger', dir);
      await send(50_000);
      const before = heapUsed();
      await send(1_000_000);
      return Math.max(0, heapUsed() - before);
    },
  },
  goals: [{ of: 'holdLogger', atMost: 1000 }],
};
