import { ANY, checkOptions, describeValue, LogMessageError, warnOnce } from '@log-message/base/internal';
import { MessageStore, type Item, type Query, type StoreInput } from '@log-message/core';
import { overConfigured, readInput, warnOfIgnored } from '@log-message/core/internal';
import { BatchSender } from './batch-sender.js';
import { Connection } from './connection.js';
import type { Entry } from './entry.js';
import { ItemStream, PAGE_SIZE } from './item-stream.js';
import { readOptions, type RedisSettings, type RedisStoreOptions } from './options.js';
import { select } from './select.js';
import { parseUrl } from './server-url.js';
import { compileQuery, matching, readOnly, type CompiledQuery } from './stream-query.js';
import { WriteQueue } from './write-queue.js';

/** One stack for many processes and machines, on a Redis stream. Queries answer as `MessageStore`'s do. */
export class RedisStore {
  readonly #connection: Connection;
  readonly #settings: RedisSettings;
  readonly #stream: ItemStream;
  readonly #sender: BatchSender;
  readonly #queue: WriteQueue;
  /** Turns input into items and runs their handlers, exactly as any store does. */
  readonly #local: MessageStore;
  /** Ends the mirrors and followers. */
  readonly #stops = new Set<() => void>();
  /** Queries under way. Closing on one could lose the items that it has just removed. */
  readonly #running = new Set<Promise<unknown>>();
  #closing: Promise<void> | undefined;

  private constructor(connection: Connection, settings: RedisSettings, local: MessageStore) {
    this.#connection = connection;
    this.#settings = settings;
    this.#stream = new ItemStream(connection, settings.key);
    this.#sender = new BatchSender(this.#stream, connection, settings.maxItems);
    this.#queue = new WriteQueue(this.#sender, connection, settings);
    this.#local = local;
    this.mirror(local);
  }

