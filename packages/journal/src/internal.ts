// For the other log-message packages, which pin this one's exact version. Not for users.
export { plainTextStart, utf8Chunks } from './bytes/utf8-chunks.js';
export { withPauses } from './bytes/with-pauses.js';
export { dialectOf, type Dialect } from './dialect.js';
export { formatLine } from './format-line.js';
export { describeDoubts, needsOf, type Doubts, type Need } from './items/doubts.js';
export { ItemReader, type ReaderOptions } from './items/item-reader.js';
export { ReadItem, type Reading } from './items/read-item.js';
export type { SplitBy } from './lines/any-splitter.js';
export { isJsonDocument } from './lines/json-splitter.js';
export { newest } from './newest.js';
export { readBatches } from './read-batches.js';
export { withoutColours } from './records/colours.js';
export { readTime } from './time/read-time.js';
export { formatTime, type Zone } from './time/zone.js';
