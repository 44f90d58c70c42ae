import { orderService } from './order-service.js';

const REQUESTS = 200;

/** Starts the order service on loopback, sends it requests, and shows what reached pino. */
export async function tourOfTheService(): Promise<void> {
  const lines: string[] = [];
  let logged = 0;
  const app = orderService(
    { write: (line) => lines.push(line.trimEnd()) },
    {
      base: null,
      serializers: { err: (error: Error) => error.message },
      mixin: () => (logged++, {}),
    },
  );
  const address = await app.listen({ host: '127.0.0.1', port: 0 });
  const orders = Array.from({ length: REQUESTS }, (_, index) => index + 1);
  const statuses = await Promise.all(orders.map((order) => placeOrder(address, order))).finally(() =>
    app.close(),
  );

  const failed = orders.filter((_, index) => statuses[index]! >= 500);
  console.log(
    `Sent ${REQUESTS} requests to a Fastify service, and ${failed.length} failed. What pino got for order ${failed[0]}:`,
  );
  for (const line of lines) if (line.includes(`"requestId":"order-${failed[0]}"`)) console.log(`  ${line}`);
  console.log(`Logged ${logged} messages and wrote ${lines.length}: ${logged - lines.length} lines saved\n`);
}

async function placeOrder(address: string, order: number): Promise<number> {
  const response = await fetch(`${address}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-request-id': `order-${order}` },
    body: JSON.stringify({ order, card: '4242 4242 4242 4242' }),
  });
  await response.arrayBuffer();
  return response.status;
}
