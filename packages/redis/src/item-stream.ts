import type { Item } from '@log-message/item';
import { randomUUID } from 'node:crypto';
import type { Connection, RunOptions } from './connection.js';
import { decodeEntry, FORMAT_VERSION, type Encoded, type Entry, type RawEntry } from './entry.js';
import { hasHashTag } from './options.js';
import { APPEND, CLAIM } from './scripts.js';

export const PAGE_SIZE = 500;
const BLOCK_MS = 5000;

/** What became of a batch. */
export interface Appended {
  /** How many of its items, from the first on, are stored. */
  readonly count: number;
  readonly firstId: number;
  /** The stream was gone, though it had had items. */
  readonly vanished: boolean;
  readonly trimFailure: string | undefined;
}

/** The Redis commands behind one stack. Each of them is safe to repeat. */
export class ItemStream {
  readonly #connection: Connection;
  readonly #key: string;
  /** Starts the names of the stack's other keys, and puts them in the stream's cluster slot. */
  readonly #prefix: string;
  readonly #receipt: string;

  constructor(connection: Connection, key: string) {
    this.#connection = connection;
    this.#key = key;
    this.#prefix = hasHashTag(key) ? key : `{${key}}`;
    this.#receipt = `${this.#prefix}:writer:${randomUUID()}`;
  }

  length(): Promise<number> {
    return this.#connection.run((client) => client.xlen(this.#key), { keys: [this.#key] });
  }

  async counter(name: 'lag' | 'trimmed'): Promise<number> {
    const key = `${this.#prefix}:counters`;
    return Number(await this.#connection.run((client) => client.hget(key, name), { keys: [key] }));
  }

  /** Undefined if this user may not ask. */
  async evictionPolicy(): Promise<string | undefined> {
    const info = await this.#connection.run((client) => client.info('memory')).catch(() => '');
    return /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
  }

  /** The id of the newest entry, or one that is before any. */
  async lastId(): Promise<string> {
    const [last] = await this.#connection.run((client) => client.xrevrange(this.#key, '+', '-', 'COUNT', 1));
    return last?.[0] ?? '0-0';
  }

  /** An empty batch only asks whether that number has been stored. */
  async append(
    number: number,
    batch: readonly Encoded[],
    maxItems: number,
    onFailure?: RunOptions['onFailure'],
  ): Promise<Appended> {
    const keys = [this.#key, `${this.#prefix}:counters`, this.#receipt];
    const args = [
      ...keys,
      String(number),
      maxItems === Infinity ? '0' : String(maxItems),
      String(FORMAT_VERSION),
    ];
    const places = new Map<string, string>();
    for (const { time, head, tail } of batch) {
      const place = places.get(tail);
      args.push(String(time), head, place ?? tail);
      if (!place) places.set(tail, String(args.length - keys.length));
    }
    const reply = await this.#connection.run((client) => client.eval(APPEND, keys.length, args), {
      keys,
      onFailure,
    });
    const [count, before, vanished, trimFailure] = reply as [number, number, number?, string?];
    return { count, firstId: before + 1, vanished: vanished === 1, trimFailure };
  }

  async forgetWriter(): Promise<void> {
    await this.#connection.run((client) => client.del(this.#receipt), { timeoutMs: 500 });
  }

  /** Deletes the entries, and gives the items of those that nobody else deleted first. */
  async claim(entries: readonly Entry[]): Promise<Item[]> {
    const args = [this.#key, `${this.#prefix}:claim:${randomUUID()}`, ...entries.map((entry) => entry.id)];
    const marks = (await this.#connection.run((client) => client.eval(CLAIM, 2, args), {
      keys: args.slice(0, 2),
    })) as string;
    return entries.filter((_, index) => marks[index] === '1').map((entry) => entry.item);
  }

  /** The entries up to `lastId` that are in the query's time range, a page at a time. Pages start at `firstSize`. */
  async *pages(
    { since, until }: { readonly since?: number; readonly until?: number },
    oldestFirst: boolean,
    firstSize: number,
    lastId: string,
  ): AsyncGenerator<Entry[]> {
    const lastMs = Number.parseInt(lastId);
    const endMs = until === undefined ? Infinity : Math.ceil(until) - 1 + (await this.counter('lag'));
    const startMs = Math.max(Math.floor(since ?? 0), 0);
    if (startMs > Math.min(endMs, lastMs)) return;
    let [start, end] = [String(startMs), endMs < lastMs ? String(endMs) : lastId];

    for (let size = Math.min(firstSize, PAGE_SIZE); ; size = Math.min(size * 4, PAGE_SIZE)) {
      const page = await this.#connection.run((client) =>
        oldestFirst
          ? client.xrange(this.#key, start, end, 'COUNT', size)
          : client.xrevrange(this.#key, end, start, 'COUNT', size),
      );
      yield page.map(decodeEntry);
      if (page.length < size) return;
      const past = `(${page.at(-1)![0]}`;
      [start, end] = oldestFirst ? [past, end] : [start, past];
    }
  }

  /** Waits a while for entries after an id, for as long as Redis is away. */
  async readAfter(id: string): Promise<Entry[]> {
    const reply = await this.#connection.run(
      (client) => client.xread('COUNT', PAGE_SIZE, 'BLOCK', BLOCK_MS, 'STREAMS', this.#key, id),
      { timeoutMs: Infinity },
    );
    return ((reply?.[0]?.[1] ?? []) as RawEntry[]).map(decodeEntry);
  }
}
