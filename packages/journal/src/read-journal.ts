import { ANY, checkOption, checkOptions, LIMIT, LogMessageError } from '@log-message/base/internal';
import type { Item, Query } from '@log-message/item';
import { compileQuery } from '@log-message/item/internal';
import { createReadStream } from 'node:fs';
import { newest } from './newest.js';
import { readBatches } from './read-batches.js';

export interface ReadJournalOptions {
  /** A longer line is skipped with a warning. Default 8 MiB. */
  maxLineBytes?: number;
}

/**
 * The matching items of a journal, or of what pino, bunyan or winston wrote, in file order.
 * `chrono: false` with an `amount` gives the last ones, newest first.
 */
export function readJournal(
  source: string | URL | AsyncIterable<Uint8Array>,
  query: Query = {},
  options: ReadJournalOptions = {},
): AsyncIterable<Item> {
  checkOptions(options, { maxLineBytes: ANY });
  const maxLineBytes =
    options.maxLineBytes === undefined ? undefined : checkOption('maxLineBytes', options.maxLineBytes, LIMIT);
  const { amount, chrono = true, remove, matches, tag, level, message } = compileQuery(query);
  if (remove) throw new LogMessageError('ERR_LOG_QUERY', 'Query field "remove" does not apply to a journal');
  if (!chrono && amount === Infinity) {
    throw new LogMessageError('ERR_LOG_QUERY', 'In a journal, "chrono: false" needs an "amount"');
  }

  return {
    async *[Symbol.asyncIterator]() {
      if (amount === 0) return;
      const [name, chunks] =
        typeof source === 'string' || source instanceof URL
          ? [String(source), createReadStream(source)]
          : ['stream', source];
      const batches = readBatches(chunks, {
        name,
        query: { tag, level, message, where: matches },
        maxLineBytes,
      });
      if (!chrono) return yield* (await newest(batches, amount)).reverse();
      let left = amount;
      for await (const batch of batches) {
        for (const item of batch) {
          yield item;
          if (--left === 0) return;
        }
      }
    },
  };
}
