import { describeValue } from '@log-message/base/internal';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';

interface Reply {
  readonly type: string;
  readonly body: string | AsyncIterable<string>;
  readonly filename?: string;
}

export interface Route {
  /** It holds nothing of the log, so it needs no token. */
  readonly open?: boolean;
  reply(params: URLSearchParams): Reply | Promise<Reply>;
}

export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const HOST = '127.0.0.1';
const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

/** Serves the routes on loopback, and gives the address with its token. */
export async function serve(routes: ReadonlyMap<string, Route>, port: number): Promise<string> {
  const token = randomBytes(16).toString('hex');

  function replyTo({ method, url = '', headers, socket }: IncomingMessage): Reply | Promise<Reply> {
    // Any other name is another site's, which has pointed it at this machine.
    const hosts = [HOST, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
    if (!hosts.includes(headers.host ?? ''))
      throw new Refusal(403, 'This is not the host that logmsg view printed.');
    const [path = '', query] = url.split(/\?(.*)/s);
    const params = new URLSearchParams(query);
    const route = routes.get(path);
    const given = Buffer.from(params.get('token') ?? '');
    if (!route?.open && !(given.length === token.length && timingSafeEqual(given, Buffer.from(token))))
      throw new Refusal(403, 'Open the whole address that logmsg view printed, with its token.');
    if (!route) throw new Refusal(404, 'There is no such page.');
    if (method !== 'GET' && method !== 'HEAD') throw new Refusal(405, 'Nothing can be changed here.');
    return route.reply(params);
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    let status = 200;
    let reply: Reply;
    try {
      reply = await replyTo(request);
    } catch (error) {
      [status, reply] = [
        error instanceof Refusal ? error.status : 500,
        { type: 'text/plain', body: describeValue(error) },
      ];
    }
    const { type, body, filename } = reply;
    if (filename) response.setHeader('content-disposition', `attachment; filename="${filename}"`);
    response.writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` });
    if (typeof body === 'string') response.end(body);
    // A failure breaks the connection, so the browser can't take half a download for a whole one.
    else await pipeline(body, response).catch(() => {});
  }

  const server = createServer((request, response) => void respond(request, response)).listen(port, HOST);
  await once(server, 'listening');
  return `http://${HOST}:${(server.address() as AddressInfo).port}/?token=${token}`;
}
