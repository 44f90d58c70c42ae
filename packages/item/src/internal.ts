// For the other log-message packages, which pin this one's exact version. Not for users.
export { captureFrames, NO_FRAMES, type Caller } from './capture-frames.js';
export { copyData } from './copy-data.js';
export { describeValue } from './describe-value.js';
export { formatFrame, formatLocation } from './frame.js';
export { isKnownLevel } from './levels.js';
export { nodeModule } from './node-module.js';
export { phrase } from './phrase.js';
export { processState } from './process-state.js';
export { compileQuery, type CompiledQuery } from './query.js';
export { createRedactor, type Redactor } from './redact.js';
export { setOwn } from './set-own.js';
export { toTargetFunction } from './target.js';
export { escapeControls, terminalLine, terminalText } from './terminal-text.js';
export { textSize } from './text-size.js';
export { toJsonValue } from './to-json-value.js';
export { warn, warnOnRejection } from './warn.js';
export { decodeItem, reviveError } from './item-json.js';
export { checkLimit } from './check-limit.js';
