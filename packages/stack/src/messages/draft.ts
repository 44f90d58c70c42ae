import { setOwn } from '@log-message/base/internal';
import { Item, type Fields, type Frame, type ItemParent } from '@log-message/item';
import { keepRecord, type InContext, type KeepOptions } from '@log-message/item/internal';
import type { Defaults } from './defaults.js';
import type { ForeignRecord } from './foreign.js';

/** A message that is not yet an item. Most are discarded unseen, so the work of making one is put off. */
export interface Draft {
  /** Given by the scope that takes it. */
  id: number;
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
  readonly foreign: ForeignRecord | undefined;
  frames: readonly Frame[] | undefined;
  inContext: InContext | undefined;
  /** Stands for the request, if that had already ended. */
  lateFor: object | undefined;
}

export function createDraft(
  level: string,
  message: string,
  fields: Fields | undefined,
  defaults: Defaults,
  keeping: KeepOptions,
  foreign?: ForeignRecord,
): Draft {
  const given = fields && keepRecord(fields, keeping);
  const resolved = defaults.areConstant
    ? undefined
    : keepRecord(defaults.resolve(given?.data, level, message), keeping);
  return {
    id: 0,
    level,
    message,
    time: Date.now(),
    fields: given?.data,
    defaults: resolved?.data ?? defaults.all,
    masking: keeping.redact && !resolved ? keeping : undefined,
    size: ((given ?? foreign)?.size ?? 0) + (resolved ?? defaults).size,
    foreign,
    frames: undefined,
    inContext: undefined,
    lateFor: undefined,
  };
}

const drafts = new WeakMap<Item, Draft>();

export function itemOf(draft: Draft, parent?: ItemParent): Item {
  const { id, level, message, time, foreign, frames } = draft;
  const data = foreign ? undefined : fieldsOf(draft);
  const item = new Item({ id, message, tag: 'NONE', level, time, data, frames, parent });
  // Another logger's line is parsed only for someone who looks.
  if (foreign) Object.defineProperty(item, 'data', { get: () => fieldsOf(draft), enumerable: true });
  drafts.set(item, draft);
  return item;
}

/** What else is known of an item that a stack made. */
export function draftOf(item: Item): Draft {
  return drafts.get(item)!;
}

export function fieldsOf({ fields, foreign, defaults, masking }: Draft): Fields {
  const given = foreign?.fields() ?? fields;
  const filling = masking ? keepRecord(defaults, masking).data! : defaults;
  // Not a spread: V8 is very slow to add keys to the result of one.
  const data: Fields = {};
  for (const key in given) setOwn(data, key, given[key]);
  for (const key in filling) {
    const absent = data[key] === undefined || !Object.hasOwn(data, key);
    if (absent && filling[key] !== undefined) setOwn(data, key, filling[key]);
  }
  return data;
}
