export { ConfigError } from './errors/config-error.js';
export { LogMessageError } from './errors/log-message-error.js';
