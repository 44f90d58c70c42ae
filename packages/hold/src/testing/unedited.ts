import { spawnSync } from 'node:child_process';
import { readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../../../../testing/sandbox.js';

const INSTALLED = join(import.meta.dirname, '../../node_modules');
export const REGISTER = '@log-message/hold/register';

/** Defines `serve(handler, ...paths)`, which answers these paths at once and then closes its server. */
export const SERVE = `
async function serve(handler, ...paths) {
  const server = process.getBuiltinModule('http').createServer(handler).listen(0, '127.0.0.1');
  await new Promise((resolve) => server.once('listening', resolve));
  const ask = (path) => fetch('http://127.0.0.1:' + server.address().port + path, { headers: { 'x-request-id': path.slice(1) } });
  const answers = await Promise.all(paths.map(async (path) => { const answer = await ask(path); return answer.status + ' ' + await answer.text(); }));
  server.close();
  server.closeAllConnections();
  return answers;
}
const pause = (ms = 5) => new Promise((resolve) => setTimeout(resolve, ms));
`;

/** Runs a program that has the loggers and frameworks installed, by default with the flag. */
export function runUnedited(
  source: string,
  { main = 'app.cjs', flags = ['--import', REGISTER], env = {}, files = {} } = {},
) {
  const cwd = project({ [main]: `${source}\n`, ...files });
  for (const name of readdirSync(INSTALLED).filter((each) => !/^(\.|@log-message)/.test(each)))
    symlinkSync(realpathSync(join(INSTALLED, name)), join(cwd, 'node_modules', name));
  const { stdout, stderr, status, signal } = spawnSync(process.execPath, [...flags, main], {
    cwd,
    encoding: 'utf8',
    timeout: 30_000,
    env: { ...process.env, NO_COLOR: '1', ...env },
  });
  const lines = stdout.split('\n').filter(Boolean);
  const records = lines.filter((line) => line[0] === '{').map((line) => JSON.parse(line));
  const texts = records.map((record) => record.msg ?? record.message);
  return { cwd, stdout, stderr, status, signal, lines, records, texts };
}
