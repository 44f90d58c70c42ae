import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import bunyan from 'bunyan';
import log4js from 'log4js';
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { format } from 'node:util';
import pino from 'pino';
import winston from 'winston';
import { toBunyan, toConsole, toLog4js, toOpenTelemetry, toPino, toWinston } from '../index.js';

export function lineStream() {
  const lines: string[] = [];
  const stream = new Writable({ write: (chunk, _encoding, done) => (lines.push(String(chunk)), done()) });
  return { lines, stream, parsed: () => lines.map((line) => JSON.parse(line)) };
}

export function openTelemetry() {
  const exporter = new InMemoryLogRecordExporter();
  const provider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  return { logger: provider.getLogger('test'), exporter };
}

/** Each real logger, set to a level, with a reader that gives its records in one shape. */
export const REAL_LOGGERS = {
  pino(level) {
    const { stream, parsed } = lineStream();
    const records = () =>
      parsed().map(({ level, msg, time, ...fields }) => ({
        level: pino.levels.labels[level],
        message: msg,
        time,
        fields,
      }));
    return { target: toPino(pino({ level }, stream)), records };
  },
  bunyan(level) {
    const { stream, parsed } = lineStream();
    const records = () =>
      parsed().map(({ level, msg, time, ...fields }) => ({
        level: bunyan.nameFromLevel[level],
        message: msg,
        time: Date.parse(time),
        fields,
      }));
    return { target: toBunyan(bunyan.createLogger({ name: 'app', level, stream })), records };
  },
  winston(level) {
    const { stream, parsed } = lineStream();
    const logger = winston.createLogger({
      level: level === 'trace' ? 'silly' : level,
      format: winston.format.combine(
        winston.format.splat(),
        winston.format.timestamp(),
        winston.format.json(),
      ),
      transports: [new winston.transports.Stream({ stream })],
    });
    const records = () =>
      parsed().map(({ level, message, timestamp, ...fields }) => ({
        level,
        message,
        time: Date.parse(timestamp),
        fields,
      }));
    return { target: toWinston(logger), records };
  },
  log4js(level) {
    const events = [];
    const type = { configure: () => (event) => events.push(event) };
    log4js.configure({
      appenders: { memory: { type } },
      categories: { default: { appenders: ['memory'], level } },
    });
    const records = () =>
      events.map(({ level, data }) => {
        const { time, ...fields } = data.at(-1);
        // A mark in the fields' place shows that no placeholder swallows them.
        const [, message] = /^([^]*) MARK$/.exec(format(...data.slice(0, -1), 'MARK'));
        return { level: level.levelStr.toLowerCase(), message, time: Number(time), fields };
      });
    return { target: toLog4js(log4js.getLogger()), records };
  },
  console() {
    const { stream, lines } = lineStream();
    const records = () =>
      lines.map((line) => {
        const [, time, level, message, fields = '{}'] = /^(\S+) (\S+) (.*?)(?: (\{.*))?\n/.exec(line);
        return { level: level.toLowerCase(), message, time: Date.parse(time), fields: JSON.parse(fields) };
      });
    return { target: toConsole(new Console(stream)), records };
  },
  openTelemetry() {
    const { logger, exporter } = openTelemetry();
    const names = { 1: 'trace', 5: 'debug', 9: 'info', 13: 'warn', 17: 'error', 21: 'fatal' };
    const records = () =>
      exporter.getFinishedLogRecords().map(({ severityNumber, body, hrTime, attributes }) => ({
        level: names[severityNumber],
        message: body,
        time: hrTime[0] * 1000 + hrTime[1] / 1e6,
        fields: attributes,
      }));
    return { target: toOpenTelemetry(logger), records };
  },
};
