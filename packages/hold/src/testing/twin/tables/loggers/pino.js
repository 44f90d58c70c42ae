import { createWriteStream } from 'node:fs';
import { destination } from '../../program/destination.js';
import { observe } from '../../program/observe.js';
import { ownStore } from '../../program/own-store.js';

const streams = (...levels) => levels.map((level) => ({ level, stream: destination(level) }));
const targets = (...levels) =>
  levels.map((level) => ({ target: 'pino/file', level, options: { destination: `${level}.log` } }));
const tenant = () => ({ tenant: ownStore.getStore()?.tenant });

const setUps = {
  'by default': { make: (pino) => pino() },
  'with a mixin that returns its own store': {
    make: (pino) => pino({ mixin: () => ownStore.getStore() ?? {} }),
  },
  'with hooks': {
    make(pino) {
      function logMethod(args, method, level) {
        const isSummary = args[0].reason !== undefined;
        if (level !== pino.levels.values.debug && !isSummary) observe('hooks', level, args);
        method.apply(this, args);
      }
      return pino({ hooks: { logMethod, streamWrite: (line) => line.replaceAll('made-up', 'hidden') } });
    },
  },
  'with redact': { make: (pino) => pino({ redact: ['user.password', 'prices[*]'] }) },
  'with serializers': {
    make: (pino) =>
      pino({ serializers: { user: ({ name }) => name, err: pino.stdSerializers.errWithCause } }),
  },
  'with a custom level above error': {
    make: (pino) => pino({ customLevels: { audit: 70 } }),
    inRequest: (logger, id) => logger.audit(`signed in ${id}`),
  },
  'with a multistream': { make: (pino) => pino({}, pino.multistream(streams('info', 'warn'))) },
  'with a multistream that dedupes': {
    dedupes: true,
    make: (pino) => pino({}, pino.multistream(streams('debug', 'info', 'error'), { dedupe: true })),
  },
  'with a transport': { make: (pino) => pino({ transport: { targets: targets('info', 'warn') } }) },
  'with a transport, at warn': {
    make: (pino) => pino({ level: 'warn', transport: { targets: targets('info', 'warn') } }),
    levels: { info: 'warn' },
  },
  'that is frozen': { make: (pino) => Object.freeze(pino()) },
  'with a child for each request': {
    make: (pino) => pino(),
    forRequest: (logger, { id }) => logger.child({ requestId: `own-${id}` }),
  },
  'with pino-http': {
    make: (pino) => pino({ mixin: tenant }),
    middleware: async (logger) => (await import('pino-http')).default({ logger }),
    forRequest: (_, { req }) => req.log,
  },
  'with hapi-pino': {
    framework: 'hapi',
    make: (pino) => pino({ mixin: tenant }),
    forFramework: async (instance) => ({
      plugin: (await import('hapi-pino')).default,
      options: {
        instance,
        logEvents: ['response', 'request-error'],
        getChildBindings: ({ path }) => ({ path }),
      },
    }),
  },
  "as Fastify's logger": {
    framework: 'Fastify',
    make: (pino) => pino({ mixin: tenant }),
    forFramework: (loggerInstance) => ({ loggerInstance, requestIdHeader: 'x-request-id' }),
  },
  'with a stream that has ended': {
    closes: true,
    make: (pino) => pino(),
    forRequest(_, { id }, pino) {
      const file = createWriteStream(`${id}.log`);
      return Object.assign(pino(file), { file });
    },
    beforeAnswer: (logger) => logger.file.end(),
  },
};

export const PINO = {
  load: async () => (await import('pino')).default,
  call: (logger, level, message, data) => (data ? logger[level](data, message) : logger[level](message)),
  isDebugOn: (logger) => logger.isLevelEnabled('debug'),
  setUps,
};
