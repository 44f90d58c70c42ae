import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const RECORDS: Record<string, object> = {
  '/orders/41': { item: 6 },
  '/orders/42': { item: 7 },
  '/items/6': { price: { cents: 1900 } },
};

/** Another team's service, for the examples to call. Item 7 has been withdrawn. */
export async function startStock(): Promise<{ url: string; close(): void }> {
  const server = createServer(({ url = '' }, res) =>
    res.writeHead(url in RECORDS ? 200 : 404).end(JSON.stringify(RECORDS[url] ?? { error: 'not found' })),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close(),
  };
}
