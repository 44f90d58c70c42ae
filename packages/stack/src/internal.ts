// For the other log-message packages, which pin this one's exact version. Not for users.
export { adapterOf, type Adapter } from './adapter.js';
export { Exchange, noteError } from './http/exchange.js';
export { requestDefaults, wellFormedId } from './http/request-defaults.js';
export { isServerError } from './http/request-errors.js';
export type { Line, Output } from './lines/line.js';
export type { Preference } from './output/outputs.js';
export { currentContext, hasOpenedUnits, inContext } from './scopes/context.js';
export type { Masks } from './settings.js';
export type { Sharing } from './traces/sharing.js';
export { hasTelemetry, telemetryContext } from './traces/trace.js';
export type { Story } from './units/story.js';
