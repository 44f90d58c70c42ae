// For the other log-message packages, which pin this one's exact version. Not for users.
export { captureFrames, type Caller } from './frames/capture-frames.js';
export { copyData } from './data/copy-data.js';
export { formatFrame, formatLocation } from './frames/frame.js';
export { decodeItem, reviveError } from './item-json.js';
export { isKnownLevel } from './levels.js';
export { compileQuery, type CompiledQuery } from './query.js';
export { createRedactor, type Redactor } from './data/redact.js';
export { toTargetFunction } from './target.js';
export { textSize } from './data/text-size.js';
export { toJsonValue } from './data/to-json-value.js';
