import { LogStack } from '@log-message/stack';
import { AsyncLocalStorage } from 'node:async_hooks';
import { devNull } from 'node:os';
import pino from 'pino';
import { expectResult, timeWarm } from '../measure.js';
import type { Suite } from '../suite.js';

const MESSAGES = 20;

async function microseconds(
  requests: number,
  request: (requestId: number) => Promise<void>,
): Promise<number> {
  const ms = await timeWarm(() => async () => {
    for (let id = 0; id < requests; id++) await request(id);
  });
  return (ms * 1000) / requests;
}

function withPino(destination: () => pino.DestinationStream): Promise<number> {
  const logger = pino({ level: 'debug' }, destination());
  expectResult(logger.isLevelEnabled('debug'), true);
  return microseconds(10_000, async (requestId) => {
    const log = logger.child({ requestId });
    for (let step = 0; step < MESSAGES; step++) log.debug({ step, user: 'u-42' }, 'step done');
  });
}

export const request: Suite = {
  title: 'a request that succeeds: one scope, and 20 debug messages with two fields',
  unit: 'µs',
  processes: 5,
  contenders: {
    async LogStack() {
      let sent = 0;
      const log = new LogStack(() => sent++, { throwOn: 'error' });
      const handle = async (): Promise<void> => {
        for (let step = 0; step < MESSAGES; step++) log.debug('step done', { step, user: 'u-42' });
      };
      const figure = await microseconds(10_000, (requestId) => log.scope(handle, { requestId }));
      await log.scope(() => handle().then(() => log.error('failed')));
      expectResult(sent, MESSAGES + 1);
      return figure;
    },

    async 'LogTape fingersCrossed'() {
      const { configure, fingersCrossed, getLogger, withContext } = await import('@logtape/logtape');
      let sent = 0;
      // It does not know when a request ends, so it keeps the latest ones.
      const sink = fingersCrossed(() => void sent++, {
        isolateByContext: { keys: ['requestId'], maxContexts: 100 },
      });
      await configure({
        sinks: { sink },
        loggers: [
          { category: 'app', sinks: ['sink'], lowestLevel: 'debug' },
          { category: ['logtape', 'meta'], lowestLevel: 'fatal' },
        ],
        contextLocalStorage: new AsyncLocalStorage(),
      });
      const log = getLogger('app');
      const handle = async (): Promise<void> => {
        for (let step = 0; step < MESSAGES; step++) log.debug('step done', { step, user: 'u-42' });
      };
      const figure = await microseconds(2000, (requestId) => withContext({ requestId }, handle));
      await withContext({ requestId: 'last' }, () => handle().then(() => log.error('failed')));
      expectResult(sent, MESSAGES + 1);
      return figure;
    },

    'a bare array'() {
      const storage = new AsyncLocalStorage<object[]>();
      const handle = async (): Promise<void> => {
        for (let step = 0; step < MESSAGES; step++)
          storage.getStore()!.push({ message: 'step done', time: Date.now(), data: { step, user: 'u-42' } });
      };
      return microseconds(10_000, () => storage.run([], handle));
    },

    'pino, to nowhere': () => withPino(() => ({ write() {} })),
    'pino, to /dev/null': () => withPino(() => pino.destination({ dest: devNull, sync: true })),
  },
  goals: [
    { of: 'LogTape fingersCrossed', to: 'LogStack', atLeast: 10 },
    { of: 'pino, to nowhere', to: 'LogStack', atLeast: 2 },
    { of: 'pino, to nowhere', to: 'a bare array' },
    { of: 'pino, to /dev/null', to: 'LogStack' },
  ],
};
