import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterTest, folder } from './sandbox.js';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A real Redis on loopback, for one test. It can be killed and started again on the same data. */
export async function startRedis(flags = (port) => ['--port', port]) {
  const dir = folder();
  const port = await freePort();
  let child;
  const server = {
    port,
    url: `redis://127.0.0.1:${port}`,
    cli: (...args) =>
      execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', port, ...args], { encoding: 'utf8' }).trim(),
    async start() {
      child = spawn('redis-server', ['--bind', '127.0.0.1', '--dir', dir, '--save', '', ...flags(port)]);
      let log = '';
      await new Promise((resolve, reject) => {
        child.stdout.on('data', (text) => /ready to accept/i.test((log += text)) && resolve(undefined));
        child.on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
      });
    },
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
  afterTest(server.kill);
  await server.start();
  return server;
}
