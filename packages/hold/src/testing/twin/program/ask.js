import { request } from 'node:http';
import { text } from 'node:stream/consumers';

/** Sends one request, on a connection of its own. `answer` is all that the client gets. */
export function ask(server, id) {
  const headers = { host: 'shop.test', 'x-request-id': id, 'content-type': 'application/octet-stream' };
  const { port } = server.address();
  const client = request({ host: '127.0.0.1', port, method: 'POST', path: `/${id}`, headers, agent: false });
  const answer = new Promise((resolve) => {
    client.on('error', ({ code }) => resolve({ code }));
    client.on('response', async (res) => {
      const { date, ...headers } = res.headers;
      resolve({ status: res.statusCode, headers, body: await text(res) });
    });
  });
  // One write with the headers, so that the body never arrives later in one twin than in the other.
  client.end('two apples');
  return { answer, leave: () => client.destroy() };
}
