import { createRequire } from 'node:module';
import { format } from 'node:util';
import { writeLine } from '../../program/destination.js';

const ownReporter = { log: ({ type, args }) => writeLine('all', `[${type}] ${format(...args)}`) };

const setUps = {
  'as text': { make: ({ createConsola }) => createConsola({ level: 3, fancy: false }) },
  'with its own reporter and a tag for each request': {
    make: ({ createConsola }) => createConsola({ level: 3, reporters: [ownReporter] }),
    forRequest: (logger) => logger.withTag('shop'),
  },
};

export const CONSOLA = {
  // Before Node 24 an imported consola is held only as a direct dependency, which it is not here.
  load: () => createRequire(import.meta.url)('consola'),
  // An error that is given by itself is printed over lines that would not name their request.
  call: (logger, level, message, data) => (data ? logger[level](message, { data }) : logger[level](message)),
  // consola has no guard, and a program that compares its level skips the call.
  isDebugOn: () => true,
  setUps,
};
