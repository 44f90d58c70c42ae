import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A server whose path says how it answers. */
export async function startStock() {
  const server = http.createServer((req, res) => {
    const [, route, rest] = req.url.split(/[/?]/);
    if (route === 'silent') return;
    if (route === 'stalls') return res.write('some');
    if (route === 'cut') return res.write('some', () => setTimeout(() => res.destroy(), 20));
    if (route === 'large') return res.end(Buffer.alloc(1 << 22));
    if (route === 'moved') return res.writeHead(302, { location: `/items/${rest}` }).end();
    res.writeHead(route === 'missing' ? 404 : 200).end(route === 'trace' ? req.headers.traceparent : 'ok');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

const text = async (body) => Buffer.concat(await body.toArray()).toString();

function withAgent(get) {
  const agent = new http.Agent({ maxSockets: 1, keepAlive: true });
  return { get: (url, signal) => get(url, { agent, signal }), close: () => agent.destroy() };
}

/** Makers of clients with one connection each. `open` gives a response whose body is not read. */
export const CLIENTS = {
  fetch: () => ({ get: async (url, signal) => (await fetch(url, { signal })).text(), open: fetch }),
  http() {
    const open = (url, options) =>
      new Promise((resolve, reject) => http.get(url, options ?? {}, resolve).on('error', reject));
    return { ...withAgent(async (url, options) => text(await open(url, options))), open };
  },
  axios: () =>
    withAgent(async (url, { agent, signal }) => {
      const options = { httpAgent: agent, signal, proxy: false, validateStatus: null };
      return (await require('axios').get(url, options)).data;
    }),
  got: () =>
    withAgent(async (url, { agent, signal }) => {
      const { got } = await import('got');
      return got(url, { agent: { http: agent }, signal, throwHttpErrors: false, retry: { limit: 0 } }).text();
    }),
};

const isNode20 = process.version.startsWith('v20.');
for (const name of ['undici-oldest', 'undici', ...(isNode20 ? [] : ['undici-newest'])]) {
  const client = (make, open, read) => (origin) => {
    const undici = require(name);
    const dispatcher = make(undici, origin);
    return {
      open: (url) => open(undici, url, { dispatcher }),
      get: async (url, signal) => read(await open(undici, url, { dispatcher, signal })),
      close: () => dispatcher.destroy(),
    };
  };
  const agent = ({ Agent }) => new Agent({ connections: 1 });
  const request = (undici, url, options) => undici.request(url, options);
  const body = (response) => response.body.text();
  CLIENTS[`${name} fetch`] = client(
    agent,
    (undici, url, options) => undici.fetch(url, options),
    (response) => response.text(),
  );
  CLIENTS[`${name} Agent`] = client(agent, request, body);
  CLIENTS[`${name} Pool`] = client(({ Pool }, origin) => new Pool(origin, { connections: 1 }), request, body);
}
