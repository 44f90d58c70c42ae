import { describe, expect, it } from 'vitest';

const messages = (items) => items.map((item) => item.message).join('');

/** What every store answers. `create(options)` gives an empty one, whose methods may return promises. */
export function describeQueries(name, create) {
  async function filled(options) {
    const store = await create(options);
    for (const [message, tag, level] of [
      ['a', 'DB', 'info'],
      ['b', 'NET', 'error'],
      ['c', 'DB', 'error'],
      ['d', 'DB2', 'debug'],
      ['e', 'NET', 'info'],
    ]) {
      await store.store({ message, tag, level, data: { message } });
    }
    return store;
  }

  describe(`the queries of ${name}`, () => {
    it.each([
      [undefined, 'edcba'],
      [2, 'ed'],
      [0, ''],
      [{ chrono: true, amount: 2 }, 'ab'],
      [{ tag: 'DB' }, 'ca'],
      [{ tag: /^db/gi }, 'dca'],
      [{ tag: /DB/, level: 'error' }, 'c'],
      [{ message: '.' }, ''],
      [{ where: (item) => item.data.message > 'c' }, 'ed'],
    ])('retrieve(%o) gives %j', async (query, expected) => {
      expect(messages(await (await filled()).retrieve(query))).toBe(expected);
    });

    it.each([
      [{ minLevel: 'WARN' }, 'cb'],
      [{ minLevel: 'info', tag: 'NET' }, 'eb'],
      [{ data: { message: 'c' } }, 'c'],
      [{ data: { message: /[ae]/g } }, 'ea'],
    ])('retrieve(%o) gives %j', async (query, expected) => {
      expect(messages(await (await filled()).retrieve(query))).toBe(expected);
    });

    it('find data by path, by a key with dots, and in any kind of value', async () => {
      const store = await create();
      const data = {
        req: { id: 7, 'x.y': { z: null } },
        'log.origin': 'app',
        list: [1, { a: 2 }],
        big: 2n ** 60n,
        when: new Date(5),
        map: new Map([['k', 1]]),
      };
      await store.store({ message: 'a', data });
      await store.store('no data');
      const count = (wanted) => store.count({ data: wanted });
      const found = [
        { 'req.id': 7, 'log.origin': 'app' },
        { 'req.id': /^7$/ },
        { 'req.x.y.z': null },
        { req: { id: 7 } },
        { 'list.1.a': 2 },
        { list: [1, { a: 2 }] },
        { big: 2n ** 60n, when: new Date(5), 'map.k': 1 },
        { req: undefined },
      ];
      const missed = [
        { 'req.id': '7' },
        { 'req.id': 7, 'log.origin': 'other' },
        { gone: /undefined|/ },
        { list: [1] },
        { big: 2n ** 60n + 1n },
        { 'req.constructor': /./ },
      ];
      expect(await Promise.all(found.map(count))).toEqual(found.map(() => 1));
      expect(await Promise.all(missed.map(count))).toEqual(missed.map(() => 0));
    });

    it.each([{ minLevel: 'wran' }, { minLevel: 3 }, { data: 'a' }, { data: { a: () => true } }])(
      'refuse %o',
      async (query) => {
        const store = await filled();
        await expect(async () => store.count(query)).rejects.toMatchObject({ code: 'ERR_LOG_QUERY' });
      },
    );

    it('fix the order in first and final, whatever chrono says', async () => {
      const store = await filled();
      expect((await store.first({ tag: 'NET', chrono: false })).message).toBe('b');
      expect((await store.final({ tag: 'DB', chrono: true })).message).toBe('c');
      expect([
        messages(await store.first(2)),
        messages(await store.final({ amount: 2, chrono: true })),
      ]).toEqual(['ab', 'ed']);
      expect([await store.first({ tag: 'none' }), await store.final({ tag: 'none', amount: 1 })]).toEqual([
        undefined,
        [],
      ]);
    });

    it('take since as inclusive and until as exclusive', async () => {
      const store = await filled();
      await new Promise((resolve) => setTimeout(resolve, 5));
      const { time, when } = await store.store('f');
      expect([
        messages(await store.retrieve({ since: when })),
        messages(await store.retrieve({ until: time })),
      ]).toEqual(['f', 'edcba']);
    });

    it('remove just what they return, and count removes nothing', async () => {
      const store = await filled();
      expect(messages(await store.retrieve({ tag: /DB/, amount: 2, remove: true }))).toBe('dc');
      expect(await store.retrieve({ amount: 0, remove: true })).toEqual([]);
      expect([await store.count({ tag: 'NET', remove: true }), await store.count()]).toEqual([2, 3]);
      expect([messages(await store.flush()), await store.count()]).toEqual(['abe', 0]);
    });

    it('remove nothing when they throw', async () => {
      const store = await filled();
      const where = (item) => item.message > 'a' || JSON.parse('{');
      await expect(async () => store.retrieve({ where, remove: true })).rejects.toThrow(SyntaxError);
      await expect(async () => store.retrieve({ tga: 'DB', remove: true })).rejects.toMatchObject({
        code: 'ERR_LOG_QUERY',
      });
      expect(await store.count()).toBe(5);
    });

    it('never reuse an id', async () => {
      const store = await filled();
      const ids = (await store.flush()).map((item) => item.id);
      ids.push((await store.store('f')).id);
      expect(ids.slice(1).every((id, index) => id > ids[index])).toBe(true);
    });

    it('see only the newest maxItems', async () => {
      expect(messages(await (await filled({ maxItems: 3 })).retrieve())).toBe('edc');
    });

    it('give items their call site', async () => {
      expect((await (await filled()).first()).location).toMatch(/query-contract\.ts:\d+:/);
    });
  });
}
