import {
  describeValue,
  escapeControls,
  isError,
  LogMessageError,
  shareClass,
} from '@log-message/base/internal';
import { cutText } from './data/cut-text.js';
import { showValue } from './data/show-value.js';
import { NO_FRAMES } from './frames/capture-frames.js';
import { formatFrame, formatLocation, type Frame } from './frames/frame.js';
import { decodeItem, encodeItem, type ItemJson } from './item-json.js';
import { now } from './now.js';
import type { Query } from './query.js';

/** The store that an item belongs to. */
export interface ItemParent {
  retrieve(query?: Query | number): Item[];
  /** Takes the item off the stack. False if it was not there. */
  remove(item: Item): boolean;
  /** Calls the handler of `level` with the item. */
  handle(item: Item, level: string, ...extra: unknown[]): void;
}

/** The parts of an item. They are taken as they are, not copied. */
export interface ItemInit {
  id: number;
  message: string;
  tag: string;
  level: string;
  /** Default now. */
  time?: number;
  data?: Readonly<Record<string, unknown>>;
  error?: unknown;
  frames?: readonly Frame[];
  parent?: ItemParent;
  host?: string;
  pid?: number;
}

/** One stored message. */
export class Item {
  /** Rises within a stack, and is never reused. */
  declare readonly id: number;
  declare readonly message: string;
  declare readonly tag: string;
  declare readonly level: string;
  // Not `declare`d: starting as undefined keeps V8 from giving each item a number box of its own.
  /** Epoch milliseconds. */
  readonly time: number;
  declare readonly data?: Readonly<Record<string, unknown>>;
  declare readonly error?: unknown;
  /** The calls that led here, the caller first. */
  declare readonly frames: readonly Frame[];
  /** The machine that stored it, for an item that came through Redis. */
  declare readonly host?: string;
  /** The process that stored it, for an item that came through Redis. */
  declare readonly pid?: number;
  // Private, so that printing an item does not print its whole stack.
  readonly #parent: ItemParent | undefined;

  static {
    shareClass(this, 'Item');
  }

  constructor(init: ItemInit) {
    this.id = init.id;
    this.message = init.message;
    this.tag = init.tag;
    this.level = init.level;
    this.time = init.time ?? now();
    this.data = init.data;
    this.error = init.error;
    this.frames = init.frames ?? NO_FRAMES;
    this.#parent = init.parent;
    if (init.host !== undefined) this.host = init.host;
    if (init.pid !== undefined) this.pid = init.pid;
  }

  /** The item that `toJSON` described. It has no parent. */
  static fromJSON(json: ItemJson): Item {
    return new Item(decodeItem(json));
  }

  get parent(): ItemParent | undefined {
    return this.#parent;
  }

  get when(): Date {
    return new Date(this.time);
  }

  /** The call site as `file:line:column`. */
  get location(): string | undefined {
    return this.frames[0] && formatLocation(this.frames[0]);
  }

  /** Every frame, one a line. */
  get stack(): string {
    return this.frames.map(formatFrame).join('\n');
  }

  /** Takes the item off its stack. False if it was no longer there. */
  remove(): boolean {
    return this.#parent?.remove(this) ?? false;
  }

  /** Calls the handler of `level` now, whatever the item's own level is. */
  handle(level: string, ...extra: unknown[]): void {
    if (!this.#parent) {
      throw new LogMessageError('ERR_LOG_NO_PARENT', 'No store can run "{level}" for the item "{message}"', {
        level,
        message: this.message,
      });
    }
    this.#parent.handle(this, level, ...extra);
  }

  /** Writes the message to stderr. */
  warn(...extra: unknown[]): void {
    this.handle('warn', ...extra);
  }

  /** Writes the message, its call site and its time to stderr. */
  carp(...extra: unknown[]): void {
    this.handle('carp', ...extra);
  }

  /** Writes the message, its whole trace and its time to stderr. */
  cluck(...extra: unknown[]): void {
    this.handle('cluck', ...extra);
  }

  /** Clucks every item of the parent's stack, newest first. */
  traceback(...extra: unknown[]): void {
    this.handle('traceback', ...extra);
  }

  /** Throws the message. */
  die(...extra: unknown[]): void {
    this.handle('die', ...extra);
  }

  /** Throws the message, with its call site and its time. */
  croak(...extra: unknown[]): void {
    this.handle('croak', ...extra);
  }

  /** Throws the message, with its whole trace and its time. */
  confess(...extra: unknown[]): void {
    this.handle('confess', ...extra);
  }

  /** One line for people: the time, level, tag, message, error and fields. Never throws. */
  toString(): string {
    const { tag, message, data, error } = this;
    const level = this.level.toUpperCase();
    const cause = error === undefined ? '' : isError(error) ? describeValue(error) : showValue(error);
    const parts = [
      this.when.toJSON(),
      level,
      tag !== 'NONE' && tag !== level && `[${tag}]`,
      cause === '' || cause === message ? message : `${message}: ${cutText(cause)}`,
      data && Object.keys(data).length > 0 && showValue(data) !== message && showValue(data),
    ];
    return escapeControls(parts.filter(Boolean).join(' '));
  }

  /** Never throws, whatever `data` and `error` hold. */
  toJSON(): ItemJson {
    return encodeItem(this);
  }
}
