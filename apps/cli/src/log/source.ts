import type { Item, Query } from '@log-message/item';
import { readBatches } from '@log-message/journal/internal';
import { fileSource } from './file-source.js';
import { redisSource } from './redis-source.js';

export type Batches = AsyncIterable<Item[]>;

/** Somewhere to read matching items from. */
export interface Source {
  /** What it holds now, oldest first. */
  existing(): Batches;
  /** What comes after that. Only for a source opened to be followed, once `existing` has been read. */
  arriving(): Batches;
}

export interface SourceOptions {
  readonly query: Query;
  readonly key: string;
  readonly sentinel?: string;
  readonly follow?: boolean;
  /** The caller wants only so many of the newest items. */
  readonly final?: number;
}

/** Opens them all before any is read, so that a wrong name fails before there is output. */
export async function openSources(names: readonly string[], options: SourceOptions): Promise<Source[]> {
  if (names.filter((name) => name === '-').length > 1) throw new Error('stdin can be read only once');
  const sources: Source[] = [];
  for (const name of names) {
    if (name === '-') sources.push(stdinSource(options));
    // Any URL goes to Redis, whose errors never show a password.
    else
      sources.push(
        await (/^[\w+]+:\/\//.test(name) ? redisSource(name, options) : fileSource(name, options)),
      );
  }
  return sources;
}

function stdinSource({ query, follow }: SourceOptions): Source {
  const all = (): Batches => readBatches(process.stdin, { name: 'stdin', query });
  const none = async function* (): Batches {};
  // A live pipe has no present end to wait for.
  return follow ? { existing: none, arriving: all } : { existing: all, arriving: none };
}
