import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Suite, Turn } from '../suite.js';

const PROGRAM = "require('fastify')({ logger: true }).ready()";

const SERVICE = join(import.meta.dirname, '../../../examples');
/** Before Node 24.13, a dependency that is an ES module needs a loader's thread. */
const WITH_CONSOLA = import.meta.dirname;

function timeToStart(cwd: string, ...flags: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, [...flags, '-e', PROGRAM], { cwd });
  return performance.now() - start;
}

const added =
  (flag: string, cwd = SERVICE) =>
  async (): Promise<Turn> =>
  async () =>
    timeToStart(cwd, flag, '@log-message/hold/register') - timeToStart(cwd);

export const startUp: Suite = {
  title: 'the start of a Fastify service with pino, and what hold/register adds to it',
  unit: 'ms',
  processes: 1,
  turns: 31,
  contenders: {
    'plain start': async () => async () => timeToStart(SERVICE),
    '--import adds': added('--import'),
    '--require adds': added('--require'),
    '--import adds, with consola': added('--import', WITH_CONSOLA),
  },
  goals: [
    { of: '--import adds', atMost: 30 },
    { of: '--require adds', atMost: 30 },
  ],
};
