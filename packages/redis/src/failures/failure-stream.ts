import { warnOnce } from '@log-message/base/internal';
import type { Client } from '../open-client.js';

type Entry = [id: string, fields: string[]];

const VERSION = '1';
const MAX_ENTRIES = 50_000;
const ENTRIES_A_READ = 2000;
export const BLOCK_MS = 2000;

/** The stream of failed trace ids, as docs/formats.md describes it, and how far this process has read it. */
export class FailureStream {
  readonly #key: string;
  #position: string;

  /** Reading begins with the entries from this time on. */
  constructor(key: string, since: number) {
    this.#key = key;
    this.#position = `${Math.max(0, Math.floor(since))}-0`;
  }

  add(client: Client, ids: readonly string[]): Promise<unknown> {
    return client.xadd(this.#key, 'MAXLEN', '~', MAX_ENTRIES, '*', 'v', VERSION, 'ids', ids.join());
  }

  /** A cluster's client connects to the key's node only for a command. */
  async touch(client: Client): Promise<void> {
    await client.xrevrange(this.#key, '+', '-', 'COUNT', 1);
  }

  /** For each new connection. The server's clock may be behind ours, and a new primary's behind the old one's. */
  async stepBackToEnd(client: Client): Promise<void> {
    const [[last = '0-0'] = []] = await client.xrevrange(this.#key, '+', '-', 'COUNT', 1);
    if (isBefore(last, this.#position)) this.#position = last;
  }

  /** Waits for entries. `more` says that it did not get all that there were. */
  async read(client: Client): Promise<{ ids: string[]; more: boolean }> {
    const reply = await client.xread(
      'COUNT',
      ENTRIES_A_READ,
      'BLOCK',
      BLOCK_MS,
      'STREAMS',
      this.#key,
      this.#position,
    );
    const entries = (reply?.[0]?.[1] ?? []) as Entry[];
    this.#position = entries.at(-1)?.[0] ?? this.#position;
    return {
      ids: entries.flatMap(([, fields]) => this.#idsIn(fields)),
      more: entries.length === ENTRIES_A_READ,
    };
  }

  #idsIn([v, version, name, ids = '']: string[]): string[] {
    if (v === 'v' && version === VERSION && name === 'ids') return ids.split(',');
    warnOnce(
      'LOG_REDIS_ENTRY',
      'The stream {key} has entries that are not failed traces of version 1, which are skipped',
      { key: this.#key },
    );
    return [];
  }
}

function isBefore(one: string, other: string): boolean {
  const [[ms, n], [otherMs, otherN]] = [one, other].map((id) => id.split('-').map(Number)) as [
    number[],
    number[],
  ];
  return ms === otherMs ? n! < otherN! : ms! < otherMs!;
}
