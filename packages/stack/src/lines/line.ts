import { setOwn } from '@log-message/base/internal';
import { Item, type Fields, type Frame, type ItemParent, type TargetFunction } from '@log-message/item';
import { keepRecord, MASK, type InContext } from '@log-message/item/internal';
import type { Masks } from '../settings.js';
import type { Defaults } from './defaults.js';

/** A logger that is behind a stack. If the stack has no target, its own lines are written through one of these. */
export interface Output {
  /** `own` is a request's logger, which has its bindings. */
  target(own?: unknown): TargetFunction;
  /** False for a logger that is turned off, or whose stream has ended. */
  isOn?(): boolean;
  /** The process is about to end, so no write can wait. Returns what to do once the last line has been sent. */
  atExit?(): () => void;
}

/** A held line, whoever made it. Most are discarded unseen, so it is masked and formatted only when it is read. */
export interface Line {
  readonly level: string;
  readonly tag: string;
  readonly time: number;
  /** With its secrets still in it. */
  message: string;
  /** What it counts towards `maxBytes`, beyond its message. */
  size: number;
  /** Its place in its story. The scope that takes it sets this and the next two. */
  id: number;
  /** They fill absent fields. */
  defaults: Defaults | undefined;
  /** Stands for its request, if that had already ended. */
  lateFor?: object;
  /** The plain data that it keeps of its call. */
  readonly kept?: object;
  readonly frames?: readonly Frame[];
  /** The logger that it came from. */
  readonly output?: Output;
  /** The async context in which it is written. */
  context?: InContext;
  /** What a target noted at the call, and needs again when it gets the line. */
  readonly noted?: InContext;
  /** It stands for an operation that has not ended, and is held even where other lines pass. */
  readonly pending?: boolean;
  /** Set on a line with a `text` when it is written. */
  wasSent?: boolean;
  /** Its text, where that is made from `message` only for a reader. */
  text?(): string;
  /** For queries and targets. Not masked. */
  fields(): Readonly<Fields> | undefined;
  /** Writes it through its own logger, masked. A line without this goes to the stack's target. */
  write?(): unknown;
}

export function textOf(line: Line, { secrets }: Masks): string {
  const text = line.text?.() ?? line.message;
  return secrets?.mask(text) ?? text;
}

/** A fresh record of the line's fields and defaults, masked. */
export function fieldsOf(line: Line, masks: Masks): Fields {
  // A query may have changed the item's data.
  const item = items.get(line);
  if (item && !line.write && !line.text) return { ...item.data };
  const { redact, secrets } = masks;
  // Not a spread: V8 is very slow to add keys to the result of one.
  let data: Fields = {};
  for (const [key, value] of Object.entries(line.fields() ?? {})) setOwn(data, key, value);
  for (const [key, value] of Object.entries(line.defaults?.all ?? {}))
    if (value !== undefined && (data[key] === undefined || !Object.hasOwn(data, key)))
      setOwn(data, key, value);
  if (redact) data = keepRecord(data, { redact }).data!;
  if (!secrets) return data;
  // In `password=%s` the secret is among the arguments.
  if (Array.isArray(data.args) && textOf(line, masks).split('%s').length < line.message.split('%s').length)
    data.args = data.args.map(() => MASK);
  return keepRecord(data, { secrets }).data!;
}

const items = new WeakMap<Line, Item>();
const lines = new WeakMap<Item, Line>();

export function newItem(line: Line, masks: Masks, parent?: ItemParent): Item {
  const { id, level, tag, time, frames } = line;
  // Another logger's line is parsed only for someone who looks. A watcher must see it as it is now.
  const isLazy = line.write && parent;
  const data = isLazy ? undefined : fieldsOf(line, masks);
  const item = new Item({ id, message: textOf(line, masks), tag, level, time, data, frames, parent });
  if (isLazy) Object.defineProperty(item, 'data', { get: () => fieldsOf(line, masks), enumerable: true });
  return item;
}

/** The same item for each query, until the line moves to another place. */
export function heldItem(line: Line, masks: Masks, parent: ItemParent): Item {
  let item = items.get(line);
  if (item?.id === line.id && item.parent === parent) return item;
  items.delete(line);
  items.set(line, (item = newItem(line, masks, parent)));
  lines.set(item, line);
  return item;
}

/** The line behind an item that a query gave. */
export function lineOf(item: Item): Line | undefined {
  return lines.get(item);
}
