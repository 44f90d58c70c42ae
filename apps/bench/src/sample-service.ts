import { createHold, fastifyScope, holdLogger, holdPino, LogStack } from '@log-message/hold';
import { toPino } from '@log-message/targets';
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import pino from 'pino';
import { loadOf } from './load-of.js';
import { expectResult } from './measure.js';
import { urlIn } from './redis-server.js';
import { logOtherShapes, SHAPES } from './sample-fields.js';

const MESSAGES = 10;
const LINGER_MS = 2000;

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

function held(file: pino.DestinationStream, log: LogStack): Service {
  const service = withLevel('info', file);
  holdLogger(log, service.app.log);
  return inScopes(service, log);
}

const SERVICES = {
  'pino at info': (file) => withLevel('info', file),
  'pino at debug': (file) => withLevel('debug', file),
  holdLogger: (file) => held(file, createHold()),
  // The suite has loaded it before this file.
  register: (file) => withLevel('info', file),
  async shareFailures(file, dir) {
    // So that it reaches a steady state within the warm-up, and never meets the bound.
    const log = createHold({ traces: 'accept', maxTotalBytes: Infinity });
    await (await import('@log-message/redis')).shareFailures(log, urlIn(dir), { lingerMs: LINGER_MS });
    return held(file, log);
  },
  holdPino(file) {
    const log = createHold();
    return inScopes(withLevel('debug', holdPino(log, file)), log);
  },
  LogStack(file) {
    const { app } = withLevel('info', file);
    const log = new LogStack(toPino(app.log), { passFrom: 'info', throwOn: 'error' });
    return inScopes({ app, debug: (_, fields) => log.debug('step done', fields) }, log);
  },
} satisfies Record<string, (file: pino.DestinationStream, dir: string) => Service | Promise<Service>>;

export type ServiceName = keyof typeof SERVICES;

/** Each request waits for `work` once. Gives the function that sends so many requests, from another process. */
export async function startService(
  name: ServiceName,
  dir: string,
  work: () => Promise<unknown> = nextTurn,
  calls = MESSAGES,
): Promise<(requests: number) => Promise<void>> {
  const dest = join(dir, `${process.pid}.log`);
  const make: (file: pino.DestinationStream, dir: string) => Service | Promise<Service> = SERVICES[name];
  const { app, debug } = await make(pino.destination({ dest, sync: true }), dir);
  logOtherShapes((fields) => debug(app, fields));
  app.get('/:outcome', async (request, reply) => {
    for (let step = 0; step < MESSAGES; step++) {
      if (step < calls) debug(request, (step % 2 ? SHAPES.nested : SHAPES.flat)(step));
      if (step === 4) await work();
    }
    return reply.code(request.url === '/ok' ? 200 : 500).send({ done: true });
  });
  const address = await app.listen({ host: '127.0.0.1', port: 0 });

  await (await fetch(`${address}/fail`)).text();
  await nextTurn();
  const told = readFileSync(dest, 'utf8').match(/"(reqId|requestId)".*step done/g)?.length ?? 0;
  expectResult(told, name === 'pino at info' ? 0 : calls);
  return loadOf(`${address}/ok`);
}
