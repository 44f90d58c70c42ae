import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { freePort } from '../redis-server.js';
import { afterTest, folder } from '../sandbox.js';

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
  // To files, as a test that waits for a command would let a pipe fill up.
  const logs = folder();
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) => join(logs, name));
  const stdio = ['ignore', openSync(stdout, 'w'), openSync(stderr, 'w')];
  const child = spawn(node, args, { cwd: dir, stdio, env: { ...process.env, ...env } });
  const exited = once(child, 'close');
  afterTest(() => (child.kill(), exited));
  const output = {
    get stdout() {
      return readFileSync(stdout, 'utf8');
    },
    get stderr() {
      return readFileSync(stderr, 'utf8');
    },
  };
  const url = `http://${host}`;
  await vi.waitFor(async () => (await fetch(`${url}/-/ping`)).text(), { timeout: 60_000, interval: 200 });
  return { url, output };
}
