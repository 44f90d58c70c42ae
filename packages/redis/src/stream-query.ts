import { LogMessageError } from '@log-message/base/internal';
import type { Item, Query } from '@log-message/item';
import { compileQuery, type CompiledQuery } from '@log-message/item/internal';
import type { Entry } from './entry.js';

export { compileQuery, type CompiledQuery };

/** A query for `scan` or `follow`, which only read, and only oldest first. */
export function readOnly(query: Query): CompiledQuery {
  const compiled = compileQuery(query);
  const field = compiled.remove ? 'remove' : compiled.chrono === false ? 'chrono' : undefined;
  if (field)
    throw new LogMessageError('ERR_LOG_QUERY', 'Query field "{field}" does not apply to scan or follow', {
      field,
    });
  return compiled;
}

export async function* matching(
  pages: AsyncIterable<Entry[]>,
  { matches, amount }: CompiledQuery,
): AsyncGenerator<Item> {
  if (amount === 0) return;
  for await (const page of pages) {
    for (const { item } of page) {
      if (!matches(item)) continue;
      yield item;
      if (--amount === 0) return;
    }
  }
}
