import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expectResult, timeOnce } from '../measure.js';
import { LOG_ERRORS, LOG_LINES, LOG_START, LOGMSG, MS_A_LINE, writeSampleLog } from '../sample-log.js';
import type { Suite } from '../suite.js';

const RECENT = 10_000;
const SINCE = LOG_START + (LOG_LINES - RECENT) * MS_A_LINE;

/** `$1` is the file. */
function command(lines: number, script: string): (dir: string) => Promise<number> {
  return (dir) =>
    timeOnce(() => {
      const { stdout, stderr } = spawnSync(
        'sh',
        ['-c', script, 'sh', join(dir, 'pino.log'), process.execPath, LOGMSG],
        {
          encoding: 'utf8',
          maxBuffer: 1 << 28,
        },
      );
      expectResult(stderr, '');
      expectResult(stdout.split('\n').length - 1, lines);
    });
}

const QUERIES: [name: string, lines: number, flags: string, jq: string, atLeast?: number][] = [
  ['level', LOG_ERRORS, '--level error', `'select(.level == 50)' "$1"`, 6],
  ['field', 4, '--field reqId=req-2n9c', `'select(.reqId == "req-2n9c")' "$1"`, 6],
  ['since', RECENT, `--since ${new Date(SINCE).toISOString()}`, `'select(.time >= ${SINCE})' "$1"`, 3],
  ['final', 10, '--final 10', `'select(input_line_number > ${LOG_LINES - 10})' "$1"`, 12],
  ['comparison', LOG_ERRORS, `--field 'res.statusCode>=500'`, `'select(.res.statusCode >= 500)' "$1"`],
];

export const queryFile: Suite = {
  title: 'print matches as JSON from a million lines of pino, 200 MB (logmsg in a 96 MB heap)',
  unit: 'ms',
  needs: ['jq'],
  prepare: writeSampleLog,
  contenders: Object.fromEntries(
    QUERIES.flatMap(([name, lines, flags, jq]) => [
      [`logmsg, ${name}`, command(lines, `"$2" --max-old-space-size=96 "$3" query "$1" --json ${flags}`)],
      [`jq, ${name}`, command(lines, `jq -c ${jq}`)],
    ]),
  ),
  goals: QUERIES.map(([name, , , , atLeast]) => ({ of: `jq, ${name}`, to: `logmsg, ${name}`, atLeast })),
};
