export { LogMessageError } from '@log-message/base';
export type { Frame } from './frames/frame.js';
export { Item, type ItemInit, type ItemParent } from './item.js';
export type { ItemJson } from './item-json.js';
export type { JsonValue } from './data/to-json-value.js';
export { levelRank, severityOf, type Severity } from './levels.js';
export { createMatcher, type Query } from './query.js';
export type { Fields, Target, TargetFunction } from './target.js';
