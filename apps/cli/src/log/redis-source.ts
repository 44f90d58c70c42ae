import type { Item } from '@log-message/item';
import { inTimeOrder } from './in-time-order.js';
import type { Batches, Source, SourceOptions } from './source.js';

const BATCH_SIZE = 500;

export async function redisSource(
  url: string,
  { query, key, sentinel, follow, final }: SourceOptions,
): Promise<Source> {
  // Loaded on use, as the client takes longer to load than a small file does to query.
  const { RedisStore } = await import('@log-message/redis');
  const store = await RedisStore.connect(url, { key, sentinel });
  // Following starts first so that there is no gap; ids then weed out the overlap.
  const later = follow ? store.follow(query) : [];
  let [lastId, lastTime] = [0, 0];

  async function* existing(): Batches {
    const items =
      final === undefined ? store.scan(query) : (await store.final({ ...query, amount: final })).reverse();
    let batch: Item[] = [];
    for await (const item of items) {
      [lastId, lastTime] = [item.id, Math.max(lastTime, item.time)];
      if (batch.push(item) < BATCH_SIZE) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }

  async function* arriving(): Batches {
    // Ids start again if Redis loses its data, but times go on.
    for await (const item of later) if (item.id > lastId || item.time > lastTime) yield [item];
  }

  return { existing: () => inTimeOrder(existing()), arriving };
}
