import { createReadStream, createWriteStream } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';

export const LOGMSG = join(
  dirname(createRequire(import.meta.url).resolve('@log-message/cli/package.json')),
  'dist/main.js',
);

export const LOG_LINES = 1_000_000;
export const LOG_START = Date.UTC(2026, 2, 2, 9);
export const MS_A_LINE = 20;
const LINES_A_REQUEST = 4;
/** One request in so many fails, with a stack. */
const FAILS_EVERY = 50;
export const LOG_ERRORS = LOG_LINES / LINES_A_REQUEST / FAILS_EVERY;

/** Has pino write a service's log, at about 200 bytes a line. */
export async function writeSampleLog(dir: string): Promise<void> {
  const { default: pino } = await import('pino');
  let line = 0;
  const destination = pino.destination({ dest: join(dir, 'pino.log'), sync: true, minLength: 8192 });
  const base = { pid: 4711, hostname: 'shop-7d9f8b6c5-x2k4q', name: 'shop' };
  const logger = pino(
    { base, level: 'debug', timestamp: () => `,"time":${LOG_START + MS_A_LINE * line++}` },
    destination,
  );
  // pino has tried the clock once.
  line = 0;
  const error = new Error('upstream timeout');
  error.stack = `Error: upstream timeout${'\n    at charge (/srv/shop/src/payments.js:41:11)'.repeat(8)}`;
  for (let n = 0; n < LOG_LINES / LINES_A_REQUEST; n++) {
    const request = logger.child({ reqId: `req-${n.toString(36)}` });
    request.info(
      { req: { method: 'GET', url: `/orders/${n % 9973}`, remoteAddress: '10.4.0.17' } },
      'incoming request',
    );
    request.debug(
      { user: { id: n % 1009, name: n % 7 ? 'guest' : 'gäst' }, items: [n % 13, n % 31] },
      'loading the cart',
    );
    request.debug({ query: 'select * from orders where id = $1', rows: n % 5 }, 'query done');
    if (n % FAILS_EVERY === 0) request.error({ res: { statusCode: 500 }, err: error }, 'request failed');
    else request.info({ res: { statusCode: 200 }, responseTime: (n % 2503) / 10 }, 'request completed');
  }
  destination.flushSync();
}

/** The same events in the shape of winston's JSON. */
export async function writeWinstonLog(from: string, to: string): Promise<void> {
  await pipeline(async function* () {
    for await (const line of createInterface({ input: createReadStream(from) })) {
      const { level, time, msg, ...fields } = JSON.parse(line) as {
        level: number;
        time: number;
        msg: string;
      };
      const name = { 20: 'debug', 30: 'info', 50: 'error' }[level];
      const record = { ...fields, level: name, message: msg, timestamp: new Date(time).toISOString() };
      yield `${JSON.stringify(Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1))))}\n`;
    }
  }, createWriteStream(to));
}

interface PinoLine {
  readonly level: 20 | 30 | 50;
  readonly time: number;
  readonly msg: string;
  readonly reqId: string;
  readonly req?: { url: string };
  readonly query?: string;
  readonly err?: { stack: string };
}

const CAPITALS = { 20: 'DEBUG', 30: 'INFO', 50: 'ERROR' };

async function rewrite(from: string, to: string, format: (line: PinoLine) => string): Promise<void> {
  await pipeline(async function* () {
    for await (const line of createInterface({ input: createReadStream(from) }))
      yield `${format(JSON.parse(line) as PinoLine)}\n`;
  }, createWriteStream(to));
}

/** The same events as Go's slog writes them, with nanoseconds and an offset. */
export function writeSlogLog(from: string, to: string): Promise<void> {
  return rewrite(from, to, ({ level, time, msg, ...fields }) => {
    const stamp = new Date(time).toISOString().replace('Z', `${100_000 + (time % 899_981)}+01:00`);
    return JSON.stringify({ time: stamp, level: CAPITALS[level], msg, ...fields });
  });
}

/** The same events as `TIME LEVEL [tag] message`, with a stack below each error. */
export function writeTextLog(from: string, to: string): Promise<void> {
  return rewrite(from, to, ({ level, time, msg, reqId, req, query, err }) => {
    const line = `${new Date(time).toISOString()} ${CAPITALS[level]} [${query ? 'db' : 'http'}] ${msg} for ${reqId}`;
    return `${line}${req ? ` at ${req.url}` : ''}${err ? `\n${err.stack}` : ''}`;
  });
}
