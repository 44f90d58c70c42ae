import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from './free-port.js';

export const urlIn = (dir: string): string => readFileSync(join(dir, 'url'), 'utf8');

/** Leaves its address in the folder. Returns the function that stops it. */
export async function startRedis(dir: string): Promise<() => unknown> {
  const port = await freePort();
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
