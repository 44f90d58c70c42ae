import { LogMessageError, warnOnce } from '@log-message/base/internal';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { BUNYAN } from './bunyan.js';
import { CONSOLA } from './consola.js';
import { CONSOLE } from './console.js';
import { Holder } from './holder.js';
import { LOG4JS } from './log4js/log4js.js';
import { NEST } from './nest.js';
import { PINO } from './pino/pino.js';
import { WINSTON } from './winston/winston.js';

/** @internal */
export const LOGGERS = [PINO, WINSTON, BUNYAN, LOG4JS, NEST, CONSOLA, CONSOLE];

/**
 * Holds what a logger drops at its own level, down to debug, and writes it if the scope fails. What the logger writes
 * goes out as before, with the scope's fields. Returns its undo.
 */
export function holdLogger(log: LogStack, logger: object): () => void {
  const holder = new Holder(adapterOf(log, 'holdLogger'));
  for (const candidate of unwrapped(logger)) {
    const kind = LOGGERS.find((each) => each.is(candidate));
    if (!kind) continue;
    if (Object.isExtensible(candidate) || [BUNYAN, LOG4JS, CONSOLA].includes(kind))
      kind.hold(holder, candidate);
    else
      warnOnce(
        'LOG_NOTHING_HELD',
        'This {logger} logger is frozen, so it can not be held. Call holdLogger before you freeze it',
        { logger: kind.name },
      );
    return holder.undo;
  }
  throw new LogMessageError('ERR_LOG_TARGET', 'holdLogger needs one of these loggers: {kinds}', {
    kinds: LOGGERS.map((kind) => kind.name).join('; '),
  });
}

/** pino-http's middleware and nestjs-pino's two loggers have the real one as `logger`. */
function* unwrapped(given: unknown): Generator<object> {
  for (let depth = 0, each = given; depth < 3 && Object(each) === each; depth++) {
    yield each as object;
    each = (each as { logger?: unknown }).logger;
  }
}
