export { ConfigError } from './config-error.js';
export type { Options } from './options.js';
export { readConfig } from './read-config.js';
