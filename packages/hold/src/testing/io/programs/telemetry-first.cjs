// Preloaded, so that OpenTelemetry patches and subscribes before hold/register does.
/* eslint-disable @typescript-eslint/no-require-imports */
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { UndiciInstrumentation } = require('@opentelemetry/instrumentation-undici');

new HttpInstrumentation();
new UndiciInstrumentation();
require('node:http');
