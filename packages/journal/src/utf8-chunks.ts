import { gunzip } from './gunzip.js';

const MARK = Buffer.from('\ufeff');

/** The bytes as UTF-8 with no mark, whether they came gzipped, in UTF-16 or plain. */
export async function* utf8Chunks(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  unpack = true,
): AsyncGenerator<Buffer> {
  const iterator = chunks[Symbol.asyncIterator]();
  try {
    let head = Buffer.alloc(0);
    // A short first line must not wait for more, so a line end is as good as three bytes.
    while (head.length < 3 && !head.includes(10)) {
      const next = await iterator.next();
      if (next.done) break;
      head = Buffer.concat([head, Buffer.from(next.value)]);
    }
    const [first, second] = head;
    const all = resume(head.subarray(head.subarray(0, 3).equals(MARK) ? 3 : 0), iterator);
    if (unpack && first === 0x1f && second === 0x8b) yield* utf8Chunks(gunzip(all, name), name, false);
    else if ((first === 0xff && second === 0xfe) || (first && second === 0))
      yield* transcode(all, 'utf-16le');
    else if ((first === 0xfe && second === 0xff) || (first === 0 && second))
      yield* transcode(all, 'utf-16be');
    else yield* all;
  } finally {
    await iterator.return?.();
  }
}

async function* resume(head: Buffer, rest: AsyncIterator<Uint8Array>): AsyncGenerator<Buffer> {
  yield head;
  for (let next = await rest.next(); !next.done; next = await rest.next()) {
    yield Buffer.isBuffer(next.value) ? next.value : Buffer.from(next.value);
  }
}

async function* transcode(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}
