// What users have stored must open for good. Add a sample for each new version, and never change one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readConfig } from '../packages/config/dist/index.js';
import { readJournal } from '../packages/journal/dist/index.js';
import { readCatalog } from '../packages/po/dist/index.js';
import { RedisStore } from '../packages/redis/dist/index.js';
import { Message } from '../packages/report/dist/index.js';
import { startRedis } from './redis-server.js';
import { afterTest, hasTool } from './sandbox.js';

const sample = (name) => join(import.meta.dirname, 'samples', name);

const FAILURE = {
  time: 1772442001000,
  level: 'error',
  tag: 'DB',
  message: 'connection lost\nretrying',
  data: { table: 'größe', ids: [1, 2] },
  error: { message: 'reset', code: 'ECONNRESET', cause: { name: 'TypeError' } },
  stack: '    at save (/app/db.ts:3:7)\n    at /app/main.ts:9:1',
};

describe('version 1 of', () => {
  it('the journal opens whole', async () => {
    const items = [];
    for await (const item of readJournal(sample('journal-v1.jsonl'))) items.push(item);
    expect(items).toMatchObject([
      { id: 0, ...FAILURE },
      { id: 1, message: '3 lamps in aisle 7' },
    ]);
    expect(Message.from(items[1])).toMatchObject({
      domain: 'shop',
      plural: '{count} lamps in aisle {aisle}',
      count: 3,
      values: { aisle: 7 },
    });
  });

  it.skipIf(!hasTool('redis-server'))('the Redis stream opens whole, and takes more', async () => {
    const redis = await startRedis();
    for (const command of JSON.parse(readFileSync(sample('redis-v1.json'), 'utf8'))) redis.cli(...command);
    const store = await RedisStore.connect(redis.url, { key: 'sample' });
    afterTest(() => store.close());
    expect(await store.retrieve({ until: FAILURE.time + 1 })).toMatchObject([
      { id: 8, host: 'web1', pid: 42, ...FAILURE },
    ]);
    expect([(await store.store('next')).id, await store.trimmed()]).toEqual([9, 7]);
  });

  it('the lossless catalog opens whole', () => {
    expect(Buffer.from(readCatalog(sample('catalog-v1.json')).toBytes())).toEqual(
      readFileSync(sample('catalog-v1.po')),
    );
  });

  it('the compact catalog opens whole', () => {
    const catalog = readCatalog(sample('compact-v1.json'));
    expect([
      catalog.language,
      catalog.translate('door', { msgctxt: 'car' }),
      catalog.translate('%d lamp', { count: 2 }),
    ]).toEqual(['de', 'Tür', '%d Lampen']);
  });

  it.each(['config-v1.conf', 'config-v1.json'])('the config file %s opens whole', (name) => {
    expect(readConfig(sample(name))).toEqual({
      private: true,
      tag: 'a #1',
      level: 'info',
      traceDepth: 0,
      maxItems: Infinity,
      redact: ['a.b', 'c'],
    });
  });
});
