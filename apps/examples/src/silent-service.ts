// An ordinary service with no log call, which imports nothing of log-message. It answers two requests and ends.
import express from 'express';
import type { AddressInfo } from 'node:net';
import { startStock } from './stock.js';

const stock = await startStock();
const get = async <Answer>(path: string): Promise<Answer> => (await fetch(stock.url + path)).json() as Answer;

const app = express().set('env', 'test');
app.get('/orders/:id/total', async (req, res) => {
  const order = await get<{ item: number }>(`/orders/${req.params.id}`);
  const item = await get<{ price: { cents: number } }>(`/items/${order.item}`);
  res.json({ total: item.price.cents });
});

const server = app.listen(0, '127.0.0.1', async () => {
  const { port } = server.address() as AddressInfo;
  for (const order of [41, 42]) {
    const headers = { 'x-request-id': `order-${order}` };
    await (await fetch(`http://127.0.0.1:${port}/orders/${order}/total`, { headers })).text();
  }
  server.close();
  stock.close();
});
