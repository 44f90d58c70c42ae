import { once } from 'node:events';
import { connect as dial, createServer } from 'node:net';
import { expect } from 'vitest';
import { afterTest } from '../../../../testing/sandbox.js';
import { RedisStore } from '../index.js';

export async function connect(url, options) {
  const store = await RedisStore.connect(url, options);
  afterTest(() => store.close().catch(() => {}));
  return store;
}

export const messages = (items) => items.map((item) => item.message);

/** Stands for a managed Redis's name: new connections go to `port`, and old ones stay where they are. */
export async function endpoint(port) {
  const sockets = new Set();
  const name = { port, url: '', cut: () => sockets.forEach((socket) => socket.destroy()) };
  const server = createServer((client) => {
    const upstream = dial(name.port, '127.0.0.1');
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from.on('error', () => {}).on('close', () => (sockets.delete(from), to.destroy())));
      from.pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => (name.cut(), server.close()));
  return Object.assign(name, { url: `redis://127.0.0.1:${server.address().port}` });
}

export async function follow(replica, primary) {
  replica.cli('REPLICAOF', '127.0.0.1', primary.port);
  await expect
    .poll(() => replica.cli('INFO', 'replication'), { timeout: 20_000 })
    .toContain('master_link_status:up');
}

export const quickSync = (port) => ['--port', port, '--repl-diskless-sync-delay', '0'];
