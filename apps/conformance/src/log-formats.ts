import { severityOf, type Item } from '@log-message/item';
import { readJournal } from '@log-message/journal';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Check } from './check.js';

const EVENTS = [
  ['info', 'started'],
  ['warn', 'slow'],
  ['error', 'payment failed'],
] as const;
const [FROM, TO] = [Date.UTC(2026, 11, 21, 18, 15), Date.UTC(2026, 11, 21, 18, 17)];

/** Every file holds the same three events. One in `other/` may leave a part unread, if that is said. */
export const logFormats: Check = async (shared, tally) => {
  for (const folder of ['formats', 'other']) {
    for (const name of readdirSync(join(shared, 'logs', folder))) {
      const path = join(shared, 'logs', folder, name);
      const text = readFileSync(path, 'utf8');
      const { items, warning } = await read(path);
      const excused = (part: string): boolean => folder === 'other' && warning.includes(`no ${part} `);
      const same = (part: string, ours: unknown, right: unknown): void =>
        tally.same(`${folder}/${name}: ${part}`, ours, right);

      same('items', items.length, EVENTS.length);
      for (const [at, item] of items.slice(0, EVENTS.length).entries()) {
        const [level, words] = EVENTS[at]!;
        same('message', item.message.includes(words), true);
        if (item.level !== 'log' || !excused('level')) same('level', severityOf(item.level), level);
        if (item.time !== 0 || !excused('time')) same('time', item.time >= FROM && item.time < TO, true);
        if (folder === 'formats') same('tag', item.tag, text.includes('billing') ? 'billing' : 'NONE');
      }
      if (folder === 'other') continue;
      same('warning', warning, '');
      if (/"user": ?7|user=7/.test(text.replaceAll('\\', ''))) same('field', items[0]?.data?.user, 7);
      same(
        'stack',
        /\n +at /.test(String((items[2]?.error as Error | undefined)?.stack)),
        text.includes('    at '),
      );
    }
  }
};

async function read(path: string): Promise<{ items: Item[]; warning: string }> {
  const items: Item[] = [];
  let warning = '';
  const listeners = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', ({ message }) => (warning += message));
  for await (const item of readJournal(path, { minLevel: 'trace', until: Infinity })) items.push(item);
  await new Promise(setImmediate);
  process.removeAllListeners('warning');
  for (const listener of listeners) process.on('warning', listener);
  return { items, warning };
}
