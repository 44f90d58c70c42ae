import { describeValue, warn, warnOnce } from '@log-message/base/internal';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from './connection.js';
import { lengthOf, textOf, type Encoded } from './entry.js';
import type { Appended, ItemStream } from './item-stream.js';
import type { Refusal } from './refusals.js';

/** No server's `proto-max-bulk-len` is lower. */
const SURELY_TAKEN_BYTES = 1024 * 1024;
/** A text this long may be over that, and must be a batch of its own. */
export const LARGE_LENGTH = SURELY_TAKEN_BYTES / 4;
/** Redis may cut the connection before its reason arrives. */
const MAX_CUTS = 3;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 2000;

class TooLarge extends Error {}

/** Delivers one writer's batches, each under a number of its own, and tells of what goes wrong. */
export class BatchSender {
  /** Why Redis last refused the present batch, while it goes on doing so. */
  refusal: Refusal | undefined;
  readonly #stream: ItemStream;
  readonly #connection: Connection;
  readonly #maxItems: number;
  #number = 0;
  #nextId = 0;

  constructor(stream: ItemStream, connection: Connection, maxItems: number) {
    this.#stream = stream;
    this.#connection = connection;
    this.#maxItems = maxItems;
  }

  get used(): boolean {
    return this.#number > 0;
  }

  /** Tries until Redis takes some of the batch, or shows that it never will. Undefined if the store was closed first. */
  async deliver(batch: readonly Encoded[]): Promise<Appended | 'too large' | undefined> {
    const number = ++this.#number;
    const mayBeTooLarge =
      lengthOf(batch[0]!) >= LARGE_LENGTH && Buffer.byteLength(textOf(batch[0]!)) > SURELY_TAKEN_BYTES;
    for (let attempt = 0; !this.#connection.closed; attempt++) {
      try {
        const appended = await (mayBeTooLarge
          ? this.#appendLarge(number, batch)
          : this.#append(number, batch));
        this.refusal = undefined;
        if (appended !== 'too large') this.#review(appended);
        return appended;
      } catch (error) {
        if (this.#connection.closed) break;
        if (attempt === 0)
          warn('LOG_REDIS_FAILED', 'Messages for Redis stay queued: {cause}', {
            cause: describeValue(error),
          });
        await this.#connection
          .within(
            sleep(Math.min(FIRST_PAUSE_MS * (attempt + 1), LONGEST_PAUSE_MS), undefined, { ref: false }),
            Infinity,
          )
          .catch(() => {});
      }
    }
    return undefined;
  }

  #append(number: number, batch: readonly Encoded[], onCut?: () => never): Promise<Appended> {
    return this.#stream.append(number, batch, this.#maxItems, (refusal) => {
      if (onCut && (!refusal || refusal.text.includes('Protocol error'))) onCut();
      // A reconnection that we began ourselves does not end the refusal.
      if (refusal || this.refusal?.remedy !== 'reconnect') this.refusal = refusal;
    });
  }

  /** The item is to blame if the connection breaks each time that it is sent, and works in between. */
  async #appendLarge(number: number, batch: readonly Encoded[]): Promise<Appended | 'too large'> {
    for (let cuts = 0; ; cuts++) {
      const earlier = await this.#append(number, []);
      if (earlier.count > 0) return earlier;
      if (cuts === MAX_CUTS) return 'too large';
      try {
        return await this.#append(number, batch, () => {
          throw new TooLarge();
        });
      } catch (error) {
        if (!(error instanceof TooLarge)) throw error;
      }
    }
  }

  #review({ count, firstId, vanished, trimFailure }: Appended): void {
    const { address } = this.#connection.server;
    if (vanished || firstId < this.#nextId)
      warn(
        'LOG_REDIS_LOST',
        'Redis at {address} has lost stored messages, to eviction, deletion, a restart or a failover',
        { address },
      );
    this.#nextId = firstId + count;
    if (trimFailure)
      warnOnce(
        'LOG_REDIS_UNTRIMMED',
        'Redis at {address} stores messages, but the stream grows past maxItems: {cause}',
        { address, cause: trimFailure },
      );
  }
}
