export { ConfigError } from './config-error.js';
export { LogMessageError } from './log-message-error.js';
