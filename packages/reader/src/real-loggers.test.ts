import bunyan from 'bunyan';
import log4js from 'log4js';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import pino from 'pino';
import { describe, expect, it, vi } from 'vitest';
import winston from 'winston';
import { collectWarnings, folder, hasTool } from '../../../testing/sandbox.js';
import { byteByByte, ENVELOPES, readText, wrapped } from './testing/read.js';

const { combine, colorize, json, label, logstash, printf, simple, timestamp } = winston.format;
const failure = () =>
  Object.assign(new Error('declined', { cause: new Error('timeout') }), { code: 'E_CARD' });

function written(write) {
  let text = '';
  write(new Writable({ write: (chunk, _encoding, done) => ((text += chunk), done()) }));
  return text;
}

const threeTo = (logger, errorKey = 'err') => {
  logger.info({ user: 7 }, 'started with no error');
  logger.warn('slow');
  logger.error({ [errorKey]: failure() }, 'payment failed');
};
const byPino = (options) => () =>
  written((stream) => threeTo(pino({ name: 'billing', ...options }, stream), options.errorKey));
const winstonTo = (stream, ...formats) =>
  winston.createLogger({
    format: combine(...formats),
    transports: [new winston.transports.Stream({ stream })],
  });
const byWinston =
  (...formats) =>
  () =>
    written((stream) => {
      const logger = winstonTo(stream, label({ label: 'billing' }), ...formats);
      logger
        .info('started with no error', { user: 7, name: 'Ann' })
        .warn('slow')
        .error('payment failed', failure());
    });
const byLog4js = (type) => async () => {
  vi.stubEnv('TZ', 'UTC');
  const filename = join(folder(), 'log');
  log4js.configure({
    appenders: { file: { type: 'fileSync', filename, layout: { type } } },
    categories: { default: { appenders: ['file'], level: 'info' } },
  });
  const logger = log4js.getLogger('billing');
  logger.info('started with no error');
  logger.warn('slow');
  logger.error('payment failed', failure());
  return readFileSync(filename, 'utf8');
};
const byPython = (format) => () => {
  const script = `import logging, time
logging.Formatter.converter = time.gmtime
logging.basicConfig(level='INFO', format='${format}')
log = logging.getLogger('billing')
log.info('started with no error'); log.warning('slow')
class Declined(Exception): pass
try:
  try: raise TimeoutError('timeout')
  except Exception as cause: raise Declined('declined') from cause
except Exception: log.exception('payment failed')`;
  return spawnSync('python3', ['-c', script], { encoding: 'utf8' }).stderr;
};

const LOGGERS = {
  pino: byPino({}),
  'pino with names in capitals': byPino({ formatters: { level: (name) => ({ level: name.toUpperCase() }) } }),
  'pino for Google': byPino({
    messageKey: 'message',
    formatters: { level: (name) => ({ severity: name === 'warn' ? 'WARNING' : name }) },
  }),
  'pino with seconds': byPino({ timestamp: pino.stdTimeFunctions.unixTime }),
  'pino with nanoseconds': byPino({ timestamp: pino.stdTimeFunctions.isoTimeNano }),
  'pino with nestedKey': byPino({ nestedKey: 'mine' }),
  'pino with errorKey': byPino({ errorKey: 'problem' }),
  bunyan: () =>
    written((stream) =>
      threeTo(bunyan.createLogger({ name: 'billing', stream, serializers: bunyan.stdSerializers })),
    ),
  'winston json': byWinston(timestamp(), json()),
  'winston json in colour': byWinston(timestamp(), colorize(), json()),
  'winston logstash': byWinston(timestamp(), logstash()),
  'winston simple': byWinston(timestamp(), colorize(), simple()),
  'winston printf': byWinston(
    timestamp(),
    printf(
      (info) =>
        `${info.timestamp} [${info.label}] ${info.level}: ${info.message}${info.stack ? `\n${info.stack}` : ''}`,
    ),
  ),
  log4js: byLog4js('basic'),
  'log4js in colour': byLog4js('coloured'),
  ...(hasTool('python3') && { Python: byPython('%(asctime)s - %(name)s - %(levelname)s - %(message)s') }),
};

describe.each(Object.entries(LOGGERS))('what %s writes', (_name, write) => {
  async function expectThree(chunks) {
    const warnings = collectWarnings();
    const items = await readText(chunks, { since: Date.now() - 60_000, until: Date.now() + 2000 });
    expect(
      items.map(({ level, tag, message }) => [level, tag, /started|slow|payment failed/.exec(message)?.[0]]),
    ).toEqual([
      ['info', 'billing', 'started'],
      ['warn', 'billing', 'slow'],
      ['error', 'billing', 'payment failed'],
    ]);
    expect(items[2].error.stack).toMatch(/declined/);
    expect([(await readText(chunks, { level: 'error' })).length, warnings]).toEqual([1, []]);
  }

  it('is read, however its bytes arrive', async () => {
    const text = await write();
    await expectThree(text);
    await expectThree(byteByByte(text.replaceAll('\n', '\r\n')));
  });

  it('is read in each envelope, and in two', async () => {
    const text = await write();
    for (const envelope of Object.values(ENVELOPES)) await expectThree(wrapped(text, envelope));
    await expectThree(wrapped(wrapped(text, ENVELOPES.pm2), ENVELOPES['docker, in pieces']));
    await expectThree(wrapped(wrapped(text, ENVELOPES['cri, in pieces']), ENVELOPES.cloudwatch));
    await expectThree(wrapped(wrapped(text, ENVELOPES.kubectl), ENVELOPES.compose));
  });
});

it.each([
  ['on one line', (records) => JSON.stringify(records)],
  ['indented', (records) => JSON.stringify(records, null, 2)],
  [
    'as objects of several lines',
    (records) => records.map((each) => JSON.stringify(each, null, 2)).join('\n'),
  ],
])('reads a JSON array %s, however long', async (_name, print) => {
  const records = Array.from({ length: 50 }, (_, n) => ({ level: 30, msg: `}"\\{ ${n}`, list: [{ n }] }));
  for (const chunks of [print(records), byteByByte(print(records))]) {
    const items = await readText(chunks, {}, { maxLineBytes: 200 });
    expect(items.map((item) => [item.message, item.data])).toEqual(
      records.map(({ msg, list }) => [msg, { list }]),
    );
  }
});
