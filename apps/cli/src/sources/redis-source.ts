import type { Item } from '@log-message/item';
import { matcherOf, ReadItem } from '@log-message/reader/internal';
import { inTimeOrder } from './in-time-order.js';
import type { Batches, Pass, PassOptions, Source } from './source.js';

const BATCH_SIZE = 500;

export interface RedisFlags {
  key: string;
  sentinel?: string;
}

function withoutPassword(url: string): string {
  return url
    .replace(/\/\/.*@/, '//')
    .replace(/([?&])\w*password=[^&]*&?/gi, '$1')
    .replace(/[?&]$/, '');
}

export async function redisSource(url: string, { key, sentinel }: RedisFlags): Promise<Source> {
  // Loaded on use, as the client takes longer to load than a small file does to query.
  const { RedisStore } = await import('@log-message/redis');
  const store = await RedisStore.connect(url, { key, sentinel });
  const name = withoutPassword(url);
  const named = (item: Item): ReadItem => new ReadItem({ ...item }, { source: name });

  async function items({ query: given = {}, orElse, follow, final }: PassOptions): Promise<Pass> {
    const matches = matcherOf(given);
    const where = orElse ? (item: ReadItem): boolean => orElse.test(item) || matches(item) : given.where;
    const query = { ...(orElse ? {} : given), where: where && ((item: Item) => where(named(item))) };
    // Following starts first so that there is no gap; ids then weed out the overlap.
    const later = follow ? store.follow(query) : [];
    let [lastId, lastTime] = [0, 0];

    async function* existing(): Batches {
      const found =
        final === undefined ? store.scan(query) : (await store.final({ ...query, amount: final })).reverse();
      let batch: ReadItem[] = [];
      for await (const item of found) {
        [lastId, lastTime] = [item.id, Math.max(lastTime, item.time)];
        if (batch.push(named(item)) < BATCH_SIZE) continue;
        yield batch;
        batch = [];
      }
      yield batch;
    }

    async function* arriving(): Batches {
      // Ids start again if Redis loses its data, but times go on.
      for await (const item of later) if (item.id > lastId || item.time > lastTime) yield [named(item)];
    }

    return { existing: () => inTimeOrder(existing()), arriving };
  }

  return { name, isLive: false, items };
}
