// node main.js PROGRAM SETTINGS: runs each scenario of a file in `programs/` in a request that fails, and prints what it saw.
import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { inspect } from 'node:util';

const require = createRequire(import.meta.url);
const settings = JSON.parse(process.argv[3]);
const print = (record) => logger.info(record);
const own = new AsyncLocalStorage();

const spans = settings.instrumentation && startTelemetry(...settings.instrumentation);
const logger = require('pino')({ base: null }, require('pino').destination({ sync: true }));
const { open } = await import(`./programs/${process.argv[2]}.js`);
const { scenarios, close } = await open({ ...settings, require, logger, store: () => own.getStore() });

process.on('unhandledRejection', (error) => print({ saw: `unhandled: ${error?.message}` }));
const server = createServer(async (req, res) => {
  const name = Object.keys(scenarios)[req.url.slice(1)];
  const see = (value) => print({ saw: `${name}: ${inspect(value, { depth: 4, breakLength: Infinity })}` });
  await own
    .run(name, async () => see(await scenarios[name](see)))
    .catch((error) => see({ threw: error.message, code: error.code }));
  res.writeHead(500, { connection: 'close' }).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
// Over a bare socket, so that the asking is no I/O that is recorded.
for (const [index, name] of Object.keys(scenarios).entries()) {
  const socket = connect(server.address().port, '127.0.0.1');
  socket.write(`GET /${index} HTTP/1.1\r\nHost: a\r\nX-Request-Id: ${name.replace(/\W+/g, '-')}\r\n\r\n`);
  await once(socket.resume(), 'close');
}
server.close();
await close?.();
for (const name of spans
  ?.getFinishedSpans()
  .map((span) => span.name)
  .sort() ?? [])
  print({ saw: `span: ${name}` });

function startTelemetry(packageName, className) {
  const { context, trace } = require('@opentelemetry/api');
  const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks');
  const {
    BasicTracerProvider,
    InMemorySpanExporter,
    SimpleSpanProcessor,
  } = require('@opentelemetry/sdk-trace-base');
  const exporter = new InMemorySpanExporter();
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  new (require(packageName)[className])(settings.instrumentationOptions);
  return exporter;
}
