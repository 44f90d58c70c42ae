// For the other log-message packages, which pin this one's exact version. Not for users.
export { adapterOf, type Adapter } from './adapter.js';
export { isServerError, noteError } from './http/request-errors.js';
export { requestDefaults, wellFormedId } from './http/request-defaults.js';
export { contextOf } from './http/watch-response.js';
export { atExitOfAll, type ForeignLine, type HeldLogger } from './messages/foreign.js';
export type { Masks } from './settings.js';
export type { Sharing } from './traces/sharing.js';
export { hasTelemetry, telemetryContext } from './traces/trace.js';
