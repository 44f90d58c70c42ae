import { MessageStore, type Item } from '@log-message/core';
import { expectResult, timeWarm } from '../measure.js';
import type { Suite } from '../suite.js';

const ITEMS = 500_000;
const TAGS = ['HTTP', 'DB', 'CACHE', 'QUEUE', 'AUTH', 'MAIL', 'CRON', 'SEARCH'];

function searching(
  matches: number,
  repeats: number,
  search: (store: MessageStore, items: Item[]) => Item[],
): () => Promise<number> {
  return async () => {
    const store = new MessageStore({ private: true, traceDepth: 0, maxItems: Infinity });
    for (let n = 0; n < ITEMS; n++) {
      store.store({
        tag: n % 5000 === 0 ? 'PAYMENT' : TAGS[n % TAGS.length],
        message: `request ${n} ${n % 1000 === 0 ? 'timed out' : 'finished'} in ${n % 977} ms`,
      });
    }
    const items = store.retrieve({ chrono: true });
    const ms = await timeWarm(
      () => () => {
        for (let round = 0; round < repeats; round++) expectResult(search(store, items).length, matches);
      },
      9,
    );
    return ms / repeats;
  };
}

const RARE_TAG = /^PAY/;
const TIMED_OUT = /timed? out/;

export const rareTag: Suite = {
  title: 'find the 100 items with a rare tag, by regex, among 500,000',
  unit: 'ms',
  contenders: {
    retrieve: searching(100, 200, (store) => store.retrieve({ tag: RARE_TAG })),
    'Array.filter': searching(100, 1, (_store, items) => items.filter((item) => RARE_TAG.test(item.tag))),
  },
  goals: [{ of: 'Array.filter', to: 'retrieve', atLeast: 100 }],
};

export const scan: Suite = {
  title: 'scan the messages of 500,000 items by regex',
  unit: 'ms',
  contenders: {
    retrieve: searching(500, 1, (store) => store.retrieve({ message: TIMED_OUT })),
    'a plain loop': searching(500, 1, (_store, items) => {
      const found: Item[] = [];
      for (let index = 0; index < items.length; index++)
        if (TIMED_OUT.test(items[index]!.message)) found.push(items[index]!);
      return found;
    }),
  },
  goals: [{ of: 'retrieve', to: 'a plain loop', atMost: 1.3 }],
};
