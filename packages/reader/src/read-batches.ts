import { utf8Chunks } from './bytes/utf8-chunks.js';
import type { ItemReader } from './items/item-reader.js';
import type { ReadItem } from './items/read-item.js';

/** The matching items of each chunk, which may be none. Awaiting chunks, not items, is what makes reading fast. */
export async function* readBatches(
  chunks: AsyncIterable<Uint8Array>,
  reader: ItemReader,
): AsyncGenerator<ReadItem[], undefined> {
  const { name, dialect } = reader.options;
  for await (const chunk of utf8Chunks(chunks, name, dialect.format === 'lines')) yield reader.push(chunk);
  yield reader.end();
}
