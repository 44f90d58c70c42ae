import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect as dial, createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from 'vitest';
import { freePort, startRedis } from '../../../../testing/redis-server.js';
import { afterTest, folder } from '../../../../testing/sandbox.js';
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

export async function startSentinel(primary, more = '') {
  const port = await freePort();
  const config = `bind 127.0.0.1\nport ${port}\nsentinel monitor main 127.0.0.1 ${primary.port} 1\nsentinel down-after-milliseconds main 500\n${more}\n`;
  const dir = folder({ 'sentinel.conf': config });
  const child = spawn('redis-server', [join(dir, 'sentinel.conf'), '--sentinel'], { cwd: dir });
  afterTest(() => child.kill('SIGKILL') && once(child, 'exit'));
  const sentinel = { port, log: '' };
  child.stdout.on('data', (text) => (sentinel.log += text));
  await expect.poll(() => sentinel.log, { timeout: 20_000 }).toContain('+monitor');
  return sentinel;
}

export async function startTlsRedis(password) {
  const dir = folder();
  const [cert, key] = [join(dir, 'cert'), join(dir, 'key')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const { port } = await startRedis((port) => [
    ...['--port', 0, '--tls-port', port, '--tls-cert-file', cert, '--tls-key-file', key],
    ...['--tls-auth-clients', 'no', '--requirepass', password],
  ]);
  return { port, tls: { ca: readFileSync(cert, 'utf8') } };
}
