import { describeValue, warn, warnOnRejection } from '@log-message/base/internal';
import { DEFAULTS } from '@log-message/config/internal';
import { Item, type ItemInit } from '@log-message/item';
import { rankOfOption } from '@log-message/item/internal';
import { BoundedBuffer } from './buffer/bounded-buffer.js';

export interface Bounds {
  maxItems?: number;
  maxBytes?: number;
  keepFrom?: string;
}

/** What the stores on one stack have in common: its items, ids, bounds and subscribers. */
export class MessageStack {
  readonly buffer = new BoundedBuffer({
    maxItems: DEFAULTS.maxItems,
    maxBytes: DEFAULTS.maxBytes,
    keepRank: Infinity,
  });
  nextId = 0;
  #named: Bounds = {};
  #warnedOfDrops = false;
  #isDumped = false;
  // Replaced, never changed, so that subscribing during a notification is safe.
  #subscribers: readonly { readonly listener: (item: Item) => unknown }[] = [];

  readonly #due: { readonly listener: (item: Item) => unknown; readonly item: Item }[] = [];

  /** A stack that is dumped on failure keeps its warnings and errors, and leaves it to the dump to tell of drops. */
  setBounds({ maxItems, maxBytes, keepFrom }: Bounds, isDumped = false): void {
    this.#named = { maxItems, maxBytes };
    this.#isDumped = isDumped;
    this.buffer.setLimits({
      maxItems: maxItems ?? DEFAULTS.maxItems,
      maxBytes: maxBytes ?? DEFAULTS.maxBytes,
      keepRank: rankOfOption('keepFrom', keepFrom ?? (isDumped ? 'warn' : undefined)),
    });
  }

  push(init: ItemInit, dataSize: number): Item {
    const item = new Item(init);
    const bound = this.buffer.add(item, dataSize);
    if (bound && !this.#warnedOfDrops && !this.#isDumped && this.#named[bound] === undefined) {
      this.#warnedOfDrops = true;
      warn(
        'LOG_DROPPED',
        'The stack reached its default {bound} of {limit}, so its oldest messages are being dropped',
        { bound, limit: DEFAULTS[bound] },
      );
    }
    return item;
  }

  subscribe(listener: (item: Item) => unknown): () => void {
    const subscriber = { listener };
    this.#subscribers = [...this.#subscribers, subscriber];
    return () => {
      this.#subscribers = this.#subscribers.filter((each) => each !== subscriber);
    };
  }

  /** If a subscriber stores, the others hear of the earlier item first, and all before `store` returns. */
  notify(newest: Item): void {
    if (this.#subscribers.length === 0) return;
    for (const { listener } of this.#subscribers) this.#due.push({ listener, item: newest });
    for (let due = this.#due.shift(); due; due = this.#due.shift()) {
      const { listener, item } = due;
      try {
        warnOnRejection(listener(item), 'LOG_SUBSCRIBER_FAILED', 'A subscriber failed: {cause}');
      } catch (error) {
        warn('LOG_SUBSCRIBER_FAILED', 'A subscriber failed: {cause}', { cause: describeValue(error) });
      }
    }
  }
}
