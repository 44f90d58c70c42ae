import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expectResult } from './measure.js';

type Send = (requests: number) => Promise<void>;

/** Gives the function that sends so many requests to this address, from another process. */
export function loadOf(url: string): Send {
  const load = fork(join(import.meta.dirname, 'load.js'), { execArgv: [] });
  return async (amount) => {
    load.send({ url, amount });
    expectResult((await once(load, 'message'))[0], amount);
  };
}

/** This process's CPU time for each request, in microseconds. */
export async function cpuOf(send: Send, requests: number): Promise<number> {
  const before = process.cpuUsage();
  await send(requests);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / requests;
}
