import { describeValue, LogMessageError } from '@log-message/base/internal';
import type { Item, Query } from '@log-message/item';
import { compileQuery } from '@log-message/item/internal';
import { lineFilter } from './line-filter.js';
import { LineParser } from './line-parser.js';
import { LineSplitter } from './line-splitter.js';
import { utf8Chunks } from './utf8-chunks.js';

const DEFAULT_MAX_LINE_BYTES = 8 * 1024 * 1024;

export interface ReaderOptions {
  /** What warnings and errors call the source. */
  readonly name: string;
  readonly query: Query;
  readonly maxLineBytes?: number;
}

/** The matching items of each chunk, which may be none. Awaiting chunks, not items, is what makes reading fast. */
export async function* readBatches(
  chunks: AsyncIterable<Uint8Array>,
  options: ReaderOptions,
): AsyncGenerator<Item[]> {
  const { name, maxLineBytes = DEFAULT_MAX_LINE_BYTES } = options;
  const query = compileQuery(options.query);
  const found: Item[] = [];
  const splitter = new LineSplitter(maxLineBytes);
  const { parse } = new LineParser(name, lineFilter(query), (item) => {
    if (query.matches(item)) found.push(item);
  });
  for await (const chunk of withReadErrors(utf8Chunks(chunks, name), name)) {
    splitter.push(chunk, parse);
    yield found.splice(0);
  }
  splitter.end(parse);
  yield found;
}

async function* withReadErrors(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer> {
  try {
    yield* chunks;
  } catch (cause) {
    throw new LogMessageError(
      'ERR_LOG_JOURNAL_READ',
      'Cannot read {name}: {cause}',
      { name, cause: describeValue(cause) },
      { cause },
    );
  }
}
