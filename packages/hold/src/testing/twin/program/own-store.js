import { AsyncLocalStorage } from 'node:async_hooks';

/** The program's own context, which is `{ tenant }` in a request. */
export const ownStore = new AsyncLocalStorage();
