// An ordinary service, which imports nothing of log-message. It answers two requests and ends.
import express from 'express';
import type { AddressInfo } from 'node:net';
import pino from 'pino';

const logger = pino({ base: null, timestamp: false, serializers: { err: (error: Error) => error.message } });
const RATES: Record<string, { rate: number }> = { USD: { rate: 1 } };

const app = express().set('env', 'test');
app.get('/price/:currency', (req, res) => {
  const { currency } = req.params;
  logger.debug({ currency, known: Object.keys(RATES) }, 'looking up the rate');
  res.json({ price: 19 * RATES[currency]!.rate });
});
app.use((error: Error, req: express.Request, res: express.Response, next: express.NextFunction) => {
  if (res.headersSent) return next(error);
  logger.error(`${req.path} failed`);
  res.sendStatus(500);
});

const server = app.listen(0, '127.0.0.1', async () => {
  const { port } = server.address() as AddressInfo;
  for (const currency of ['USD', 'EUR']) {
    const headers = { 'x-request-id': `price-${currency}` };
    await (await fetch(`http://127.0.0.1:${port}/price/${currency}`, { headers })).text();
  }
  server.close();
});
