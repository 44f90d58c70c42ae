import { createHold, fastifyScope, holdLogger } from '@log-message/hold';
import Fastify, { LogController, type FastifyInstance } from 'fastify';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DestinationStream, LoggerOptions } from 'pino';

type Rates = Record<string, { rate: number }>;

/** A service that logs every step of every order with pino. Only the failed orders reach the destination. */
export function orderService(
  destination: DestinationStream,
  options: LoggerOptions,
  rates: Rates = { USD: { rate: 1 } },
): FastifyInstance {
  const log = createHold();
  const app = Fastify({
    logger: { ...options, redact: ['card'], stream: destination },
    requestIdHeader: 'x-request-id',
    logController: new LogController({ requestIdLogLabel: 'requestId', disableRequestLogging: true }),
  });
  holdLogger(log, app.log);
  app.register(fastifyScope(log));

  app.post<{ Body: { order: number; card: string; currency?: string } }>('/orders', async (request) => {
    const { order, card, currency = 'USD' } = request.body;
    request.log.debug({ order }, 'order received');
    for (const item of ['lamp', 'bulb', 'cable']) request.log.debug({ order, item }, 'stock reserved');
    request.log.debug({ order, card }, 'charging the card');
    await charge(order, rates[currency]!.rate);
    request.log.debug({ order }, 'order confirmed');
    return { order };
  });
  return app;
}

/** Stands in for a payment provider that fails now and then. */
async function charge(order: number, rate: number): Promise<void> {
  await nextTurn();
  if (order % 64 === 0) throw new Error('the payment provider timed out');
  if (!(rate > 0)) throw new RangeError(`order ${order} has a rate of ${rate}`);
}
