import { describeValue, warn } from '@log-message/base/internal';
import type { Item } from '@log-message/item';
import type { Entry } from './entry.js';
import { PAGE_SIZE, type ItemStream } from './item-stream.js';
import type { CompiledQuery } from './stream-query.js';

/** Runs a query on the stream. With `remove`, an item is returned only to the caller that deleted it. */
export async function select(
  stream: ItemStream,
  query: CompiledQuery,
  amount: number,
  oldestFirst: boolean,
  remove: boolean,
): Promise<Item[]> {
  if (amount === 0) return [];
  const found: Item[] = [];
  const candidates: Entry[] = [];
  const settle = async (): Promise<void> => {
    while (candidates.length > 0) {
      const some = candidates.splice(0, PAGE_SIZE);
      found.push(...(remove ? await stream.claim(some) : some.map((entry) => entry.item)));
    }
  };

  try {
    for await (const page of stream.pages(query, oldestFirst, amount, await stream.lastId())) {
      for (const entry of page) {
        // Nothing is deleted until there are enough matches, so a query that throws removes nothing.
        if (!query.matches(entry.item) || found.length + candidates.push(entry) < amount) continue;
        await settle();
        if (found.length === amount) return found;
      }
    }
    await settle();
  } catch (error) {
    // What this call has already deleted exists nowhere else.
    if (!remove || found.length === 0) throw error;
    warn('LOG_REDIS_FAILED', 'A removal stopped early, and returns what it had taken: {cause}', {
      cause: describeValue(error),
    });
  }
  return found;
}
