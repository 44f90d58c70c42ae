import { toLog4js } from '@log-message/targets';
import log4js from 'log4js';
import { describe, expect, it } from 'vitest';
import { afterTest, thrownBy } from '../../../testing/sandbox.js';
import { addDispatcher, error, warning } from './index.js';

function logging(toTarget) {
  const events = [];
  log4js.configure({
    appenders: { memory: { type: { configure: () => (event) => events.push(event) } } },
    categories: { default: { appenders: ['memory'], level: 'all', enableCallStack: true } },
  });
  const logger = log4js.getLogger();
  const dispatcher = addDispatcher('log4js', toTarget(logger));
  afterTest(() => dispatcher.close());
  return { events, logger };
}

describe("log4js's call site", () => {
  it.each([
    ['toLog4js', toLog4js],
    ['the logger itself', (logger) => logger],
    [
      'a wrapper',
      (logger) => (level, text, fields, time) => toLog4js(logger)(level, `> ${text}`, fields, time),
    ],
  ])('is the reporter, through %s', (_, toTarget) => {
    const { events, logger } = logging(toTarget);
    function reporter() {
      logger.warn('direct');
      warning('returns');
      ['built-in'].forEach(warning);
      error(new Error('throws'));
    }
    thrownBy(reporter);
    thrownBy(reporter);
    const { fileName, lineNumber } = events[0];
    expect(fileName).toMatch(/call-site\.test\.ts$/);
    expect(
      events.map((event) => [event.fileName, event.functionName, event.lineNumber - lineNumber]),
    ).toEqual([0, 1, 2, 3, 0, 1, 2, 3].map((offset) => [fileName, 'reporter', offset]));
  });

  it('honours callStackLinesToSkip', () => {
    const { events, logger } = logging(toLog4js);
    logger.callStackLinesToSkip = 1;
    const inner = () => warning('m');
    const outer = () => inner();
    outer();
    expect(events[0].functionName).toBe('outer');
  });
});
