import { MessageStore } from '@log-message/core';
import { LogStack, type LogStackOptions } from '@log-message/stack';
import { AsyncLocalStorage } from 'node:async_hooks';
import { devNull } from 'node:os';
import pino from 'pino';
import { expectResult, timeWarm } from '../measure.js';
import { logOtherShapes, SHAPES } from '../sample-fields.js';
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

type Shape = keyof typeof SHAPES;
const requestsFor = (shape: Shape): number => (shape === '25 rows' ? 2000 : 10_000);

function withPino(
  shape: Shape,
  destination: () => pino.DestinationStream = () => ({ write() {} }),
): Promise<number> {
  const logger = pino({ level: 'debug' }, destination());
  expectResult(logger.isLevelEnabled('debug'), true);
  logOtherShapes((fields) => logger.debug(fields, 'other'));
  const fieldsOf = SHAPES[shape];
  return microseconds(requestsFor(shape), async (requestId) => {
    const log = logger.child({ requestId });
    for (let step = 0; step < MESSAGES; step++) log.debug(fieldsOf(step), 'step done');
  });
}

async function withLogStack(shape: Shape, options?: LogStackOptions): Promise<number> {
  let sent = 0;
  const log = new LogStack(() => sent++, { throwOn: 'error', ...options });
  logOtherShapes((fields) => log.scope(() => log.debug('other', fields)));
  const fieldsOf = SHAPES[shape];
  const handle = async (): Promise<void> => {
    for (let step = 0; step < MESSAGES; step++) log.debug('step done', fieldsOf(step));
  };
  const figure = await microseconds(requestsFor(shape), (requestId) => log.scope(handle, { requestId }));
  await log.scope(() => handle().then(() => log.error('failed')));
  expectResult(sent, MESSAGES + 1);
  return figure;
}

function withStore(shape: Shape): Promise<number> {
  const store = new MessageStore({ private: true, traceDepth: 0, maxItems: 100 });
  logOtherShapes((data) => store.store({ message: 'other', data }));
  const fieldsOf = SHAPES[shape];
  return microseconds(requestsFor(shape), async () => {
    for (let step = 0; step < MESSAGES; step++) store.store({ message: 'step done', data: fieldsOf(step) });
  });
}

const ALL_SHAPES = Object.keys(SHAPES) as Shape[];

export const request: Suite = {
  title: 'a request that succeeds: one scope and 20 debug messages, after many other shapes of fields',
  unit: 'µs',
  processes: 5,
  contenders: {
    ...Object.fromEntries(
      ALL_SHAPES.flatMap((shape) => [
        [`LogStack, ${shape}`, () => withLogStack(shape)],
        [`MessageStore, ${shape}`, () => withStore(shape)],
        [`pino, ${shape}`, () => withPino(shape)],
      ]),
    ),
    'LogStack, nested, snapshot': () => withLogStack('nested', { snapshot: true }),
    'LogStack, nested, redact that finds nothing': () =>
      withLogStack('nested', { redact: ['user.password', 'token'] }),
    'LogStack, nested, redact at any depth that masks': () =>
      withLogStack('nested', { redact: ['**.price'] }),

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

    'pino to /dev/null, flat': () => withPino('flat', () => pino.destination({ dest: devNull, sync: true })),
  },
  goals: [
    ...ALL_SHAPES.flatMap((shape) => [
      { of: `pino, ${shape}`, to: `LogStack, ${shape}`, atLeast: shape === 'flat' ? 2 : 1.5 },
      { of: `pino, ${shape}`, to: `MessageStore, ${shape}` },
    ]),
    { of: 'pino, nested', to: 'LogStack, nested, snapshot' },
    { of: 'pino, nested', to: 'LogStack, nested, redact that finds nothing' },
    { of: 'pino, nested', to: 'LogStack, nested, redact at any depth that masks' },
    { of: 'LogTape fingersCrossed', to: 'LogStack, flat', atLeast: 10 },
    { of: 'pino to /dev/null, flat', to: 'LogStack, flat' },
    { of: 'a bare array', to: 'LogStack, flat' },
  ],
};
