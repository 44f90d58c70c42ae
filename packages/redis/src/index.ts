export type { RedisStoreOptions } from './options.js';
export { RedisStore } from './redis-store.js';
export { shareFailures } from './failures/share-failures.js';
