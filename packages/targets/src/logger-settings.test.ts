import { LogStack } from '@log-message/stack';
import log4js from 'log4js';
import pino from 'pino';
import { expect, it } from 'vitest';
import winston from 'winston';
import { toLog4js, toPino, toWinston } from './index.js';
import { lineStream } from './testing/real-loggers.js';

const OURS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];

it("pino's mixin gives the values of the call, once", () => {
  const { stream, parsed } = lineStream();
  const state = { step: 0 };
  const target = toPino(pino({ mixin: () => ({ state, count: ++state.step }) }, stream));
  const log = new LogStack(target);
  log.debug('a');
  log.debug('b');
  log.throw();
  target('info', 'direct', {}, 0);
  expect(parsed().map((record) => [record.count, record.state.step])).toEqual([
    [1, 1],
    [2, 2],
    [3, 3],
  ]);
});

it.each([
  [{ ERROR: 50, Debug: 20, WARNING: 40, INFO: 30 }, 'Debug Debug INFO WARNING ERROR ERROR'],
  [{ SEVERE: 1000, FINEST: 300, INFO: 800, FINE: 500 }, 'FINEST FINE INFO SEVERE SEVERE SEVERE'],
  [{ high: 90, low: 5, middle: 40 }, 'low low middle middle high high'],
  [{ bad: 60, debug: 10, awful: 70, info: 20 }, 'debug debug info bad awful awful'],
])('custom levels are found in any order and letter case: %j', (levels, expected) => {
  const [forPino, forWinston] = [lineStream(), lineStream()];
  const level = Object.keys(levels).sort((a, b) => levels[a] - levels[b])[0];
  const formatters = { level: (label) => ({ level: label }) };
  const reversed = Object.fromEntries(Object.entries(levels).map(([name, value]) => [name, 1000 - value]));
  const transports = [new winston.transports.Stream({ stream: forWinston.stream })];
  const targets = [
    toPino(
      pino(
        { customLevels: levels, useOnlyCustomLevels: true, level: levels[level], formatters },
        forPino.stream,
      ),
    ),
    toWinston(winston.createLogger({ levels: reversed, level, transports })),
  ];
  for (const target of targets) for (const ours of OURS) target(ours, 'm', {}, 0);
  for (const { parsed } of [forPino, forWinston])
    expect(
      parsed()
        .map((record) => record.level)
        .join(' '),
    ).toBe(expected);
});

it("log4js's custom levels keep their names", () => {
  const seen = [];
  log4js.configure({
    levels: { AUDIT_LOG: { value: 25000, colour: 'blue' } },
    appenders: { memory: { type: { configure: () => (event) => seen.push(event.level.levelStr) } } },
    categories: { default: { appenders: ['memory'], level: 'trace' } },
  });
  for (const level of ['Audit_Log', 'crit', 'off']) toLog4js(log4js.getLogger())(level, 'm', {}, 0);
  expect(seen).toEqual(['AUDIT_LOG', 'FATAL', 'INFO']);
});
