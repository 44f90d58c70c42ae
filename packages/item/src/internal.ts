// For the other log-message packages, which pin this one's exact version. Not for users.
export { captureFrames, type Caller } from './frames/capture-frames.js';
export { copyData, keep, keepRecord, withoutInternals, type KeepOptions } from './data/keep.js';
export { fieldText, findField } from './data/find-field.js';
export { isObject, isPlainRecord, ownFields, readProperty } from './data/own-fields.js';
export { Paths } from './data/paths.js';
export { formatFrame, formatLocation } from './frames/frame.js';
export { decodeItem, isRecord, reviveError } from './item-json.js';
export { isKnownLevel, rankOfOption } from './levels.js';
export { compileQuery, type CompiledQuery } from './query.js';
export { toTargetFunction, type AtCall, type InContext } from './target.js';
export { toJsonValue } from './data/to-json-value.js';
export { cutText, showValue } from './data/show-value.js';
export { fieldsOfError } from './data/error-fields.js';
export { MASK } from './secrets/mask.js';
export { SecretText } from './secrets/secret-text.js';
export { isSummary, summaryFields, type Reason, type Summary } from './summary.js';
export { playTape, recordTape, type Tape } from './data/tape.js';
