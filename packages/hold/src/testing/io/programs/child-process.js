import { exec, execFile, execFileSync, execSync, fork, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { execa, execaSync } from 'execa';

export function open({ store }) {
  const scenarios = {
    async spawn(see) {
      const child = spawn('echo', ['hello', 'secret']);
      see(child.eventNames());
      return new Promise((done) => child.on('close', (...args) => done([...args, store()])));
    },
    exec: () => promisify(exec)('TOKEN=secret echo hello'),
    execFile: () => promisify(execFile)('false'),
    fork: () => once(fork('', { execArgv: ['-e', 'process.exit(4)'] }), 'exit'),
    signal() {
      const child = spawn('sleep', ['30']);
      child.kill();
      return once(child, 'exit');
    },
    async crash() {
      spawn('/no/such-program');
      return (await once(process, 'uncaughtException'))[0].message;
    },
    spawnSync: () => [spawnSync.name, spawnSync('/no/such-program').error.code],
    execSync: () => execSync('ls /no/secret', { stdio: 'pipe' }),
    execFileSync: () => execFileSync('echo', ['hello'], { encoding: 'utf8' }),
    refused: () => spawnSync(7),
    execa: async () => [(await execa`echo one`).stdout, execaSync`printf two`.stdout],
  };
  return { scenarios };
}
