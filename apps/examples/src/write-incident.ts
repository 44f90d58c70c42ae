// Prints the log of the order service, while its table of rates goes wrong.
import { setTimeout as sleep } from 'node:timers/promises';
import { orderService } from './order-service.js';

const ORDERS = 4000;
const CURRENCIES = [
  'USD',
  'EUR',
  'USD',
  'GBP',
  'EUR',
  'USD',
  'USD',
  'CHF',
  'USD',
  'EUR',
  'GBP',
  'USD',
  'EUR',
];

const rates = Object.fromEntries(CURRENCIES.map((currency) => [currency, { rate: 1 }]));
const app = orderService(process.stdout, { base: { name: 'shop' } }, rates);
app.addHook('preHandler', async (request) => {
  request.log.info({ currency: (request.body as { currency: string }).currency }, 'order placed');
});

for (let order = 1; order <= ORDERS; order++) {
  rates.CHF!.rate = order > ORDERS * 0.25 && order < ORDERS * 0.35 ? 0 : 1;
  if (order === ORDERS * 0.8) delete rates.EUR;
  const payload = { order, card: '4242 4242 4242 4242', currency: CURRENCIES[order % CURRENCIES.length] };
  await app.inject({
    method: 'POST',
    url: '/orders',
    headers: { 'x-request-id': `order-${order}` },
    payload,
  });
  await sleep(Math.random() * 8);
}
