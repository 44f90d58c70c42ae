import type { Item } from '@log-message/item';
import { formatLine, newest } from '@log-message/journal/internal';
import { clearProgress, print, safeJson } from '../terminal.js';
import { toQuery, type FilterFlags } from './filters.js';
import { formatItem } from './format-item.js';
import { mergeByTime } from './merge.js';
import { openSources, type Batches } from './source.js';

export interface QueryFlags extends FilterFlags {
  first?: number;
  final?: number;
  count?: boolean;
  trace?: boolean;
  json?: boolean;
  follow?: boolean;
}

const PRINT_LENGTH = 64 * 1024;

export async function query(names: string[], flags: QueryFlags): Promise<void> {
  const { key, sentinel, follow, final, first = Infinity } = flags;
  const sources = await openSources(names, { query: toQuery(flags), key, sentinel, follow, final });
  const format = (item: Item): string =>
    flags.json ? safeJson(formatLine(item)) : formatItem(item, flags.trace ?? false);
  let count = 0;

  function show(batch: Item[]): void {
    const wanted = batch.slice(0, first - count);
    count += wanted.length;
    if (flags.count) return;
    let text = '';
    for (const item of wanted) {
      text += format(item);
      if (text.length < PRINT_LENGTH) continue;
      print(text);
      text = '';
    }
    print(text);
  }

  /** Resolves to whether `--first` has all that it wants. */
  async function showAll(batches: Batches): Promise<boolean> {
    for await (const batch of batches) {
      show(batch);
      if (count >= first) return true;
    }
    return false;
  }

  const existing = mergeByTime(sources.map((source) => source.existing()));
  if (final === undefined) await showAll(existing);
  else show(await newest(existing, final));

  if (follow && count < first) {
    await new Promise((resolve, reject) => {
      const followers = sources.map(
        async (source) => (await showAll(source.arriving())) && resolve(undefined),
      );
      Promise.all(followers).then(resolve, reject);
    });
  }
  clearProgress();
  if (flags.count) print(`${count}\n`);
  process.exitCode = count > 0 ? 0 : 1;
}
