import { escapeControls } from '@log-message/base/internal';
import { MessageStore, type Item } from '@log-message/core';
import { LogStack } from '@log-message/stack';
import { basename, relative } from 'node:path';
import { loadTextLog } from './load-text-log.js';

const say = (line = ''): void => console.log(escapeControls(line));

/** Loads a text log into a store and queries it, then holds and throws a few messages. */
export function tourOfTheStore(file: string): void {
  const store = new MessageStore({ private: true, maxItems: Infinity, maxBytes: Infinity });
  loadTextLog(store, file);
  say(`Stored ${store.size} messages from ${basename(file)}`);

  show('store.first(1)', store.first(1));
  show('store.final(2)', store.final(2));
  const tag = store.final()?.tag;
  say();
  say(`store.count({ tag: '${tag}' }) is ${store.count({ tag })}`);
  show(
    'store.retrieve({ tag: /fail|retry|install/, amount: 3 })',
    store.retrieve({ tag: /fail|retry|install/, amount: 3 }),
  );

  const log = new LogStack((level, message, fields) =>
    say(`  ${level} ${message} ${JSON.stringify(fields)}`),
  );
  log.set({ job: 1 }).debug('nobody needs to read this');
  say();
  say(`Job 1 went well: discarded ${log.discard().length} held message`);
  log.set({ job: 2 }).debug('opening the file', { file: 'stock.csv' });
  log.error('no header row');
  say(`Job 2 failed: throwing ${log.size} held messages`);
  log.throw();
}

function show(query: string, items: Item[]): void {
  say();
  say(query);
  for (const item of items)
    say(`  [${item.tag}] ${item.message}  (stored at ${relative('.', item.location ?? '')})`);
  if (items.length === 0) say('  no match');
}
