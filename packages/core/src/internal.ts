// For the other log-message packages, which pin this one's exact version. Not for users.
export { OPTION_KINDS } from '@log-message/config/internal';
export { BoundedBuffer, type Limits } from './buffer/bounded-buffer.js';
export { readInput, warnOfIgnored } from './calls/message-input.js';
export { ARGUMENT_PATHS, readCall, type Call } from './calls/read-call.js';
export { countPlaceholders } from './calls/printf.js';
export { isFromForEach, readMessage } from './calls/read-message.js';
export { detachedItem, detachedParent } from './detached-item.js';
export { onFailure, type Failure } from './ending/on-failure.js';
export { runHandler } from './run-handler.js';
export { keepForDump, overConfigured, sharedState } from './shared-state.js';
export { storeCall } from './message-store.js';
