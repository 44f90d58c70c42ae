import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Check } from './check.js';

interface Case {
  readonly file: string;
  readonly flags: string[];
  readonly count: number;
  /** A warning that names the doubt will do too. */
  readonly orWarning?: boolean;
}

export const LOGMSG = join(
  dirname(createRequire(import.meta.url).resolve('@log-message/cli/package.json')),
  'dist/main.js',
);

/** Each must give its count with no warning. */
export const logCases: Check = (shared, tally) => {
  const cases = ['cases.json', 'more-cases.json'].flatMap(
    (list) => JSON.parse(readFileSync(join(shared, 'logs', list), 'utf8')) as Case[],
  );
  for (const { file, flags, count, orWarning } of cases) {
    const args = [LOGMSG, 'query', join(shared, 'logs/cases', file), '--count', ...flags];
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    const isExcused = orWarning && /no time|time zone/.test(stderr);
    tally.same(file, isExcused || [stdout, stderr], isExcused || [`${count}\n`, '']);
  }
};