  /** Takes the `redis://`, `rediss://` or `unix://` URL of a server, of any node of a cluster, or of a sentinel. */
  static async connect(url: string, options: RedisStoreOptions = {}): Promise<RedisStore> {
    const settings = readOptions(options);
    const local = new MessageStore(settings.local);
    const connection = await Connection.open(parseUrl(url, settings), settings.timeoutMs);
    const store = new RedisStore(connection, settings, local);
    // Fails now if the key holds something other than a stream.
    await store.#stream.length().catch((error: unknown) => {
      connection.close();
      throw error;
    });
    const policy = await store.#stream.evictionPolicy();
    if (policy?.startsWith('allkeys')) {
      warnOnce(
        'LOG_REDIS_EVICTION',
        'Redis at {address} has the policy {policy}, so it may evict the whole stream when it is full',
        { address: connection.server.address, policy },
      );
    }
    return store;
  }

  /** How many items are waiting to be sent. */
  get queued(): number {
    return this.#queue.size;
  }

  /** How many items this process has given up: pushed out by the queue's bounds, or too large for Redis. */
  get dropped(): number {
    return this.#queue.dropped;
  }

  /** How many items `maxItems` has trimmed from the stream, for all of its writers. */
  async trimmed(): Promise<number> {
    await this.#ready();
    return this.#stream.counter('trimmed');
  }

  /** Resolves once Redis holds the message. After a timeout it stays queued. */
  store(input: StoreInput): Promise<Item | undefined>;
  async store(input: StoreInput, ...ignored: unknown[]): Promise<Item | undefined> {
    this.#refuseIfClosed();
    const given = readInput(input);
    if (typeof given !== 'string' && (overConfigured(this.#settings.local).verbose ?? true))
      warnOfIgnored(input, ignored);
    let stored: Promise<Item> | undefined;
    // The first item heard is ours; a handler may store more.
    const unsubscribe = this.#local.subscribe(() => void (stored ??= this.#queue.lastStored()));
    try {
      this.#local.store(
        typeof given === 'string' ? input : { ...given, caller: given.caller ?? RedisStore.prototype.store },
      );
    } finally {
      unsubscribe();
      await stored;
    }
    return stored;
  }

  /** The items that match, newest first unless `chrono`. A number is an `amount`. */
  async retrieve(query?: Query | number): Promise<Item[]> {
    const compiled = compileQuery(query);
    return this.#select(compiled, compiled.amount, compiled.chrono ?? this.#settings.local.chrono ?? false);
  }

  /** The oldest matches, oldest first. */
  first(query: number | (Query & { amount: number })): Promise<Item[]>;
  /** The oldest match. */
  first(query?: Query & { amount?: undefined }): Promise<Item | undefined>;
  first(query?: Query | number): Promise<Item[] | Item | undefined>;
  first(query?: Query | number): Promise<Item[] | Item | undefined> {
    return this.#fromEnd(query, true);
  }

  /** The newest matches, newest first. */
  final(query: number | (Query & { amount: number })): Promise<Item[]>;
  /** The newest match. */
  final(query?: Query & { amount?: undefined }): Promise<Item | undefined>;
  final(query?: Query | number): Promise<Item[] | Item | undefined>;
  final(query?: Query | number): Promise<Item[] | Item | undefined> {
    return this.#fromEnd(query, false);
  }

  /** How many items match. Never removes any. */
  async count(query: Query = {}): Promise<number> {
    const compiled = compileQuery(query);
    const { amount, chrono, remove, ...criteria } = query;
    await this.#ready();
    if (Object.values(criteria).every((value) => value === undefined))
      return Math.min(await this.#stream.length(), compiled.amount);
    let count = 0;
    for await (const page of this.#stream.pages(compiled, true, PAGE_SIZE, await this.#stream.lastId())) {
      count += page.filter((entry) => compiled.matches(entry.item)).length;
      if (count >= compiled.amount) return compiled.amount;
    }
    return count;
  }

  /** Takes every item off the stack, oldest first. */
  flush(): Promise<Item[]> {
    return this.retrieve({ chrono: true, remove: true });
  }

  /** Copies each item that the store's stack gets from now on. Returns its undo. */
  mirror(store: Pick<MessageStore, 'subscribe'>): () => void {
    this.#refuseIfClosed();
    const unsubscribe = store.subscribe((item) => this.#queue.add(item));
    const stop = (): void => {
      unsubscribe();
      this.#stops.delete(stop);
    };
    this.#stops.add(stop);
    return stop;
  }

  /** The matches that the stack holds now, oldest first, a page in memory at a time. */
  scan(query: Query = {}): AsyncIterable<Item> {
    const compiled = readOnly(query);
    return matching(this.#existing(compiled), compiled);
  }

  /** New matches as they come, until the signal aborts or the store closes. */
  follow(query: Query = {}, options: { signal?: AbortSignal } = {}): AsyncIterable<Item> {
    checkOptions(options, { signal: ANY });
    const compiled = readOnly(query);
    this.#refuseIfClosed();
    // Asked for now, so that nothing stored between this call and the first read is missed.
    const start = this.#stream.lastId();
    start.catch(() => {});
    return matching(this.#arriving(start, options.signal), compiled);
  }

  /** Sends what is still queued, then disconnects. Rejects with the number left if `timeoutMs` runs out. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    for (const stop of [...this.#stops]) stop();
    try {
      await this.#queue.drained();
      // The receipt expires by itself, so a failure here loses nothing.
      if (this.#sender.used) await this.#stream.forgetWriter().catch(() => {});
    } catch (error) {
      const values = {
        count: this.#queue.size,
        address: this.#connection.server.address,
        cause: describeValue(error),
      };
      throw Object.assign(
        new LogMessageError(
          'ERR_LOG_REDIS_UNSENT',
          '{count} messages were not sent to Redis at {address}: {cause}',
          values,
        ),
        { count: values.count },
      );
    } finally {
      await Promise.allSettled(this.#running);
      this.#connection.close();
    }
  }

  async *#existing(query: CompiledQuery): AsyncGenerator<Entry[]> {
    await this.#ready();
    yield* this.#stream.pages(query, true, query.amount, await this.#stream.lastId());
  }

  async *#arriving(start: Promise<string>, signal: AbortSignal | undefined): AsyncGenerator<Entry[]> {
    if (signal?.aborted || this.#closing) return;
    const connection = this.#connection.duplicate();
    const stream = new ItemStream(connection, this.#settings.key);
    const stop = (): void => connection.close();
    this.#stops.add(stop);
    signal?.addEventListener('abort', stop);
    try {
      for (let id = await start; ;) {
        const page = await stream.readAfter(id);
        id = page.at(-1)?.id ?? id;
        yield page;
      }
    } catch (error) {
      if (!connection.closed) throw error;
    } finally {
      stop();
      this.#stops.delete(stop);
      signal?.removeEventListener('abort', stop);
    }
  }

  async #fromEnd(
    query: Query | number | undefined,
    oldestFirst: boolean,
  ): Promise<Item[] | Item | undefined> {
    const compiled = compileQuery(query);
    const found = await this.#select(compiled, compiled.hasAmount ? compiled.amount : 1, oldestFirst);
    return compiled.hasAmount ? found : found[0];
  }

  async #select(query: CompiledQuery, amount: number, oldestFirst: boolean): Promise<Item[]> {
    const remove = query.remove ?? this.#settings.local.remove ?? false;
    const found = this.#ready().then(() => select(this.#stream, query, amount, oldestFirst, remove));
    this.#running.add(found);
    return found.finally(() => this.#running.delete(found));
  }

  /** A query sees what this process stored before it. */
  async #ready(): Promise<void> {
    this.#refuseIfClosed();
    // A full Redis refuses writes, and a removal is what would make room.
    if (!this.#sender.refusal || this.#sender.refusal.remedy) await this.#queue.drained();
  }

  #refuseIfClosed(): void {
    if (this.#closing) throw this.#connection.closedError();
  }
}
