import pino from 'pino';
import { expect, it } from 'vitest';
import { createHold, holdPino, pinoMixin } from './index.js';

it("pinoMixin gives a shared logger's lines their request's id, once", () => {
  const lines = [];
  const log = createHold();
  const logger = pino(
    { level: 'debug', mixin: pinoMixin(log) },
    holdPino(log, { write: (line) => lines.push(line) }),
  );
  log.scope(() => (logger.debug({ n: 1 }, 'step'), logger.error('failed')), { requestId: 'a' });
  logger.info('outside');
  expect(lines.map((line) => line.match(/"requestId":"a"|"n":1/g)?.length)).toEqual([2, 1, 1, undefined]);
});
