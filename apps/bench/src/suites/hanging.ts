import { createHold, httpScope, type LogStackOptions } from '@log-message/hold';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { expectResult } from '../measure.js';
import type { Suite } from '../suite.js';

const REQUESTS = 5000;
const LINES = 150;

const heapUsed = (): number => (globalThis.gc!(), process.memoryUsage().heapUsed / 2 ** 20);

/** What the lines add to the heap, once every request has arrived. */
async function heapOfLines(options: LogStackOptions): Promise<number> {
  const log = createHold(options);
  const scope = httpScope(log);
  let open = (): void => {};
  const gate = new Promise<void>((resolve) => (open = resolve));
  const handlers: Promise<void>[] = [];
  const handle = async (): Promise<void> => {
    await gate;
    for (let step = 0; step < LINES; step++) {
      log.debug(Buffer.alloc(300, `waiting for a connection, step ${step} `).toString(), {
        step,
        pool: 'main',
      });
      await undefined;
    }
  };
  const server = createServer((req, res) => void handlers.push(scope(req, res, handle)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  for (let sent = 0; sent < REQUESTS; sent++) {
    connect((server.address() as AddressInfo).port, '127.0.0.1').write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    await once(server, 'request');
  }
  const before = heapUsed();
  open();
  expectResult((await Promise.all(handlers)).length, REQUESTS);
  return heapUsed() - before;
}

export const hanging: Suite = {
  title: 'the heap that 5,000 hanging requests hold, each with 150 lines of 300 characters',
  unit: 'MiB',
  processes: 1,
  contenders: {
    'the default bound of 64 MiB': () => heapOfLines({}),
    'no bound': () => heapOfLines({ maxTotalBytes: Infinity }),
  },
  goals: [{ of: 'the default bound of 64 MiB', atMost: 128 }],
};
