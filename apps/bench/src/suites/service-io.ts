import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cpuOf, loadOf } from '../load-of.js';
import { expectResult } from '../measure.js';
import { startPostgres } from '../postgres-server.js';
import type { Suite, Turn } from '../suite.js';

// Each contender must come before the libraries that it patches.
const require = createRequire(import.meta.url);
const WARM_UP = 5000;
const TURN = 1000;
const TABLES = `
  create table users as select n as id, 'user ' || n as name, 'EUR' as currency from generate_series(1, 100) n;
  create table orders as select n as id, n % 100 + 1 as user_id, n * 1.5 as total from generate_series(1, 300) n`;

async function prepare(dir: string): Promise<() => unknown> {
  const postgres = await startPostgres(dir);
  const client = new (require('pg') as typeof import('pg')).Client(postgres.url);
  await client.connect();
  await client.query(TABLES);
  await client.end();
  const stock = createServer((_, res) => res.end('{"left":3}')).listen(0, '127.0.0.1');
  await once(stock, 'listening');
  const addresses = [postgres.url, `http://127.0.0.1:${(stock.address() as AddressInfo).port}`];
  writeFileSync(join(dir, 'addresses'), addresses.join(' '));
  return () => {
    stock.close().closeAllConnections();
    postgres.stop();
  };
}

/** `operations` is how many of them the story of a failed request must have. */
async function cpuPerRequest(dir: string, operations: number): Promise<Turn> {
  const [connectionString, stock] = readFileSync(join(dir, 'addresses'), 'utf8').split(' ');
  const pino = require('pino') as typeof import('pino');
  const dest = join(dir, `${process.pid}.log`);
  const logger = pino(pino.destination({ dest, sync: true }));
  const pool = new (require('pg') as typeof import('pg')).Pool({ connectionString, idleTimeoutMillis: 0 });
  const app = (require('express') as typeof import('express'))();
  let count = 0;
  app.get('/:status', async (req, res) => {
    const id = (count++ % 100) + 1;
    const user = await pool.query('select id, name, currency from users where id = $1', [id]);
    const orders = await pool.query('select id, total from orders where user_id = $1 order by id', [id]);
    const item: unknown = await (await fetch(`${stock}/items/${id}`)).json();
    logger.info({ id }, 'answered');
    res.status(Number(req.params.status)).json({ user: user.rows[0], orders: orders.rows, item });
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  await (await fetch(`${url}/500`)).text();
  await sleep(50);
  expectResult(
    readFileSync(dest, 'utf8').match(/"(rows|status)":\d+,"durationMs"/g)?.length ?? 0,
    operations,
  );
  const send = loadOf(`${url}/200`);
  await send(WARM_UP);
  return () => cpuOf(send, TURN);
}

async function underTheFlag(dir: string, io: boolean): Promise<Turn> {
  process.env.LOG_HOLD_IO = String(io);
  await import('@log-message/hold/register');
  return cpuPerRequest(dir, io ? 3 : 0);
}

export const serviceWithIo: Suite = {
  title: "an Express server's CPU time for each request, with two PostgreSQL queries and one fetch",
  unit: 'µs',
  processes: 4,
  turns: 5,
  needs: ['pg_config'],
  prepare,
  contenders: {
    plain: (dir) => cpuPerRequest(dir, 0),
    register: (dir) => underTheFlag(dir, true),
    'register with no I/O': (dir) => underTheFlag(dir, false),
    'Sentry with errors only'(dir) {
      const transport = (): object => ({ send: async () => ({}), flush: async () => true });
      const sentry = require('@sentry/node') as { init(options: object): void };
      sentry.init({ dsn: 'http://key@127.0.0.1/1', transport, sendClientReports: false });
      return cpuPerRequest(dir, 0);
    },
  },
  goals: [
    { of: 'register', to: 'plain', atMost: 1.2 },
    { of: 'register with no I/O', to: 'plain' },
    { of: 'Sentry with errors only', to: 'plain' },
  ],
};
