import { beforeAll, describe, expect, it } from 'vitest';
import { runUnedited, SERVE } from '../packages/hold/src/testing/unedited.js';
import { readText } from '../packages/reader/src/testing/read.js';

const LOGGERS: Record<string, string> = {
  pino: `require('pino')()`,
  'winston-json': 'winston()',
  'winston-simple': `winston(require('winston').format.simple())`,
  bunyan: `require('bunyan').createLogger({ name: 'shop' })`,
  'log4js-basic': `log4js('basic')`,
  'log4js-coloured': `log4js('coloured')`,
  'nest-text': 'nest({ timestamp: true })',
  'nest-json': 'nest({ json: true })',
  'consola-fancy': 'consola(true)',
  'consola-basic': 'consola(false)',
  none: '{ debug() {} }',
};

/** One request fails with an error, after more lines than its buffer takes. */
const program = (logger: string): string => `${SERVE}
const winston = (format) => require('winston').createLogger({ format, transports: [new (require('winston').transports.Console)()] });
const log4js = (type) => require('log4js').configure({ appenders: { out: { type: 'stdout', layout: { type } } }, categories: { default: { appenders: ['out'], level: 'info' } } }).getLogger();
const nest = (options) => new (require('@nestjs/common').ConsoleLogger)('Shop', { logLevels: ['log', 'warn', 'error'], ...options });
const consola = (fancy) => require('consola').createConsola({ fancy, level: 3 });
const log = ${logger};
serve(async (request, response) => {
  if (request.url === '/stock') return response.writeHead(404).end();
  log.debug('step');
  for (let call = 0; call < 3; call++) await fetch('http://' + request.headers.host + '/stock');
  console.error(new TypeError('no price'));
  response.writeHead(500).end();
}, '/first');`;

describe.each(Object.entries(LOGGERS))('what the flag writes through %s', (_name, logger) => {
  let items: Awaited<ReturnType<typeof readText>>;
  const withField = (key: string): (typeof items)[number] =>
    items.find(({ data }) => data?.[key] !== undefined);

  beforeAll(async () => {
    const env = { LOG_HOLD_MAX_ITEMS: '2' };
    const { stdout, stderr } = runUnedited(program(logger), { env });
    items = [...(await readText(stdout)), ...(await readText(stderr))];
  });

  it('gives the summary its level and fields', () => {
    expect(withField('released')).toMatchObject({
      level: 'error',
      data: { requestId: 'first', status: 500 },
    });
  });

  it('gives the summary its error, with the stack', () => {
    expect(withField('released').error).toMatchObject({
      name: 'TypeError',
      message: 'no price',
      stack: expect.stringMatching(/^TypeError: no price\n {4}at .*app\.cjs/),
    });
  });

  it('gives an operation its fields', () => {
    expect(withField('io')).toMatchObject({
      level: 'debug',
      data: { requestId: 'first', io: { status: 404 } },
    });
  });

  it('gives the notice of drops its count', () => {
    expect(withField('dropped')).toMatchObject({ level: 'warn', data: { dropped: expect.any(Number) } });
  });
});
