import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';

// The instrumentations patch modules as they load, so each case needs a process of its own.
const PROGRAM = `
const [name, adapter, order] = process.argv.slice(1);
const { context, trace } = require('@opentelemetry/api');
const { logs } = require('@opentelemetry/api-logs');
const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks');
const { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } = require('@opentelemetry/sdk-logs');
const { BasicTracerProvider } = require('@opentelemetry/sdk-trace-base');
const { PinoInstrumentation } = require('@opentelemetry/instrumentation-pino');
const { WinstonInstrumentation } = require('@opentelemetry/instrumentation-winston');
const { Writable } = require('node:stream');

const exporter = new InMemoryLogRecordExporter();
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
logs.setGlobalLoggerProvider(new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] }));
const tracer = new BasicTracerProvider().getTracer('test');
let hold = order === 'hold first' && require('./dist/index.cjs');
const instrumentation = name === 'pino' ? new PinoInstrumentation() : new WinstonInstrumentation();
const library = require(name);
hold ||= require('./dist/index.cjs');

const written = [];
const stream = new Writable({ write: (line, _, done) => done(void written.push(JSON.parse(line))) });
const logger = name === 'pino' ? library({}, stream) : library.createLogger({ transports: [new library.transports.Stream({ stream })] });
const log = hold.createHold({ summary: false, secrets: true });
// Enabled again, winston's instrumentation wraps the logger after we have.
const late = order === 'hold first' && name === 'winston';
if (late) instrumentation.disable();
hold[adapter](log, logger);
if (late) instrumentation.enable();

const spans = {};
const inSpan = (level, text) => tracer.startActiveSpan(text, (span) => {
  spans[span.spanContext().spanId] = text.split(' ')[0];
  logger[level](text);
});
log.scope(() => inSpan('debug', 'quiet'));
log.scope(() => (inSpan('debug', 'held token=hunter2'), inSpan('error', 'failed')));
setTimeout(() => console.log(JSON.stringify([
  written.map((line) => [line.msg ?? line.message, spans[line.span_id]]),
  exporter.getFinishedLogRecords().map((record) => [record.body, spans[record.spanContext?.spanId]]),
])), 50);
`;

it.each(
  ['telemetry first', 'hold first'].flatMap((order) => [
    ['pino', 'holdLogger', order],
    ['winston', 'holdLogger', order],
    ['winston', 'holdWinston', order],
  ]),
)('with OpenTelemetry on %s, %s gives each line the span of its call: %s', (...args) => {
  const cwd = join(import.meta.dirname, '..');
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', PROGRAM, ...args], { cwd, encoding: 'utf8' });
  const story = [
    ['held token=[Redacted]', 'held'],
    ['failed', 'failed'],
  ];
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual([story, story]);
});
