import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  LOG_ERRORS,
  LOG_LINES,
  writeSampleLog,
  writeSlogLog,
  writeTextLog,
  writeWinstonLog,
} from '../sample-log.js';
import type { Suite, Turn } from '../suite.js';
import { agrind, logmsg, timed } from '../timed-command.js';

const HALF = String(LOG_LINES / 2);
const PARSE_TEXT = 'parse "* * [*] *" as time, level, tag, message';

export const otherLogs: Suite = {
  title: "a million lines of text, of winston's JSON and of slog's",
  unit: 'ms',
  processes: 5,
  rivals: { 'angle-grinder': 'agrind' },
  async prepare(dir) {
    const pino = join(dir, 'pino.log');
    await writeSampleLog(dir);
    await writeTextLog(pino, join(dir, 'text.log'));
    await writeWinstonLog(pino, join(dir, 'winston.log'));
    await writeSlogLog(pino, join(dir, 'slog.log'));
  },
  contenders: {
    'errors in text': timed(logmsg('query', 'text.log', '--level', 'error', '--json'), LOG_ERRORS),
    'angle-grinder, text': timed(agrind('text.log', 'where level == "ERROR"', PARSE_TEXT), LOG_ERRORS),
    'stats of winston': timed(logmsg('stats', 'winston.log'), HALF),
    'angle-grinder, winston': timed(agrind('winston.log', 'count by level'), HALF),
    'stats of slog': timed(logmsg('stats', 'slog.log'), HALF),
    'angle-grinder, slog': timed(agrind('slog.log', 'count by level'), HALF),
  },
  goals: [
    { of: 'angle-grinder, text', to: 'errors in text', atLeast: 1 },
    { of: 'angle-grinder, winston', to: 'stats of winston', atLeast: 0.5 },
    { of: 'angle-grinder, slog', to: 'stats of slog', atLeast: 0.5 },
  ],
};

const LINES: Record<string, string> = {
  JSON: '{"level":50,"time":1772442000000,"name":"db","msg":"lost"}',
  plain: '2026-03-02T09:00:00.000Z ERROR [db] lost',
  log4js: '[2026-03-02T09:00:00.000] [ERROR] db - lost',
  Python: '2026-03-02 09:00:00,000 - db - ERROR - lost',
  syslog: 'Mar  2 09:00:00 web-1 shop[7]: lost',
  nginx: '10.0.0.8 - - [02/Mar/2026:09:00:00 +0000] "GET / HTTP/1.1" 200 512 "-" "curl/8.5.0"',
};
const [, ...LAYOUTS] = Object.keys(LINES);

export const coldStart: Suite = {
  title: 'a query of three lines, from a cold start',
  unit: 'ms',
  processes: 1,
  turns: 11,
  async prepare(dir) {
    for (const [name, line] of Object.entries(LINES))
      await writeFile(join(dir, `${name}.log`), `${line}\n`.repeat(3));
  },
  contenders: Object.fromEntries(
    Object.keys(LINES).map((name) => [
      name,
      async (dir: string): Promise<Turn> =>
        () =>
          timed(logmsg('query', `${name}.log`, '--json'), 3)(dir),
    ]),
  ),
  goals: LAYOUTS.map((layout) => ({ of: 'JSON', to: layout, atLeast: 0.66 })),
};
