import { LogMessageError, warn } from '@log-message/base/internal';
import { BoundedBuffer } from '@log-message/core/internal';
import { Item } from '@log-message/item';
import { compileQuery, keep } from '@log-message/item/internal';
import { LARGE_LENGTH, type BatchSender } from './batch-sender.js';
import type { Connection } from './connection.js';
import { encodeEntry, itemOf, lengthOf, textOf, type Encoded } from './entry.js';
import { PAGE_SIZE } from './item-stream.js';
import type { RedisSettings } from './options.js';

/** Gives the item as Redis holds it, or throws why it was dropped. */
type Outcome = () => Item;

interface Waiter {
  readonly position: number;
  readonly settle: (outcome: Outcome) => void;
}

/** Sends items to the stream in order, one batch at a time, until each is acknowledged. */
export class WriteQueue {
  readonly #sender: BatchSender;
  readonly #connection: Connection;
  /** Its ids are positions in the queue. */
  readonly #waiting: BoundedBuffer;
  readonly #everything = compileQuery();
  #waiters: Waiter[] = [];
  #lastPosition = 0;
  #inFlight = 0;
  #tooLarge = 0;
  #sending = false;
  #warnedOfDrops = false;

  constructor(sender: BatchSender, connection: Connection, settings: RedisSettings) {
    this.#sender = sender;
    this.#connection = connection;
    this.#waiting = new BoundedBuffer({
      maxItems: settings.maxQueuedItems,
      maxBytes: settings.maxQueuedBytes,
      keepRank: Infinity,
    });
  }

  get size(): number {
    return this.#waiting.size + this.#inFlight;
  }

  get dropped(): number {
    return this.#waiting.dropped + this.#tooLarge;
  }

  /** Does no more than note the item: encoding and sending come later. */
  add({ message, tag, level, time, data, error, frames }: Item): void {
    const overflowed = this.#waiting.add(
      new Item({ id: ++this.#lastPosition, message, tag, level, time, data, error, frames }),
      data || error ? keep(data, error, {}).size : 0,
    );
    if (overflowed && !this.#warnedOfDrops) {
      this.#warnedOfDrops = true;
      warn(
        'LOG_DROPPED',
        'The queue for Redis at {address} is full, so its oldest messages are being dropped',
        { address: this.#connection.server.address },
      );
    }
    if (this.#sending) return;
    this.#sending = true;
    setImmediate(() => void this.#sendAll());
  }

  /** The item added last, once Redis holds it. */
  async lastStored(): Promise<Item> {
    return (await this.#waitForLast())();
  }

  /** Waits until everything added so far has left the queue. */
  async drained(): Promise<void> {
    if (this.size > 0) await this.#waitForLast();
  }

  async #waitForLast(): Promise<Outcome> {
    const position = this.#lastPosition;
    try {
      return await this.#connection.within(new Promise((settle) => this.#waiters.push({ position, settle })));
    } catch (error) {
      // Waiters time out in the order that they came, and must not pile up in a long outage.
      if (this.#waiters[0]?.position === position) this.#waiters.shift();
      const { refusal } = this.#sender;
      throw refusal && !this.#connection.closed ? this.#connection.errorFor(refusal) : error;
    }
  }

  async #sendAll(): Promise<void> {
    while (this.#waiting.size > 0 && !this.#connection.closed) {
      let { batch, firstPosition } = this.#takeBatch();
      while ((this.#inFlight = batch.length) > 0) {
        const result = await this.#sender.deliver(batch);
        if (result === undefined) return;
        const sent = batch;
        const count = result === 'too large' ? 1 : result.count;
        if (result === 'too large') this.#dropLarge(firstPosition, Buffer.byteLength(textOf(sent[0]!)));
        else
          this.#settle(firstPosition, count, (index) => itemOf(textOf(sent[index]!), result.firstId + index));
        batch = batch.slice(count);
        firstPosition += count;
      }
    }
    this.#sending = false;
    this.#warnedOfDrops = false;
  }

  #settle(firstPosition: number, count: number, itemAt: (index: number) => Item): void {
    const pending = this.#waiters.findIndex(({ position }) => position >= firstPosition + count);
    for (const { position, settle } of this.#waiters.splice(0, pending < 0 ? Infinity : pending)) {
      settle(() => {
        if (position >= firstPosition) return itemAt(position - firstPosition);
        throw new LogMessageError(
          'ERR_LOG_REDIS_DROPPED',
          'The message was dropped, as the queue for Redis was full',
        );
      });
    }
  }

  #dropLarge(position: number, bytes: number): void {
    const error = new LogMessageError(
      'ERR_LOG_REDIS_DROPPED',
      'A message of {bytes} bytes was dropped, as Redis at {address} will not take it; see its proto-max-bulk-len',
      { bytes, address: this.#connection.server.address },
    );
    this.#tooLarge++;
    warn('LOG_DROPPED', '{message}', { message: error.message });
    this.#settle(position, 1, () => {
      throw error;
    });
  }

  #takeBatch(): { batch: Encoded[]; firstPosition: number } {
    const items = this.#waiting.select(this.#everything, PAGE_SIZE, true, false);
    const batch: Encoded[] = [];
    let length = 0;
    for (const item of items) {
      const encoded = encodeEntry(item);
      if ((length += lengthOf(encoded)) >= LARGE_LENGTH && batch.length > 0) break;
      batch.push(encoded);
      this.#waiting.remove(item);
    }
    return { batch, firstPosition: items[0]!.id };
  }
}
