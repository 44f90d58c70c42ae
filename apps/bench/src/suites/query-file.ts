import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expectResult, timeOnce } from '../measure.js';
import type { Suite } from '../suite.js';

const LINES = 1_100_000;
const MATCHES = LINES / 100;
const LOGMSG = join(
  dirname(createRequire(import.meta.url).resolve('@log-message/cli/package.json')),
  'dist/main.js',
);

const QUERY = ['--max-old-space-size=96', LOGMSG, 'query', '--json'];

function filter(matches: number, command: string, ...args: string[]): (dir: string) => Promise<number> {
  return (dir) =>
    timeOnce(() => {
      const { stdout, stderr } = spawnSync(command, [...args, join(dir, 'pino.log')], {
        encoding: 'utf8',
        maxBuffer: 1 << 28,
      });
      expectResult(stderr, '');
      expectResult(stdout.split('\n').length - 1, matches);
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
    for (let n = 0; n < LINES; n++) {
      const fields = {
        reqId: `req-${n}`,
        req: { method: 'GET', url: `/orders/${n % 9973}` },
        responseTime: n % 250,
      };
      if (n % 50 > 0) logger.info(fields, 'request completed');
      else logger.error(fields, n % 100 > 0 ? 'card declined' : 'upstream timeout');
    }
  },
  contenders: {
    logmsg: filter(MATCHES, process.execPath, ...QUERY, '--level', '^error$', '--message', 'timeout'),
    jq: filter(MATCHES, 'jq', '-c', 'select(.level == 50 and (.msg | test("timeout")))'),
    // The worst case: a time can't be tested without parsing the line.
    'logmsg, by time': filter(0, process.execPath, ...QUERY, '--until', '2020-01-01'),
    'jq, by time': filter(0, 'jq', '-c', 'select(.time < 1577836800000)'),
  },
  goals: [
    { of: 'jq', to: 'logmsg', atLeast: 2 },
    { of: 'jq, by time', to: 'logmsg, by time' },
  ],
};
