import { httpScope, LogStack } from '@log-message/stack';
import Fastify, { type FastifyInstance } from 'fastify';
import { setImmediate as nextTurn } from 'node:timers/promises';

/** The two methods that the service logs with. */
export type Log = Pick<LogStack, 'debug' | 'error'>;

/** A service that logs every step of every order. With a `LogStack`, only failed orders reach the logger. */
export function orderService(log: Log): FastifyInstance {
  const app = Fastify();
  if (log instanceof LogStack) {
    const scope = httpScope(log);
    app.addHook('onRequest', (request, reply, done) => scope(request.raw, reply.raw, done));
  }

  app.addHook('onError', async (_request, _reply, err) => log.error('order failed', { err }));

  app.post<{ Body: { order: number; card: string } }>('/orders', async ({ body: { order, card } }) => {
    log.debug('order received', { order });
    for (const item of ['lamp', 'bulb', 'cable']) log.debug('stock reserved', { order, item });
    log.debug('charging the card', { order, card });
    await charge(order);
    log.debug('order confirmed', { order });
    return { order };
  });
  return app;
}

/** Stands in for a payment provider that fails now and then. */
async function charge(order: number): Promise<void> {
  await nextTurn();
  if (order % 64 === 0) throw new Error('the payment provider timed out');
}
