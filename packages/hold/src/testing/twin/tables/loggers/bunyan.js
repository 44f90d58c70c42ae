import { createWriteStream } from 'node:fs';
import { destination, writeLine } from '../../program/destination.js';

const loggerWith = (bunyan, options) => bunyan.createLogger({ name: 'shop', ...options });

const rawLine = (bunyan, record) => JSON.stringify(record, bunyan.safeCycles());

const setUps = {
  'by default': { make: (bunyan) => loggerWith(bunyan) },
  'with streams': {
    make: (bunyan) =>
      loggerWith(bunyan, {
        streams: [
          { level: 'info', stream: process.stdout },
          { level: 'error', path: 'error.log' },
        ],
      }),
  },
  'with a raw stream': {
    make(bunyan) {
      const stream = { write: (record) => writeLine('raw', rawLine(bunyan, record)) };
      return loggerWith(bunyan, { streams: [{ type: 'raw', stream }] });
    },
  },
  'with a RingBuffer': {
    make(bunyan) {
      const ring = new bunyan.RingBuffer({ limit: 1000 });
      process.on('exit', () => ring.records.forEach((record) => writeLine('ring', rawLine(bunyan, record))));
      const streams = [{ stream: destination('all') }, { level: 'trace', type: 'raw', stream: ring }];
      return loggerWith(bunyan, { streams });
    },
  },
  'with serializers': {
    make: (bunyan) =>
      loggerWith(bunyan, { serializers: { ...bunyan.stdSerializers, user: ({ name }) => name } }),
  },
  'with a child for each request': {
    make: (bunyan) => loggerWith(bunyan),
    forRequest: (logger, { id }) => logger.child({ requestId: `own-${id}` }),
  },
  'with src': { make: (bunyan) => loggerWith(bunyan, { src: true }) },
  'with a stream that has ended': {
    closes: true,
    make: (bunyan) => loggerWith(bunyan),
    forRequest: (_, { id }, bunyan) => loggerWith(bunyan, { stream: createWriteStream(`${id}.log`) }),
    beforeAnswer: (logger) => logger.streams[0].stream.end(),
  },
};

export const BUNYAN = {
  load: async () => (await import('bunyan')).default,
  call: (logger, level, message, data) => (data ? logger[level](data, message) : logger[level](message)),
  isDebugOn: (logger) => logger.debug(),
  setUps,
};
