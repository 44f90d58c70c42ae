// For the other log-message packages, which pin this one's exact version. Not for users.
export { adapterOf, type Adapter } from './adapter.js';
export { isServerError, noteError } from './http/request-errors.js';
export { requestDefaults } from './http/request-defaults.js';
export type { ForeignLine, HeldLogger } from './messages/foreign.js';
export type { Masks } from './settings.js';
