import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { freePort } from '../redis-server.js';
import { afterTest } from '../sandbox.js';

export const VERDACCIO = 'verdaccio@6.8.0';

// Its own defaults have an uplink to the public registry, and an audit that goes there too.
const CONFIG = {
  storage: './storage',
  uplinks: {},
  packages: { '**': { access: '$all', publish: '$all' } },
  middlewares: { audit: { enabled: false } },
  web: { enable: false },
  auth: { htpasswd: { file: './htpasswd' } },
  log: { type: 'stdout', format: 'json', level: 'http' },
};

/** Runs the Verdaccio that is installed in `dir`, on loopback, until the test ends. */
export async function startVerdaccio(dir, { node = process.execPath, flags = [], env = {} } = {}) {
  writeFileSync(join(dir, 'config.yaml'), JSON.stringify(CONFIG));
  const host = `127.0.0.1:${await freePort()}`;
  const args = [
    ...flags,
    'node_modules/verdaccio/bin/verdaccio',
    '--config',
    'config.yaml',
    '--listen',
    host,
  ];
  const child = spawn(node, args, { cwd: dir, env: { ...process.env, ...env } });
  const exited = once(child, 'close');
  afterTest(() => (child.kill(), exited));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  const url = `http://${host}`;
  await vi.waitFor(async () => (await fetch(`${url}/-/ping`)).text(), { timeout: 60_000, interval: 200 });
  return { url, output };
}
