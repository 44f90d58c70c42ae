import { createHold, holdLogger } from '@log-message/hold';
import { shareFailures } from '@log-message/redis';
import { httpScope, LogStack } from '@log-message/stack';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import pino from 'pino';
import { median } from '../measure.js';
import { startRedis, urlIn } from '../redis-server.js';
import { SHAPES } from '../sample-fields.js';
import type { Suite } from '../suite.js';

const FAILURES = 200;

/** Two stacks, with connections of their own. Failures come closer together than the pace at which they are sent. */
async function delays(dir: string): Promise<number[]> {
  const failedAt = new Map<unknown, number>();
  const times: number[] = [];
  const caller = new LogStack((_, __, { traceId }) => failedAt.set(traceId, performance.now()), {
    traces: 'start',
    throwOn: 'error',
  });
  const called = new LogStack(
    (_, __, { traceId }) => times.push(performance.now() - failedAt.get(traceId)!),
    { traces: 'accept' },
  );
  for (const log of [caller, called]) await shareFailures(log, urlIn(dir));
  const scope = httpScope(called);
  const server = createServer((req, res) => scope(req, res, () => (called.debug('step'), res.end())));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  for (let count = 0; count < FAILURES; count++) {
    await caller.scope(async () => {
      await (await fetch(url, { headers: { traceparent: caller.traceparent! } })).text();
      caller.error('failed');
    });
    await sleep(10);
  }
  while (times.length < FAILURES) await sleep(10);
  return times;
}

export const traceDelay: Suite = {
  title: 'the time from a failure to its release by another stack, through Redis on loopback',
  unit: 'ms',
  needs: ['redis-server'],
  prepare: startRedis,
  contenders: {
    median: async (dir) => median(await delays(dir)),
    longest: async (dir) => Math.max(...(await delays(dir))),
  },
  goals: [{ of: 'longest', atMost: 200 }],
};

/** After so many seconds of 1,000 scopes a second, each with ten of pino's debug calls. */
const heapAfter =
  (seconds: number) =>
  async (dir: string): Promise<number> => {
    const heapUsed = (): number => (globalThis.gc!(), process.memoryUsage().heapUsed / 1e6);
    const [log, logger] = [createHold({ traces: 'start' }), pino({}, { write() {} })];
    holdLogger(log, logger);
    await shareFailures(log, urlIn(dir), { lingerMs: 5000 });
    const [before, start] = [heapUsed(), performance.now()];
    for (let count = 0; count < seconds * 1000; count++) {
      if (count > performance.now() - start) await sleep(5);
      log.scope(
        () => {
          for (let step = 0; step < 10; step++)
            logger.debug((step % 2 ? SHAPES.nested : SHAPES.flat)(step), 'step done');
        },
        { requestId: crypto.randomUUID() },
      );
    }
    return heapUsed() - before;
  };

export const traceHeap: Suite = {
  title: 'the heap of scopes that linger for five seconds, at 1,000 a second with ten debug calls each',
  unit: 'MB',
  processes: 1,
  needs: ['redis-server'],
  prepare: startRedis,
  contenders: { 'after 8 s': heapAfter(8), 'after 24 s': heapAfter(24) },
  goals: [{ of: 'after 24 s', to: 'after 8 s', atMost: 1.1 }],
};
