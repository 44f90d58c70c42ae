import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Check } from './check.js';
import { LOGMSG } from './log-cases.js';

/** Each log must give its number of kinds, and three of them must meet a further condition. */
export const logKinds: Check = (shared, tally) => {
  const counts = JSON.parse(readFileSync(join(shared, 'logs/kinds.json'), 'utf8')) as Record<string, number>;
  const options = { cwd: join(shared, 'logs/kinds'), encoding: 'utf8' } as const;
  const failures = (...args: string[]): string =>
    spawnSync(process.execPath, [LOGMSG, 'failures', ...args], options).stdout;
  const titlesIn = (file: string): string[] =>
    (JSON.parse(failures(file, '--json')) as { kinds: { title: string }[] }).kinds.map(({ title }) => title);

  for (const [file, count] of Object.entries(counts)) tally.same(file, titlesIn(file).length, count);
  tally.same('deploy-line.log has a NEW kind', /\bNEW\b/.test(failures('deploy-line.log')), false);
  tally.same(
    'node-crash-event.log names ENOENT',
    titlesIn('node-crash-event.log').join().includes('ENOENT'),
    true,
  );

  const commands = failures('example-command.log').match(/(?<=^ +logmsg )query .*/gm) ?? [];
  const titles = titlesIn('example-command.log');
  for (const [at, title] of titles.entries()) {
    const { stdout } = spawnSync(
      'sh',
      ['-c', `"$0" "$1" ${commands[at]}`, process.execPath, LOGMSG],
      options,
    );
    const shown = titles.filter((each) => stdout.includes(each));
    tally.same(`example-command.log: the command of ${title}`, shown, [title]);
  }
};
