import { BUNYAN } from './loggers/bunyan.js';
import { CONSOLA } from './loggers/consola.js';
import { LOG4JS } from './loggers/log4js.js';
import { NEST } from './loggers/nest.js';
import { PINO } from './loggers/pino.js';
import { WINSTON } from './loggers/winston.js';

/**
 * Each library says how it is loaded and called, and has a table of set-ups, the plainest first. A set-up has
 * `make(library)`, which gives its logger, and may have:
 *
 * - `middleware(logger, library)` and `forFramework(logger)`, which give what a request or the framework is handed;
 * - `forRequest(logger, { id, req }, library)`, which gives the logger of one request;
 * - `inRequest(logger, id)` and `beforeAnswer(logger)`, which are more steps of each handler;
 * - `levels`, its own names for levels;
 * - `framework` or `ending`, if it needs a certain one;
 * - `dedupes`, if a line goes to only one of its destinations;
 * - `closes`, if a request closes its logger before it fails, so that a story has nowhere to go.
 */
export const LIBRARIES = {
  pino: PINO,
  winston: WINSTON,
  bunyan: BUNYAN,
  log4js: LOG4JS,
  Nest: NEST,
  consola: CONSOLA,
};
