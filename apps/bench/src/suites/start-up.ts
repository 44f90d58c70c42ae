import { execFileSync } from 'node:child_process';
import type { Suite, Turn } from '../suite.js';

const PROGRAM = "require('fastify')({ logger: true }).ready()";

function timeToStart(...flags: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, [...flags, '-e', PROGRAM], { cwd: import.meta.dirname });
  return performance.now() - start;
}

const added = (flag: string) => async (): Promise<Turn> => async () =>
  timeToStart(flag, '@log-message/hold/register') - timeToStart();

export const startUp: Suite = {
  title: 'the start of a Fastify service with pino, and what hold/register adds to it',
  unit: 'ms',
  processes: 1,
  turns: 31,
  contenders: {
    'plain start': async () => async () => timeToStart(),
    '--import adds': added('--import'),
    '--require adds': added('--require'),
  },
  goals: [
    { of: '--import adds', atMost: 30 },
    { of: '--require adds', atMost: 30 },
  ],
};
