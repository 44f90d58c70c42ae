import { MessageStore } from '@log-message/core';
import { readJournal } from '@log-message/journal';
import bunyan from 'bunyan';
import { Console } from 'node:console';
import { Readable } from 'node:stream';
import pino from 'pino';
import { expect, it } from 'vitest';
import winston from 'winston';
import { forwardTo, toBunyan, toConsole, toPino, toWinston } from './index.js';
import { lineStream } from './testing/real-loggers.js';

it.each([
  ['pino', (stream) => toPino(pino({ name: 'app' }, stream))],
  ['bunyan', (stream) => toBunyan(bunyan.createLogger({ name: 'app', stream }))],
  [
    'winston',
    (stream) => toWinston(winston.createLogger({ transports: [new winston.transports.Stream({ stream })] })),
  ],
  ['the console', (stream) => toConsole(new Console(stream))],
])('what forwardTo sent to %s reads back whole', async (name, target) => {
  const { stream, lines } = lineStream();
  const store = new MessageStore({ private: true });
  store.subscribe(forwardTo(target(stream)));
  const error = Object.assign(new Error('declined'), { code: 'E_CARD' });
  const isText = name === 'the console';
  const data = isText ? { n: 1 } : { n: 1, tag: 'mine' };
  const { time, location } = store.store({ message: 'lost', tag: 'DB', level: 'info', data, error });

  const items = [];
  for await (const item of readJournal(Readable.from(lines), { tag: 'DB' })) items.push(item);
  expect(items).toMatchObject([
    { level: 'info', time, data, location, error: { message: 'declined', code: 'E_CARD' } },
  ]);
  expect(items[0].message).toBe(isText ? lines[0].trimEnd() : 'lost');
});
