import { EventEmitter } from 'node:events';
import { destination, writeLine } from '../../program/destination.js';

const LEVEL = Symbol.for('level');
const MESSAGE = Symbol.for('message');

const file = ({ transports }, name, options) => new transports.File({ filename: `${name}.log`, ...options });
const stream = ({ transports }, name, options) =>
  new transports.Stream({ stream: destination(name), ...options });
const loggerWith = (winston, options) =>
  winston.createLogger({ transports: [stream(winston, 'all')], ...options });
const formatFirst = (winston, transform) =>
  loggerWith(winston, { format: winston.format.combine(winston.format(transform)(), winston.format.json()) });

/** A transport as winston 2 had them. */
class Legacy extends EventEmitter {
  name = 'legacy';
  log(level, message, meta, done) {
    writeLine('legacy', JSON.stringify({ level, message, requestId: meta.requestId }));
    done();
  }
}

const setUps = {
  // The logger's own format runs for every call, so only this one leaves the values of a debug call unread.
  'with a format on its transport': {
    make: ({ createLogger, format, transports }) =>
      createLogger({
        format: format.timestamp(),
        transports: [new transports.Console({ format: format.json() })],
      }),
  },
  'with files and the console': {
    make: (winston) =>
      winston.createLogger({
        format: winston.format.json(),
        defaultMeta: { service: 'shop' },
        transports: [
          file(winston, 'error', { level: 'error' }),
          file(winston, 'combined'),
          new winston.transports.Console({ format: winston.format.simple() }),
        ],
      }),
  },
  'with exceptionHandlers': {
    ending: 'ends by an uncaught error',
    make: (winston) => loggerWith(winston, { exceptionHandlers: [file(winston, 'exceptions')] }),
  },
  'with rejectionHandlers': {
    ending: 'ends by an unhandled rejection',
    make: (winston) =>
      loggerWith(winston, { rejectionHandlers: [file(winston, 'rejections')], exitOnError: false }),
  },
  'with handleExceptions': {
    ending: 'ends by an uncaught error',
    make: (winston) =>
      loggerWith(winston, {
        transports: [file(winston, 'all', { handleExceptions: true })],
        exitOnError: false,
      }),
  },
  'with a legacy transport': { make: (winston) => loggerWith(winston, { transports: [new Legacy()] }) },
  'with a transport that a logger at debug shares': {
    make(winston) {
      const transports = [stream(winston, 'shared')];
      winston.createLogger({ level: 'debug', transports });
      return winston.createLogger({ transports });
    },
  },
  'with a format that raises a level': {
    make: (winston) =>
      formatFirst(winston, (info) =>
        info.audit ? Object.assign(info, { level: 'info', [LEVEL]: 'info' }) : info,
      ),
    inRequest: (logger, id) => logger.debug(`signed in ${id}`, { audit: true }),
  },
  'with a format that sets a missing requestId': {
    make: (winston) =>
      formatFirst(winston, (info) => {
        info.requestId ??= 'own';
        return info;
      }),
  },
  'with a listener for data': {
    make: (winston) => loggerWith(winston).on('data', (info) => writeLine('heard', info[MESSAGE])),
  },
  'with defaultMeta and a child for each request': {
    make: (winston) => loggerWith(winston, { defaultMeta: { service: 'shop' } }),
    forRequest: (logger, { id }) => logger.child({ requestId: `own-${id}` }),
  },
  'with syslog levels': {
    make: (winston) => loggerWith(winston, { levels: winston.config.syslog.levels }),
    levels: { trace: 'notice', warn: 'warning', error: 'crit' },
  },
  'from a container': {
    make(winston) {
      winston.loggers.add('orders', { transports: [stream(winston, 'orders')] });
      return winston.loggers.get('orders');
    },
  },
  'that was ended': {
    closes: true,
    make: (winston) => loggerWith(winston),
    forRequest: (_, { id }, winston) => loggerWith(winston, { transports: [stream(winston, id)] }),
    beforeAnswer: (logger) => logger.end(),
  },
};

export const WINSTON = {
  load: async () => (await import('winston')).default,
  call: (logger, level, message, data) =>
    logger[level === 'trace' ? 'silly' : level](message, ...(data ? [data] : [])),
  isDebugOn: (logger) => logger.isLevelEnabled('debug'),
  setUps,
};
