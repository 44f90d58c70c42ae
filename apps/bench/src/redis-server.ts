import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';

export const urlIn = (dir: string): string => readFileSync(join(dir, 'url'), 'utf8');

/** Leaves its address in the folder. Returns the function that stops it. */
export async function startRedis(dir: string): Promise<() => unknown> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const server = spawn('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--dir',
    dir,
  ]);
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /ready to accept/i.test(text) && resolve(undefined));
    server.on('exit', () => reject(new Error('redis-server did not start')));
  });
  writeFileSync(join(dir, 'url'), `redis://127.0.0.1:${port}`);
  return () => server.kill();
}
