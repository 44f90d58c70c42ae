import { Item, type ItemInit, type ItemParent } from '@log-message/item';
import { runHandler } from './run-handler.js';

/** For items read from outside the process: they are on no local stack, but handlers work on them. */
export const detachedParent: ItemParent = {
  retrieve: () => [],
  remove: () => false,
  handle: (item, level, ...extra) =>
    runHandler(item, level.toLowerCase() === 'traceback' ? 'cluck' : level, extra),
};

export function detachedItem(init: ItemInit): Item {
  init.parent = detachedParent;
  return new Item(init);
}
