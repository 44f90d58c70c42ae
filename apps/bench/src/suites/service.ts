import { createHold, fastifyScope, holdPino, LogStack } from '@log-message/hold';
import { toPino } from '@log-message/targets';
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { promisify } from 'node:util';
import pino from 'pino';
import { expectResult } from '../measure.js';
import { logOtherShapes, SHAPES } from '../sample-fields.js';
import type { Suite } from '../suite.js';

const AUTOCANNON = createRequire(import.meta.url).resolve('autocannon/autocannon.js');
const MESSAGES = 10;

interface Service {
  readonly app: FastifyInstance;
  debug(request: Pick<FastifyRequest, 'log'>, fields: object): void;
}

const withLevel = (level: string, stream: pino.DestinationStream): Service => ({
  app: Fastify({ logger: { level, stream } }),
  debug: (request, fields) => request.log.debug(fields, 'step done'),
});

function inScopes(service: Service, log: LogStack): Service {
  service.app.register(fastifyScope(log));
  return service;
}

const SERVICES = {
  'pino at info': (file) => withLevel('info', file),
  'pino at debug': (file) => withLevel('debug', file),
  holdPino(file) {
    const log = createHold();
    return inScopes(withLevel('debug', holdPino(log, file)), log);
  },
  LogStack(file) {
    const { app } = withLevel('info', file);
    const log = new LogStack(toPino(app.log), { passFrom: 'info', throwOn: 'error' });
    return inScopes({ app, debug: (_, fields) => log.debug('step done', fields) }, log);
  },
} satisfies Record<string, (file: pino.DestinationStream) => Service>;

/** Gives the function that sends so many requests, from another process. */
async function start(name: keyof typeof SERVICES, dir: string): Promise<(requests: number) => Promise<void>> {
  const dest = join(dir, `${process.pid}.log`);
  const { app, debug } = SERVICES[name](pino.destination({ dest, sync: true }));
  logOtherShapes((fields) => debug(app, fields));
  app.get('/:outcome', async (request, reply) => {
    for (let step = 0; step < MESSAGES; step++) {
      debug(request, (step % 2 ? SHAPES.nested : SHAPES.flat)(step));
      if (step === 4) await nextTurn();
    }
    return reply.code(request.url === '/ok' ? 200 : 500).send({ done: true });
  });
  const address = await app.listen({ host: '127.0.0.1', port: 0 });

  await (await fetch(`${address}/fail`)).text();
  await nextTurn();
  const told = readFileSync(dest, 'utf8').match(/"(reqId|requestId)".*step done/g)?.length ?? 0;
  expectResult(told, name === 'pino at info' ? 0 : MESSAGES);
  return async (requests) => {
    const flags = ['--json', '--connections', '20', '--amount', String(requests), `${address}/ok`];
    const { stdout } = await promisify(execFile)(process.execPath, [AUTOCANNON, ...flags]);
    expectResult((JSON.parse(stdout) as Record<string, number>)['2xx'], requests);
  };
}

async function cpuPerRequest(name: keyof typeof SERVICES, dir: string): Promise<number> {
  const send = await start(name, dir);
  await send(20_000);
  const before = process.cpuUsage();
  await send(40_000);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 40_000;
}

export const service: Suite = {
  title:
    "a Fastify server's CPU time for each request, with ten debug calls of which half have nested fields",
  unit: 'µs',
  contenders: Object.fromEntries(
    Object.keys(SERVICES).map((name) => [
      name,
      (dir: string) => cpuPerRequest(name as keyof typeof SERVICES, dir),
    ]),
  ),
  goals: [
    { of: 'holdPino', to: 'pino at info', atMost: 1.5 },
    { of: 'LogStack', to: 'pino at info', atMost: 1.3 },
    { of: 'pino at debug', to: 'pino at info' },
  ],
};

export const serviceHeap: Suite = {
  title: "how much that server's heap grows over a million requests",
  unit: 'kB',
  processes: 1,
  contenders: {
    async holdPino(dir) {
      const heapUsed = (): number => (globalThis.gc!(), process.memoryUsage().heapUsed / 1000);
      const send = await start('holdPino', dir);
      await send(50_000);
      const before = heapUsed();
      await send(1_000_000);
      return Math.max(0, heapUsed() - before);
    },
  },
  goals: [{ of: 'holdPino', atMost: 1000 }],
};
