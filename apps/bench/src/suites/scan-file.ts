import { join } from 'node:path';
import { LOG_ERRORS, LOG_LINES, writeSampleLog, writeWinstonLog } from '../sample-log.js';
import type { Suite } from '../suite.js';
import { agrind, logmsg, timed, type Command } from '../timed-command.js';

const duckdb = (query: string): Command => ['duckdb', '-csv', '-noheader', '-c', query];
const HALF = String(LOG_LINES / 2);

export const scanFile: Suite = {
  title: 'questions that look at each of a million lines of pino, 200 MB, or of winston',
  unit: 'ms',
  processes: 5,
  rivals: { 'angle-grinder': 'agrind', DuckDB: 'duckdb' },
  async prepare(dir) {
    await writeSampleLog(dir);
    await writeWinstonLog(join(dir, 'pino.log'), join(dir, 'winston.log'));
  },
  contenders: {
    comparison: timed(logmsg('query', 'pino.log', '--field', 'res.statusCode>=500', '--json'), LOG_ERRORS),
    'angle-grinder, comparison': timed(agrind('pino.log', 'where res.statusCode >= 500'), LOG_ERRORS),
    'DuckDB, comparison': timed(
      duckdb("select to_json(log) from read_ndjson('pino.log') log where res.statusCode >= 500"),
      LOG_ERRORS,
    ),
    stats: timed(logmsg('stats', 'pino.log'), HALF),
    'angle-grinder, by level': timed(agrind('pino.log', 'count by level'), HALF),
    'DuckDB, by level': timed(
      duckdb("select level, count(*) from read_ndjson('pino.log') group by level"),
      HALF,
    ),
    'stats of winston': timed(logmsg('stats', 'winston.log'), HALF),
    'angle-grinder, of winston': timed(agrind('winston.log', 'count by level'), HALF),
    story: timed(logmsg('query', 'pino.log', '--level', 'error', '--story'), LOG_ERRORS * 4),
    failures: timed(logmsg('failures', 'pino.log'), `${LOG_ERRORS} of ${LOG_LINES / 4} requests failed`),
  },
  goals: [
    { of: 'angle-grinder, comparison', to: 'comparison', atLeast: 3 },
    { of: 'angle-grinder, by level', to: 'stats', atLeast: 1 },
    { of: 'angle-grinder, of winston', to: 'stats of winston' },
    { of: 'DuckDB, comparison', to: 'comparison' },
    { of: 'DuckDB, by level', to: 'stats' },
    { of: 'failures', to: 'stats', atMost: 2 },
  ],
};
