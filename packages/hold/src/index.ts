export { httpScope, LogMessageError, LogStack } from '@log-message/stack';
export type { HttpScopeOptions, Log, LogStackOptions } from '@log-message/stack';
export { createHold } from './create-hold.js';
export { fastifyScope } from './frameworks/fastify-scope.js';
export { fetchScope, honoScope } from './frameworks/fetch-scope.js';
export { koaScope } from './frameworks/koa-scope.js';
export { holdConsole } from './loggers/hold-console.js';
export { holdPino } from './loggers/hold-pino.js';
export { holdWinston } from './loggers/hold-winston.js';
