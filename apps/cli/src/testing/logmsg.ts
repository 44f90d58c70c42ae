import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterTest } from '../../../../testing/sandbox.js';

export const MAIN = join(import.meta.dirname, '../../dist/main.js');

/** Runs a shell line in which `logmsg` is the built command. */
export function shell(cwd, line) {
  const { stdout, stderr, status } = spawnSync(
    'bash',
    ['-o', 'pipefail', '-c', `logmsg() { node ${MAIN} "$@"; }; ${line}`],
    { cwd, encoding: 'utf8' },
  );
  return { stdout, stderr, status };
}

/** Starts the command, and gives a function that returns its output so far. */
export function running(cwd, ...args) {
  const child = spawn('node', [MAIN, ...args], { cwd });
  afterTest(() => void child.kill());
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  return () => output;
}
