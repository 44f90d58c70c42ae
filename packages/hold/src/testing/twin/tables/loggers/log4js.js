import { ownStore } from '../../program/own-store.js';

const file = (name, layout = { type: 'basic' }) => ({ type: 'fileSync', filename: `${name}.log`, layout });
const filter = (level, appender) => ({ type: 'logLevelFilter', level, appender });
const atInfo = (...appenders) => ({ appenders, level: 'info' });
const withLayout = (log4js, layout) =>
  log4js
    .configure({ appenders: { all: file('all', layout) }, categories: { default: atInfo('all') } })
    .getLogger();
const tenant = () => ownStore.getStore()?.tenant;

const setUps = {
  'with the basic layout': { make: (log4js) => withLayout(log4js) },
  'with tokens': {
    make: (log4js) =>
      withLayout(log4js, { type: 'pattern', pattern: '%p %x{tenant} %m', tokens: { tenant } }),
  },
  'with a function in its context': {
    make(log4js) {
      const logger = withLayout(log4js, { type: 'pattern', pattern: '%p %X{tenant} %m' });
      logger.addContext('tenant', tenant);
      return logger;
    },
  },
  'with logLevelFilter': {
    make: (log4js) =>
      log4js
        .configure({
          appenders: {
            all: file('all'),
            error: file('error'),
            fromInfo: filter('info', 'all'),
            fromError: filter('error', 'error'),
          },
          categories: { default: atInfo('fromInfo', 'fromError') },
        })
        .getLogger(),
  },
  'with categories': {
    make: (log4js) =>
      log4js
        .configure({
          appenders: { all: file('all'), db: file('db') },
          categories: { default: atInfo('all'), db: { appenders: ['db'], level: 'debug' } },
        })
        .getLogger('shop.orders'),
    forRequest(logger, { id }, log4js) {
      log4js.getLogger('db').debug(`connected ${id}`);
      return logger;
    },
  },
  'with connectLogger': {
    make: (log4js) =>
      withLayout(log4js, { type: 'pattern', pattern: '%p %x{tenant} %m', tokens: { tenant } }),
    middleware: (logger, log4js) => log4js.connectLogger(logger, { level: 'info' }),
  },
};

export const LOG4JS = {
  load: async () => (await import('log4js')).default,
  call: (logger, level, message, data) => logger[level](message, ...(data ? [data] : [])),
  isDebugOn: (logger) => logger.isDebugEnabled(),
  setUps,
};
