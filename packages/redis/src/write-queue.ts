import { describeValue, LogMessageError, warn } from '@log-message/base/internal';
import { BoundedBuffer } from '@log-message/core/internal';
import { Item } from '@log-message/item';
import { compileQuery, keep } from '@log-message/item/internal';
import { setTimeout as sleep } from 'node:timers/promises';
import { RETRY_MS, type Connection } from './connection.js';
import { encodeEntry, itemOf } from './entry.js';
import { PAGE_SIZE, type ItemStream } from './item-stream.js';
import type { RedisSettings } from './options.js';

const BATCH_LENGTH = 1024 * 1024;

interface Waiter {
  readonly position: number;
  /** Gets a way to read the item as Redis holds it, or undefined if the queue dropped it. */
  readonly settle: (stored: (() => Item) | undefined) => void;
}

/** Sends items to the stream in order, one numbered batch at a time, until each is acknowledged. */
export class WriteQueue {
  /** Whether any batch has been sent. */
  used = false;
  /** Whether Redis answered the last batch with an error. */
  refused = false;
  readonly #stream: ItemStream;
  readonly #connection: Connection;
  readonly #maxItems: number;
  /** Its ids are positions in the queue. */
  readonly #waiting: BoundedBuffer;
  readonly #everything = compileQuery();
  #waiters: Waiter[] = [];
  #lastPosition = 0;
  #batchNumber = 0;
  #inFlight = 0;
  #sending = false;
  #warnedOfDrops = false;

  constructor(stream: ItemStream, connection: Connection, settings: RedisSettings) {
    this.#stream = stream;
    this.#connection = connection;
    this.#maxItems = settings.maxItems;
    this.#waiting = new BoundedBuffer(settings.maxQueuedItems, settings.maxQueuedBytes);
  }

  get size(): number {
    return this.#waiting.size + this.#inFlight;
  }

  get dropped(): number {
    return this.#waiting.dropped;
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
    const stored = await this.#waitForLast();
    if (stored) return stored();
    throw new LogMessageError(
      'ERR_LOG_REDIS_DROPPED',
      'The message was dropped, as the queue for Redis was full',
    );
  }

  /** Waits until everything added so far has left the queue. */
  async drained(): Promise<void> {
    if (this.size > 0) await this.#waitForLast();
  }

  async #waitForLast(): Promise<(() => Item) | undefined> {
    const position = this.#lastPosition;
    try {
      return await this.#connection.within(new Promise((settle) => this.#waiters.push({ position, settle })));
    } catch (error) {
      // Waiters time out in the order that they came, and must not pile up in a long outage.
      if (this.#waiters[0]?.position === position) this.#waiters.shift();
      throw error;
    }
  }

  async #sendAll(): Promise<void> {
    while (this.#waiting.size > 0 && !this.#connection.closed) {
      const { batch, firstPosition } = this.#takeBatch();
      const count = (this.#inFlight = batch.length / 2);
      const lastId = await this.#deliver(batch);
      if (lastId === undefined) return;
      this.#inFlight = 0;
      const pending = this.#waiters.findIndex(({ position }) => position >= firstPosition + count);
      for (const { position, settle } of this.#waiters.splice(0, pending < 0 ? Infinity : pending)) {
        const index = position - firstPosition;
        settle(index < 0 ? undefined : () => itemOf(batch[index * 2 + 1]!, lastId - count + 1 + index));
      }
    }
    this.#sending = false;
    this.#warnedOfDrops = false;
  }

  #takeBatch(): { batch: string[]; firstPosition: number } {
    const items = this.#waiting.select(this.#everything, PAGE_SIZE, true, false);
    const batch: string[] = [];
    let length = 0;
    for (const item of items) {
      const text = encodeEntry(item);
      batch.push(String(item.time), text);
      this.#waiting.remove(item);
      if ((length += text.length) >= BATCH_LENGTH) break;
    }
    return { batch, firstPosition: items[0]!.id };
  }

  /** Tries until Redis takes the batch. Undefined if the store was closed first. */
  async #deliver(batch: readonly string[]): Promise<number | undefined> {
    const number = ++this.#batchNumber;
    this.used = true;
    for (let attempt = 0; !this.#connection.closed; attempt++) {
      try {
        const lastId = await this.#stream.append(number, batch, this.#maxItems);
        this.refused = false;
        return lastId;
      } catch (error) {
        if (this.#connection.closed) break;
        this.refused = (error as LogMessageError).code === 'ERR_LOG_REDIS_REFUSED';
        if (attempt === 0)
          warn('LOG_REDIS_FAILED', 'Messages for Redis stay queued: {cause}', {
            cause: describeValue(error),
          });
        await sleep(RETRY_MS * 5);
      }
    }
    return undefined;
  }
}
