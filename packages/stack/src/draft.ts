import { setOwn } from '@log-message/base/internal';
import { Item, type Fields, type Frame, type ItemParent } from '@log-message/item';
import { keep, type InContext, type KeepOptions } from '@log-message/item/internal';

/** A message that is not yet an item. Most are discarded unseen, so the work of making one is put off. */
export interface Draft {
  readonly id: number;
  readonly level: string;
  readonly message: string;
  readonly time: number;
  /** A masked copy. */
  readonly fields: Readonly<Fields> | undefined;
  /** They fill absent fields. */
  readonly defaults: Readonly<Fields>;
  /** How to mask the defaults, if that is still to do. */
  readonly masking: KeepOptions | undefined;
  /** What the fields and defaults count towards `maxBytes`. */
  readonly size: number;
  readonly frames: readonly Frame[] | undefined;
  readonly inContext: InContext | undefined;
}

const drafts = new WeakMap<Item, Draft>();

export function itemOf(draft: Draft, parent: ItemParent): Item {
  const { id, level, message, time, fields, masking, frames } = draft;
  const defaults = masking ? keep(draft.defaults, undefined, masking).data : draft.defaults;
  // Not a spread: V8 is very slow to add keys to the result of one.
  const data: Fields = {};
  for (const key in fields) setOwn(data, key, fields[key]);
  for (const key in defaults) {
    const absent = data[key] === undefined || !Object.hasOwn(data, key);
    if (absent && defaults[key] !== undefined) setOwn(data, key, defaults[key]);
  }
  const item = new Item({ id, message, tag: 'NONE', level, time, data, frames, parent });
  drafts.set(item, draft);
  return item;
}

/** What else is known of an item that a stack made. */
export function draftOf(item: Item): Draft {
  return drafts.get(item)!;
}
