import { setOwn } from '@log-message/base/internal';
import { Item, type Fields, type Frame, type ItemParent } from '@log-message/item';
import { keepRecord, MASK, type InContext } from '@log-message/item/internal';
import type { StackSettings } from '../settings.js';
import type { Defaults } from './defaults.js';
import type { ForeignLine } from './foreign.js';

const drafts = new WeakMap<Item, Draft>();

/** A message that is not yet an item. Most are discarded unseen, so making one, and masking its text, is put off. */
export class Draft {
  /** Given by the scope that takes it. */
  id = 0;
  readonly level: string;
  /** With its secrets still in it. */
  readonly message: string;
  readonly time: number;
  /** What the fields and defaults count towards `maxBytes`. */
  readonly size: number;
  readonly foreign: ForeignLine | undefined;
  frames: readonly Frame[] | undefined;
  inContext: InContext | undefined;
  /** Stands for the request, if that had already ended. */
  lateFor: object | undefined;
  /** A copy, with `redact` applied. */
  readonly given: Readonly<Fields> | undefined;
  /** They fill absent fields. */
  readonly #defaults: Readonly<Fields>;
  readonly #settings: StackSettings;
  #item: Item | undefined;

  constructor(
    settings: StackSettings,
    level: string,
    message: string,
    fields: Fields | undefined,
    defaults: Defaults,
    foreign?: ForeignLine,
  ) {
    const given = fields && keepRecord(fields, settings.atCall);
    const resolved = defaults.areConstant
      ? undefined
      : keepRecord(defaults.resolve(given?.data, level, message), settings.atCall);
    this.level = level;
    this.message = message;
    this.time = foreign?.time ?? Date.now();
    this.size = ((given ?? foreign)?.size ?? 0) + (resolved ?? defaults).size;
    this.foreign = foreign;
    this.given = given?.data;
    this.#defaults = resolved?.data ?? defaults.all;
    this.#settings = settings;
  }

  get tag(): string {
    return this.foreign?.tag ?? 'NONE';
  }

  /** The message, masked. */
  get text(): string {
    return this.#settings.masks.secrets?.mask(this.message) ?? this.message;
  }

  /** A fresh record of the fields and defaults, masked. */
  fields(): Fields {
    // A query may have changed the item's data.
    return this.#item && !this.foreign ? { ...this.#item.data } : this.#maskedFields();
  }

  /** For a long wait: lets go of longer texts that its own were cut from. */
  lighten(): void {
    this.foreign?.unslice?.();
  }

  renumber(id: number): void {
    this.id = id;
    this.#item = undefined;
  }

  /** The same one for each query. */
  heldItem(parent: ItemParent): Item {
    if (!this.#item) drafts.set((this.#item = this.newItem(parent)), this);
    return this.#item;
  }

  newItem(parent?: ItemParent): Item {
    const { id, level, tag, time, foreign, frames } = this;
    // Another logger's line is parsed only for someone who looks. A watcher must see it as it is now.
    const isLazy = foreign && parent;
    const data = isLazy ? undefined : this.#maskedFields();
    const item = new Item({ id, message: this.text, tag, level, time, data, frames, parent });
    if (isLazy) Object.defineProperty(item, 'data', { get: () => this.#maskedFields(), enumerable: true });
    return item;
  }

  #maskedFields(): Fields {
    const { redact, secrets } = this.#settings.masks;
    const redacted = (fields: Readonly<Fields>): Readonly<Fields> =>
      redact ? keepRecord(fields, { redact }).data! : fields;
    const given = this.foreign ? redacted(this.foreign.fields()) : this.given;
    const filling = redacted(this.#defaults);
    // Not a spread: V8 is very slow to add keys to the result of one.
    const data: Fields = {};
    for (const key in given) setOwn(data, key, given[key]);
    for (const key in filling) {
      const absent = data[key] === undefined || !Object.hasOwn(data, key);
      if (absent && filling[key] !== undefined) setOwn(data, key, filling[key]);
    }
    if (!secrets) return data;
    // In `password=%s` the secret is among the arguments.
    if (Array.isArray(data.args) && this.text.split('%s').length < this.message.split('%s').length)
      data.args = data.args.map(() => MASK);
    return keepRecord(data, { secrets }).data!;
  }
}

/** The draft behind an item that a query gave. */
export function draftOf(item: Item): Draft | undefined {
  return drafts.get(item);
}
