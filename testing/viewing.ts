import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterTest, ROOT } from './sandbox.js';

const LOGMSG = join(ROOT, 'apps/cli/dist/main.js');

/** Starts `logmsg view`. `ask` calls its API as the page does. */
export async function viewing(cwd, args, command = LOGMSG) {
  const child = spawn('node', [command, 'view', ...args, '--no-open'], { cwd });
  afterTest(() => void child.kill());
  const [line] = await once(child.stdout, 'data');
  const address = new URL(/http\S+/.exec(line)[0]);
  const get = (path, params = {}) =>
    fetch(`${address.origin}/api/${path}${address.search}&${new URLSearchParams(params)}`);
  const ask = async (path, params) => (await get(path, params)).json();
  /** The summary, once all has been read and searched. */
  async function settled(params) {
    for (;;) {
      const summary = await ask('summary', params);
      if ((summary.loading ?? summary.searching) === undefined) return summary;
    }
  }
  return { child, address, get, ask, settled };
}
