import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expectResult, timeOnce } from '../measure.js';
import type { Suite } from '../suite.js';

const BYTES = 200e6;
const LOGMSG = join(
  dirname(createRequire(import.meta.url).resolve('@log-message/cli/package.json')),
  'dist/main.js',
);

function filter(command: string, ...args: string[]): (dir: string) => Promise<number> {
  return (dir) =>
    timeOnce(() => {
      const output = execFileSync(command, [...args, join(dir, 'pino.log')], {
        encoding: 'utf8',
        maxBuffer: BYTES,
      });
      expectResult(output.split('\n').length - 1, Number(readFileSync(join(dir, 'matches'), 'utf8')));
    });
}

export const queryFile: Suite = {
  title: 'print, as JSON, the errors that mention a timeout in a 200 MB pino file (logmsg in a 96 MB heap)',
  unit: 'ms',
  needs: ['jq'],
  async prepare(dir) {
    const { default: pino } = await import('pino');
    const path = join(dir, 'pino.log');
    const logger = pino({ name: 'shop' }, pino.destination({ dest: path, sync: true }));
    let matches = 0;
    for (let n = 0; n % 1000 > 0 || statSync(path).size < BYTES; n++) {
      const fields = {
        reqId: `req-${n}`,
        req: { method: 'GET', url: `/orders/${n % 9973}` },
        responseTime: n % 250,
      };
      if (n % 50 > 0) logger.info(fields, 'request completed');
      else logger.error(fields, n % 100 > 0 ? 'card declined' : (matches++, 'upstream timeout'));
    }
    writeFileSync(join(dir, 'matches'), String(matches));
  },
  contenders: {
    logmsg: filter(
      process.execPath,
      '--max-old-space-size=96',
      LOGMSG,
      'query',
      '--json',
      '--level',
      '^error$',
      '--message',
      'timeout',
    ),
    jq: filter('jq', '-c', 'select(.level == 50 and (.msg | test("timeout")))'),
  },
  goals: [{ of: 'jq', to: 'logmsg', atLeast: 2 }],
};
