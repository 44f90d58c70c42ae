import { spawnSync } from 'node:child_process';
import { expectResult, timeOnce } from './measure.js';
import { LOGMSG } from './sample-log.js';

export type Command = [program: string, ...args: string[]];

/** Each must print a text that shows the right answer. */
export const timed =
  ([program, ...args]: Command, shows: string | number) =>
  (dir: string): Promise<number> =>
    timeOnce(() => {
      // angle-grinder complains of each line that lacks a field.
      const { stdout } = spawnSync(program, args, {
        cwd: dir,
        encoding: 'utf8',
        maxBuffer: 1 << 28,
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      expectResult(
        typeof shows === 'number' ? stdout.split('\n').length - 1 : stdout.includes(shows) && shows,
        shows,
      );
    });

export const logmsg = (...args: string[]): Command => [process.execPath, LOGMSG, ...args];
export const agrind = (file: string, query: string, parse = 'json'): Command => [
  'agrind',
  '-f',
  file,
  '-o',
  'json',
  `* | ${parse} | ${query}`,
];
