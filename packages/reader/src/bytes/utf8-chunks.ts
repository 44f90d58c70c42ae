import { describeValue, LogMessageError } from '@log-message/base/internal';
import { kindOfFile, looksBinary, notText } from './file-kinds.js';
import { PACKINGS, unpack } from './unpack.js';

const MARK = Buffer.from('\ufeff');
const HEAD_BYTES = 8;
const MAX_PACKINGS = 2;

/**
 * The bytes as UTF-8 with no mark, whether they came packed, in UTF-16 or plain. An empty chunk means that
 * the source has no more for now, and is handed on.
 */
export async function* utf8Chunks(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  anyBytes = false,
): AsyncGenerator<Buffer> {
  try {
    let checked = anyBytes;
    for await (const chunk of decoded(chunks, name, 0)) {
      if (!checked && looksBinary(chunk)) throw notText();
      checked ||= chunk.length > 0;
      yield chunk;
    }
  } catch (cause) {
    throw new LogMessageError(
      'ERR_LOG_JOURNAL_READ',
      'Cannot read {name}: {cause}',
      { name, cause: describeValue(cause) },
      { cause },
    );
  }
}

/** Where the text begins in a file that starts so, if its bytes can be read as they are from any line on. */
export function plainTextStart(head: Buffer): number | undefined {
  if (kindOfFile(head) || utf16Of(head) || looksBinary(head)) return undefined;
  return head.subarray(0, MARK.length).equals(MARK) ? MARK.length : 0;
}

async function* decoded(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  packings: number,
): AsyncGenerator<Buffer> {
  const iterator = chunks[Symbol.asyncIterator]();
  try {
    let head = Buffer.alloc(0);
    // A short first line must not wait for more.
    while (head.length < HEAD_BYTES && !head.includes(10)) {
      const next = await iterator.next();
      if (next.done) break;
      if (next.value.length === 0) yield Buffer.alloc(0);
      head = Buffer.concat([head, Buffer.from(next.value)]);
    }
    const all = resume(head.subarray(head.subarray(0, MARK.length).equals(MARK) ? MARK.length : 0), iterator);
    const kind = kindOfFile(head);
    const encoding = utf16Of(head);
    if (kind && (!PACKINGS[kind.name] || packings === MAX_PACKINGS)) throw notText(kind);
    if (kind) yield* decoded(unpack(all, kind.name, name), name, packings + 1);
    else yield* encoding ? transcode(all, encoding) : all;
  } finally {
    await iterator.return?.();
  }
}

function utf16Of([first, second, third, fourth]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third !== 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && fourth !== 0)) return 'utf-16be';
  return undefined;
}

async function* resume(head: Buffer, rest: AsyncIterator<Uint8Array>): AsyncGenerator<Buffer> {
  if (head.length > 0) yield head;
  for (let next = await rest.next(); !next.done; next = await rest.next()) {
    yield Buffer.isBuffer(next.value) ? next.value : Buffer.from(next.value);
  }
}

async function* transcode(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    if (text !== '' || chunk.length === 0) yield Buffer.from(text);
  }
  const rest = decoder.decode();
  if (rest !== '') yield Buffer.from(rest);
}
