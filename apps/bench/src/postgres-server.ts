import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from './free-port.js';

const output = (command: string, ...args: string[]): string =>
  execFileSync(command, args, { encoding: 'utf8' }).trim();

/** A PostgreSQL of its own, with its data in the folder. */
export async function startPostgres(dir: string): Promise<{ url: string; stop(): unknown }> {
  const [data, port, bin] = [join(dir, 'postgres'), await freePort(), output('pg_config', '--bindir')];
  mkdirSync(data);
  // It refuses to run as root.
  const user =
    process.getuid?.() === 0
      ? { uid: +output('id', '-u', 'postgres'), gid: +output('id', '-g', 'postgres') }
      : undefined;
  if (user) {
    chmodSync(dir, 0o755);
    chownSync(data, user.uid, user.gid);
  }
  const run = (program: string, ...args: string[]): unknown =>
    execFileSync(join(bin, program), ['-D', data, ...args], { ...user, cwd: data, stdio: 'ignore' });
  run('initdb', '--auth=trust', '--username=bench', '--no-sync');
  run('pg_ctl', '-o', `-h 127.0.0.1 -p ${port} -k ${data} -F`, 'start');
  return {
    url: `postgres://bench@127.0.0.1:${port}/postgres`,
    stop: () => run('pg_ctl', '-m', 'immediate', 'stop'),
  };
}
