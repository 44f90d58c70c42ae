import { ConsoleLogger } from '@nestjs/common';
import bunyan from 'bunyan';
import oldBunyan from 'bunyan-oldest';
import { createConsola } from 'consola';
import log4js from 'log4js';
import oldLog4js from 'log4js-oldest';
import { ConsoleLogger as NewConsoleLogger } from 'nest-newest';
import { ConsoleLogger as OldConsoleLogger } from 'nest-oldest';
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import pino from 'pino';
import oldPino from 'pino-oldest';
import winston from 'winston';
import oldWinston from 'winston-oldest';

export const streamOf = (write) =>
  new Writable({ write: (chunk, _, done) => done(void write(String(chunk))) });

const fieldsFirst = (logger, level, text, value) => [
  () => logger[level](text),
  () => logger[level]({ value, user: value }, text),
  () => logger[level](`${text} %s %j`, 'and', [1, { text }]),
  () => logger[level](Object(value)),
  () => logger[level]({ err: value }),
];
const textFirst = (logger, level, text, value) => [
  () => logger[level](text),
  () => logger[level](text, { value }),
  () => logger[level](`${text} %s %o`, 'and', value),
  () => logger[level](value),
  () => logger[level](text, value),
];

const pinoKind = (create, options = {}) => ({
  make: (level, write) =>
    create({ level, serializers: { user: (user) => ({ kind: typeof user }) }, ...options }, { write }),
  child: (logger) => logger.child({ part: 'db' }),
  calls: fieldsFirst,
  guard: (logger) => logger.isLevelEnabled('debug'),
  setLevel: (logger, level) => (logger.level = level),
  hasFields: true,
});

const winstonKind = ({ createLogger, format, transports }, onTransport) => ({
  make(level, write) {
    const formats = { format: format.combine(format.splat(), format.timestamp(), format.json()) };
    const transport = new transports.Stream({ stream: streamOf(write), ...(onTransport && formats) });
    return createLogger({ level, transports: [transport], ...(!onTransport && formats) });
  },
  child: (logger) => logger.child?.({ part: 'db' }) ?? logger,
  calls: textFirst,
  guard: (logger) => logger.isLevelEnabled?.('debug'),
  setLevel: (logger, level) => (logger.level = level),
  hasFields: true,
});

const bunyanKind = (module) => ({
  make: (level, write) =>
    module.createLogger({ name: 'app', level, stream: { write }, serializers: module.stdSerializers }),
  child: (logger) => logger.child({ part: 'db' }),
  calls: fieldsFirst,
  guard: (logger) => logger.debug(),
  setLevel: (logger, level) => logger.level(level),
  hasFields: true,
});

const log4jsKind = (module) => ({
  make(level, write) {
    const pattern = '%d %p %c %m';
    const type = {
      configure:
        (_, { patternLayout }) =>
        (event) =>
          write(patternLayout(pattern)(event)),
    };
    module.configure({
      appenders: { out: { type } },
      categories: { default: { appenders: ['out'], level } },
    });
    return module.getLogger('app');
  },
  child: () => module.getLogger('app.db'),
  calls: textFirst,
  guard: (logger) => logger.isDebugEnabled(),
  setLevel: (logger, level) => (logger.level = level),
});

const NEST_LEVELS = {
  debug: ['debug', 'log', 'warn', 'error'],
  info: ['log', 'warn', 'error'],
  warn: ['warn', 'error'],
};

const nestKind = (Logger, options = {}) => ({
  make(level, write, spy) {
    for (const stream of [process.stdout, process.stderr]) spy(stream, 'write').mockImplementation(write);
    return new Logger('App', { logLevels: NEST_LEVELS[level], ...options });
  },
  child: (logger) => logger,
  calls: (logger, level, ...rest) => textFirst(logger, level === 'info' ? 'log' : level, ...rest),
  guard: (logger) => logger.isLevelEnabled('debug'),
  setLevel: (logger, level) => logger.setLogLevels(NEST_LEVELS[level]),
  hasFields: options.json,
});

const consolaKind = (fancy) => ({
  make(level, write) {
    const stream = { write, columns: 120 };
    const logger = createConsola({ fancy, stdout: stream, stderr: stream, formatOptions: { date: true } });
    return Object.assign(logger, { level });
  },
  child: (logger) => logger.withTag('db'),
  calls: textFirst,
  guard: () => undefined,
  setLevel: (logger, level) => (logger.level = level),
});

/** How to make and call each logger, in its oldest and newest version. */
export const KINDS = {
  pino: pinoKind(pino),
  'pino with its own shape': pinoKind(pino, {
    messageKey: 'text',
    errorKey: 'error',
    msgPrefix: '> ',
    timestamp: pino.stdTimeFunctions.isoTime,
    redact: ['value.a', '*.n'],
    mixin: (_, level, logger) => ({
      at: Date.now(),
      level2: level,
      ...(logger.bindings().part && { inChild: true }),
    }),
    formatters: {
      level: (level) => ({ level }),
      log: (fields) => ({ ...fields, count: Object.keys(fields).length }),
    },
    hooks: { streamWrite: (line) => line.replace('level2', 'number') },
  }),
  'pino 8.0': pinoKind(oldPino),
  winston: winstonKind(winston),
  'winston with the format on its transport': winstonKind(winston, true),
  'winston 3.0': winstonKind(oldWinston),
  bunyan: bunyanKind(bunyan),
  'bunyan 1.8': bunyanKind(oldBunyan),
  log4js: log4jsKind(log4js),
  'log4js 6.0': log4jsKind(oldLog4js),
  Nest: nestKind(ConsoleLogger),
  'Nest with JSON': nestKind(ConsoleLogger, { json: true }),
  'Nest 9.0': nestKind(OldConsoleLogger),
  'Nest 12': nestKind(NewConsoleLogger),
  'Nest 12 with JSON': nestKind(NewConsoleLogger, { json: true }),
  consola: consolaKind(false),
  'consola with its fancy reporter': consolaKind(true),
  console: {
    make(level, write, _spy, isHeld) {
      const output = new Console(streamOf(write));
      return level === 'debug' || isHeld ? output : Object.assign(output, { debug() {} });
    },
    child: (logger) => logger,
    calls: textFirst,
    guard: () => undefined,
  },
};
