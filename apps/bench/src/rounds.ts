import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Suite, Turn } from './suite.js';

const PROCESSES = 3;
const CONTENDER = join(import.meta.dirname, 'contender.js');

/** One figure for each contender, taken close together in time. */
export type Round = Map<string, number>;

async function start(
  ...args: [key: string, name: string, dir: string]
): Promise<{ turn: Turn; stop(): Promise<unknown> }> {
  const child = fork(CONTENDER, args, { execArgv: ['--expose-gc'] });
  const exited = once(child, 'exit');
  const answer = async (): Promise<number> => {
    const message = await Promise.race([once(child, 'message'), exited.then(() => undefined)]);
    if (!message) throw new Error(`The contender "${args[1]}" failed`);
    return message[0] as number;
  };
  await answer();
  return { turn: () => (child.send('go'), answer()), stop: () => (child.disconnect(), exited) };
}

/** Contenders take turns, so that a slow spell of the machine falls on all of them. */
export async function runRounds(key: string, suite: Suite, dir: string): Promise<Round[]> {
  const names = Object.keys(suite.contenders);
  const rounds: Round[] = [];
  for (let count = 0; count < (suite.processes ?? PROCESSES); count++) {
    const own = Array.from({ length: suite.turns ?? 1 }, (): Round => new Map());
    for (const together of suite.turns ? [names] : names.map((name) => [name])) {
      const alive = [];
      for (const name of together) alive.push({ name, ...(await start(key, name, dir)) });
      for (const round of own) {
        for (const { name, turn } of alive) round.set(name, await turn());
        alive.push(alive.shift()!);
      }
      for (const { stop } of alive) await stop();
    }
    rounds.push(...own);
  }
  return rounds;
}
