import { once } from 'node:events';
import { Writable } from 'node:stream';

export async function open({ require, store }) {
  // OpenTelemetry patches node:http when that is required.
  const http = require('node:http');
  const { CLIENTS, startStock } = await import('../http-clients.js');
  const { url, close } = await startStock();
  const scenarios = {
    async 'no listener'(see) {
      const request = http.get(`${url}/items/1`);
      see(request.eventNames());
      await once(request, 'close');
    },
    async events(see) {
      const request = http.get(`${url}/cut`, (response) => {
        for (const event of ['data', 'aborted', 'error', 'end'])
          response.on(event, () => see([event, store()]));
      });
      await once(request, 'close');
    },
    async stream(see) {
      const client = new (require('undici').Client)(url);
      await client.stream({ method: 'GET', path: '/items/1' }, ({ statusCode }) => {
        see([statusCode, store()]);
        return new Writable({ write: (_chunk, _encoding, done) => done() });
      });
      await client.close();
    },
  };
  for (const [name, make] of Object.entries(CLIENTS))
    scenarios[name] = async (see) => {
      const client = make(url);
      for (const path of ['/missing', '/cut'])
        see([await client.get(url + path).catch((error) => [error.message, error.code]), store()]);
      await client.close?.();
    };
  return { scenarios, close };
}
