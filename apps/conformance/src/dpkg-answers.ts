import { MessageStore, type Query } from '@log-message/core';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Check } from './check.js';

interface Answer {
  query: { tag?: string; level?: string; message?: string; amount?: number; remove?: boolean | number };
  count: number;
  firstReturned: string | null;
  lastReturned: string | null;
}

export const dpkgAnswers: Check = (shared, tally) => {
  const read = (name: string): string => readFileSync(join(shared, 'logs', name), 'utf8');
  const store = new MessageStore({ private: true });
  for (const line of read('dpkg.log').trimEnd().split('\n')) {
    const [, , tag, ...rest] = line.split(' ');
    store.store({ tag, message: rest.join(' ') });
  }
  for (const { query, count, firstReturned, lastReturned } of JSON.parse(
    read('dpkg.answers.json'),
  ) as Answer[]) {
    const ours: Query = { amount: query.amount, remove: Boolean(query.remove) };
    for (const field of ['tag', 'level', 'message'] as const)
      if (query[field]) ours[field] = new RegExp(query[field]);
    const found = store.retrieve(ours);
    tally.same(
      JSON.stringify(query),
      [found.length, found[0]?.message, found.at(-1)?.message],
      [count, firstReturned, lastReturned],
    );
  }
};
