export { ConfigError } from '@log-message/base';
export type { Options } from './options.js';
export { readConfig } from './read-config.js';
