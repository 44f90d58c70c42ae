import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Runs a script from `perl/`, which reads JSON on stdin and answers in JSON. */
export function askPerl<Answer>(script: string, question: unknown): Answer {
  const path = join(import.meta.dirname, '../perl', script);
  return JSON.parse(
    execFileSync('perl', [path], { input: JSON.stringify(question), encoding: 'utf8', maxBuffer: 1 << 28 }),
  ) as Answer;
}
