// For the other log-message packages, which pin this one's exact version. Not for users.
export { OPTION_KINDS } from '@log-message/config/internal';
export { BoundedBuffer } from './bounded-buffer.js';
export { detachedItem, detachedParent } from './detached-item.js';
export { onSignal } from './on-signal.js';
export { runHandler } from './run-handler.js';
export { readInput } from './message-input.js';
export { overConfigured, sharedState } from './shared-state.js';
