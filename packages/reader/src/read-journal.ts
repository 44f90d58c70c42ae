import { LogMessageError, warn } from '@log-message/base/internal';
import type { Item, Query } from '@log-message/item';
import { createReadStream } from 'node:fs';
import { withPauses } from './bytes/with-pauses.js';
import { dialectOf, type ReadJournalOptions } from './dialect.js';
import { compileQuery } from './from-item.js';
import { describeDoubts, needsOf } from './items/doubts.js';
import { ItemReader } from './items/item-reader.js';
import { newest } from './newest.js';
import { readBatches } from './read-batches.js';
import { knownLevel } from './records/levels.js';

/**
 * The matching items of a journal, or of another logger's file, in file order.
 * `chrono: false` with an `amount` gives the last ones, newest first.
 */
export function readJournal(
  source: string | URL | AsyncIterable<Uint8Array>,
  query: Query = {},
  options: ReadJournalOptions = {},
): AsyncIterable<Item> {
  const dialect = dialectOf(options);
  if (typeof query?.minLevel === 'string')
    query = { ...query, minLevel: knownLevel(query.minLevel) ?? query.minLevel };
  const { amount, chrono = true, remove } = compileQuery(query);
  if (remove) throw new LogMessageError('ERR_LOG_QUERY', 'Query field "remove" does not apply to a journal');
  if (!chrono && amount === Infinity) {
    throw new LogMessageError('ERR_LOG_QUERY', 'In a journal, "chrono: false" needs an "amount"');
  }

  return {
    async *[Symbol.asyncIterator]() {
      if (amount === 0) return;
      const [name, chunks, file] =
        typeof source === 'string' || source instanceof URL
          ? [String(source), createReadStream(source), source]
          : ['stream', withPauses(source)];
      const reader = new ItemReader({ name, dialect, query, file });
      const batches = readBatches(chunks, reader);
      try {
        if (!chrono) return yield* (await newest(batches, amount)).reverse();
        let left = amount;
        for await (const batch of batches) {
          for (const item of batch) {
            yield item;
            if (--left === 0) return;
          }
        }
      } finally {
        const doubts = describeDoubts([reader.doubts], needsOf(query));
        if (doubts) warn('LOG_LINES_UNREAD', '{doubts} Describe them with the option "pattern".', { doubts });
      }
    },
  };
}
