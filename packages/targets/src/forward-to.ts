import type { Fields, Item, Target } from '@log-message/item';
import { toTargetFunction } from '@log-message/item/internal';
import { recordFields } from './record-fields.js';

/** A subscriber that sends each item to a target: `store.subscribe(forwardTo(toPino(logger)))`. */
export function forwardTo(target: Target): (item: Item) => unknown {
  const send = toTargetFunction(target);
  return (item) => {
    const own: Fields = { tag: item.tag };
    if (item.location !== undefined) own.location = item.location;
    if (item.error !== undefined) own.err = item.error;
    return send(
      item.level,
      item.message,
      { ...own, ...recordFields(item.data ?? {}, Object.keys(own)) },
      item.time,
    );
  };
}
