// For the other log-message packages, which pin this one's exact version. Not for users.
export { asReporter } from './log4js-call-site.js';
export { rankLevels } from './nearest-level.js';
export { pinoSetting } from './pino/pino-settings.js';
export { requireMethod } from './require-method.js';
export { UNHELD } from './to-console.js';
