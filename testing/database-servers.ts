import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './redis-server.js';
import { hasTool } from './sandbox.js';

const VERSIONS = '/usr/lib/postgresql';
const newest = existsSync(VERSIONS) && readdirSync(VERSIONS).sort((a, b) => Number(b) - Number(a))[0];
const postgresTool = (name: string) => (newest ? join(VERSIONS, newest, 'bin', name) : name);
const MARIADB = existsSync('/usr/sbin/mariadbd') ? '/usr/sbin/mariadbd' : 'mariadbd';
const host = '127.0.0.1';

export const hasPostgres = () => hasTool(postgresTool('postgres'));
export const hasMariadb = () => hasTool(MARIADB);

/** A temporary folder, and the user to run a server in it as, since neither runs as root. */
function home() {
  const cwd = mkdtempSync(join(tmpdir(), 'log-message-'));
  if (process.getuid?.() !== 0) return { cwd };
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

async function serve(
  command: string,
  args: string[],
  options: { cwd: string },
  ready: RegExp,
  signal: NodeJS.Signals,
) {
  const child = spawn(command, args, { ...options, env: { ...process.env, LC_ALL: 'C' } });
  let log = '';
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => ready.test((log += text)) && resolve(undefined));
    child.on('exit', () => reject(new Error(`${command} did not start:\n${log}`)));
  });
  return async () => {
    if (child.kill(signal)) await once(child, 'exit');
    rmSync(options.cwd, { recursive: true, force: true });
  };
}

/** A real PostgreSQL on loopback, for one test file. `config` is for the driver. */
export async function startPostgres() {
  const options = home();
  const setUp = ['-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  await promisify(execFile)(postgresTool('initdb'), setUp, options);
  const port = await freePort();
  const args = ['-D', 'data', '-F', '-h', host, '-p', `${port}`, '-k', options.cwd];
  const stop = await serve(postgresTool('postgres'), args, options, /ready to accept/, 'SIGQUIT');
  return { config: { host, port, user: 'test', database: 'postgres' }, stop };
}

/** A real MariaDB on loopback, for one test file. It has no accounts, and so needs no slow install. */
export async function startMariadb() {
  const options = home();
  const data = join(options.cwd, 'data');
  execFileSync('mkdir', ['-p', join(data, 'test')], options);
  const port = await freePort();
  const args = [
    '--no-defaults',
    '--skip-grant-tables',
    '--innodb-log-file-size=4M',
    `--datadir=${data}`,
    `--socket=${join(options.cwd, 'socket')}`,
    `--bind-address=${host}`,
    `--port=${port}`,
  ];
  const stop = await serve(MARIADB, args, options, /ready for connections/, 'SIGKILL');
  return { config: { host, port, user: 'test', database: 'test' }, stop };
}
