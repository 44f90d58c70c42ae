import { orderService, type Log } from '@log-message/examples/order-service';
import { LogStack } from '@log-message/stack';
import { toPino } from '@log-message/targets';
import autocannon from 'autocannon';
import { join } from 'node:path';
import pino from 'pino';
import { expectResult } from '../measure.js';
import type { Suite } from '../suite.js';

function serving(createLog: (logger: pino.Logger) => Log): (dir: string) => Promise<number> {
  return async (dir) => {
    const app = orderService(
      createLog(pino({ level: 'debug' }, pino.destination({ dest: join(dir, 'service.log'), sync: true }))),
    );
    const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/orders`;
    const order = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"order":1,"card":"4242"}',
    } as const;
    // The load comes from a worker thread, so it runs on the other core.
    const load = (duration: number): Promise<autocannon.Result> =>
      autocannon({ url, ...order, connections: 20, duration, workers: 1 });
    await load(2);
    const { requests, non2xx, errors } = await load(4);
    expectResult(non2xx + errors, 0);
    return requests.average;
  };
}

export const service: Suite = {
  title: 'the example service, with six debug messages for each request (higher is better)',
  unit: 'requests/s',
  contenders: {
    'no logging': serving(() => ({ debug() {}, error() {} })),
    holding: serving((logger) => new LogStack(toPino(logger), { throwOn: 'error' })),
    'pino at debug, to a file': serving((logger) => ({
      debug: (text, fields) => logger.debug(fields, String(text)),
      error: (text, fields) => logger.error(fields, String(text)),
    })),
  },
  goals: [
    { of: 'holding', to: 'no logging' },
    { of: 'holding', to: 'pino at debug, to a file' },
  ],
};
