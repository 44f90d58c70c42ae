// For the other log-message packages, which pin this one's exact version. Not for users.
export { findHandler } from './registry.js';
export { traceLines, withLocation, withTrace } from './item-text.js';
