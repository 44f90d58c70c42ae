// For the other log-message packages, which pin this one's exact version. Not for users.
export { formatLine } from './format-line.js';
export { readBatches } from './read-batches.js';
export { newest } from './newest.js';
