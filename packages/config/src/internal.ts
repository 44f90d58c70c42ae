// For the other log-message packages, which pin this one's exact version. Not for users.
export { DEFAULTS, loadLayer, mergeLayers, type Settings } from './layers.js';
export { checkOptions } from './check-options.js';
export { decodeText } from './decode-text.js';
export { foldKey } from './unknown-key-error.js';
export { ConfigError } from './config-error.js';
