import { phrase } from '@log-message/base/internal';
import { stateOf } from '../catalog/catalog-state.js';
import { Catalog } from '../catalog/catalog.js';
import { byteString, charsetIn, concatBytes, requireCodec } from '../files/charset.js';
import { splitKey } from '../catalog/entry-list.js';
import { Entry } from '../catalog/entry.js';
import { checkSize } from '../files/limits.js';
import type { ParseOptions } from '../text/parse-po.js';
import { PoError } from '../po-error.js';
import { AT, LAST_PIECE, MAGIC } from './layout.js';

/** Strings may overlap, but no honest file holds so many times its own size. */
const MAX_EXPANSION = 8;

/** Reads words and strings, and checks each against the file's size first. */
class MoReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #little: boolean;
  readonly #file: string | undefined;
  #budget: number;

  constructor(bytes: Uint8Array, file: string | undefined) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#file = file;
    this.#budget = bytes.length * MAX_EXPANSION;
    this.#little = bytes[0] === (MAGIC & 0xff);
    if (bytes.length < AT.segmentCount || this.word(0) !== MAGIC)
      this.fail(phrase('it does not start as one'));
  }

  word(at: number): number {
    this.expectRoom(at, 4);
    return this.#view.getUint32(at, this.#little);
  }

  slice(at: number, length: number): Uint8Array {
    this.expectRoom(at, length);
    if ((this.#budget -= length + 8) < 0) this.fail(phrase('its strings overlap far too much'));
    return this.#bytes.subarray(at, at + length);
  }

  /** The string that a length and an offset at this place describe. */
  string(at: number): Uint8Array {
    return this.slice(this.word(at + 4), this.word(at));
  }

  expectRoom(at: number, length: number): void {
    if (at + length > this.#bytes.length) this.fail(phrase('an offset or a count points past its end'));
  }

  fail(cause: string): never {
    throw new PoError('ERR_PO_MO', 'Not a valid MO file: {cause}', { cause }, { file: this.#file });
  }
}

type Pair = readonly [original: Uint8Array, translation: Uint8Array];

/** Reads an MO file of either byte order. */
export function parseMo(
  input: Uint8Array,
  options: Pick<ParseOptions, 'charset' | 'filename'> = {},
): Catalog {
  checkSize(input.length, options.filename);
  const reader: MoReader = new MoReader(input, options.filename);
  const revision = reader.word(AT.revision);
  if (revision >>> 16 > 1)
    reader.fail(phrase('its revision {revision} is unknown', { revision: revision >>> 16 }));
  const plain = readPairs(reader, AT.count, AT.originals, AT.translations, 8, (at) => reader.string(at));
  const dependent =
    revision & 0xffff
      ? readPairs(reader, AT.dependentCount, AT.dependentOriginals, AT.dependentTranslations, 4, (at) =>
          readDependent(reader, reader.word(at)),
        )
      : [];

  const header = plain.find(([original]) => original.length === 0)?.[1];
  const codec = requireCodec(options.charset ?? charsetIn(byteString(header ?? new Uint8Array())) ?? 'UTF-8');
  const decode = (bytes: Uint8Array): string =>
    codec.decode(bytes) ??
    (bytes === header
      ? byteString(bytes)
      : reader.fail(phrase('a string is not valid {charset}', { charset: codec.name })));

  const catalog = new Catalog();
  const state = stateOf(catalog);
  [...plain, ...dependent].forEach(([original, translation], index) => {
    const [key = '', msgidPlural] = decode(original).split('\0', 2);
    const { msgid, msgctxt } = splitKey(key);
    const msgstr = decode(translation).split('\0', msgidPlural === undefined ? 1 : undefined);
    const flags = index < plain.length ? undefined : ['c-format'];
    const entry = new Entry({
      msgid,
      msgctxt,
      msgidPlural,
      msgstr,
      flags,
    });
    if (state.list.append(entry)) reader.fail(phrase('it holds an id twice'));
  });
  catalog.filename = options.filename;
  state.storage = { codec, bom: false };
  return catalog;
}

function readPairs(
  reader: MoReader,
  countAt: number,
  originalsAt: number,
  translationsAt: number,
  width: number,
  read: (at: number) => Uint8Array,
): Pair[] {
  const count = reader.word(countAt);
  const [originals, translations] = [reader.word(originalsAt), reader.word(translationsAt)];
  if (count > 0) reader.expectRoom(Math.max(originals, translations), count * width);
  return Array.from({ length: count }, (_, index) => [
    read(originals + index * width),
    read(translations + index * width),
  ]);
}

/** Spells a system-dependent string as its PO file did. */
function readDependent(reader: MoReader, at: number): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let offset = reader.word(at), piece = at + 4; ; piece += 8) {
    const [length, segment] = [reader.word(piece), reader.word(piece + 4)];
    parts.push(reader.slice(offset, length));
    offset += length;
    if (segment === LAST_PIECE) return concatBytes(parts).subarray(0, -1);
    if (segment >= reader.word(AT.segmentCount))
      reader.fail(phrase('an offset or a count points past its end'));
    const name = byteString(reader.string(reader.word(AT.segments) + segment * 8)).replace(/\0$/, '');
    parts.push(new TextEncoder().encode(name.length > 1 ? `<${name}>` : name));
  }
}
