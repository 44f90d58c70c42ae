export type { Fields, Target, TargetFunction } from '@log-message/item';
export { forwardTo } from './forward-to.js';
export { toBunyan, type BunyanLogger } from './to-bunyan.js';
export { toConsole, type ConsoleLike } from './to-console.js';
export { toLog4js, type Log4jsLogger } from './to-log4js.js';
export { toOpenTelemetry, type OpenTelemetryLogger } from './to-open-telemetry.js';
export { toPino, type PinoLogger } from './pino/to-pino.js';
export { toWinston, type WinstonLogger } from './to-winston.js';
