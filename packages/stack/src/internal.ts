// For the other log-message packages, which pin this one's exact version. Not for users.
export type { ForeignRecord, HeldLogger } from './messages/foreign.js';
export { enterRequest, isServerError, noteError } from './http/http-scope.js';
export { partsOf, type Parts } from './parts.js';
export { requestDefaults } from './http/request-defaults.js';
export { runScope } from './scopes/run-scope.js';
