// For the other log-message packages, which pin this one's exact version. Not for users.
export { findHandler } from './registry.js';
export { blockingStream, standardError, standardOutput } from './standard-streams.js';
export { traceLines, withLocation, withTrace } from './item-text.js';
