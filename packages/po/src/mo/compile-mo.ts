import { stateOf } from '../catalog/catalog-state.js';
import type { Catalog } from '../catalog/catalog.js';
import { charsetIn, codecFor, encodeStrictly, isUtf16, requireCodec, type Codec } from '../files/charset.js';
import { keyOf } from '../catalog/entry-list.js';
import type { Entry } from '../catalog/entry.js';
import { excerpt, PoError } from '../po-error.js';
import { hashSize, hashTable } from './hash-table.js';
import { AT, LAST_PIECE, MAGIC } from './layout.js';
import { dependentPieces, type Pieces } from './system-dependent.js';

export interface MoOptions {
  /** Default little. */
  endianness?: 'little' | 'big';
  /** Includes fuzzy translations, as `msgfmt --use-fuzzy` does. */
  useFuzzy?: boolean;
}

/** Where a string is in the pool, less its closing NUL. */
interface Span {
  readonly start: number;
  readonly length: number;
}

/** The same bytes that msgfmt writes. */
export function compileMo(catalog: Catalog, options: MoOptions = {}): Uint8Array {
  const { codec, header } = moCharset(catalog);
  const texts: string[] = [];
  const dependent: [Pieces, Pieces][] = [];
  for (const entry of stateOf(catalog).list.all()) {
    if (entry.obsolete || !entry.msgstr[0] || (entry.fuzzy && !entry.isHeader && !options.useFuzzy)) continue;
    refuseNul(entry);
    const pieces = dependentPieces(entry);
    if (pieces) dependent.push(pieces);
    else if (entry.isHeader) texts.push('', header);
    else if (entry.msgidPlural === undefined) texts.push(keyOf(entry.msgid, entry.msgctxt), entry.msgstr[0]);
    else texts.push(`${keyOf(entry.msgid, entry.msgctxt)}\0${entry.msgidPlural}`, entry.msgstr.join('\0'));
  }

  const { pool, spans } = encodeAll(texts, codec);
  const pairs = Array.from(
    { length: spans.length / 2 },
    (_, index) => [spans[index * 2]!, spans[index * 2 + 1]!] as const,
  );
  pairs.sort(([a], [b]) => compareKeys(pool, a.start, b.start));
  const slots = hashTable(
    pool,
    pairs.map(([original]) => original.start),
    hashSize(pairs.length + dependent.length),
  );
  return assemble(pool, pairs, slots, encodeDependent(dependent, codec), options.endianness !== 'big');
}

/** An MO file is in the charset that its header declares, whatever the PO file was stored in. */
function moCharset(catalog: Catalog): { codec: Codec; header: string } {
  // msgfmt leaves this field out, so that the same translations always give the same file.
  const header = stateOf(catalog).headerText.replace(/^POT-Creation-Date:.*\n?/m, '');
  const declared = charsetIn(header);
  const codec =
    declared === undefined ? requireCodec('UTF-8') : isUtf16(declared) ? undefined : codecFor(declared);
  return codec
    ? { codec, header }
    : { codec: requireCodec('UTF-8'), header: header.replace(`=${declared}`, '=UTF-8') };
}

function refuseNul({ msgid, msgctxt, msgidPlural, msgstr }: Entry): void {
  if (
    msgid.includes('\0') ||
    msgctxt?.includes('\0') ||
    msgidPlural?.includes('\0') ||
    msgstr.some((text) => text.includes('\0'))
  ) {
    throw new PoError('ERR_PO_ENTRY', 'The entry "{msgid}" has a NUL, which an MO file cannot hold', {
      msgid: excerpt(msgid),
    });
  }
}

/** Encodes all the texts in one call, which is many times quicker than one for each. */
function encodeAll(texts: readonly string[], codec: Codec): { pool: Uint8Array; spans: Span[] } {
  const pool = encodeStrictly(codec, `${texts.join('\0')}\0`);
  let start = 0;
  const spans = texts.map((text) => {
    // A text is at least as long in bytes, and ends at the first NUL past those that it holds.
    const lastNul = text.lastIndexOf('\0');
    let end = lastNul < 0 ? start + text.length : start;
    for (let nuls = lastNul < 0 ? 0 : text.split('\0').length - 1; pool[end] !== 0 || nuls-- > 0;) end++;
    const span = { start, length: end - start };
    start = end + 1;
    return span;
  });
  return { pool, spans };
}

function compareKeys(pool: Uint8Array, a: number, b: number): number {
  while (pool[a] === pool[b] && pool[a] !== 0) [a, b] = [a + 1, b + 1];
  return pool[a]! - pool[b]!;
}

interface Dependent {
  readonly names: string[];
  /** All the originals, then all the translations. Each piece has the number of the name that follows it. */
  readonly strings: { bytes: Uint8Array; next: number }[][];
}

function encodeDependent(dependent: readonly [Pieces, Pieces][], codec: Codec): Dependent {
  const names = [...new Set(dependent.flat().flatMap((pieces) => pieces.filter((_, at) => at % 2)))];
  const encode = (pieces: Pieces): Dependent['strings'][number] =>
    pieces.flatMap((text, at) => {
      const name = pieces[at + 1];
      return at % 2
        ? []
        : [
            {
              bytes: encodeStrictly(codec, name ? text : `${text}\0`),
              next: name ? names.indexOf(name) : LAST_PIECE,
            },
          ];
    });
  return { names, strings: [0, 1].flatMap((side) => dependent.map((pair) => encode(pair[side]!))) };
}

function assemble(
  pool: Uint8Array,
  pairs: readonly (readonly [Span, Span])[],
  slots: Uint32Array,
  { names, strings }: Dependent,
  little: boolean,
): Uint8Array {
  const originalsAt = strings.length > 0 ? 48 : AT.segmentCount;
  const hashAt = originalsAt + pairs.length * 16;
  const namesAt = hashAt + slots.length * 4;
  const pointersAt = namesAt + names.length * 8;
  const piecesAt = pointersAt + strings.length * 4;
  const textAt = piecesAt + strings.length * 4 + strings.flat().length * 8;
  const textLength =
    (pairs.length > 0 ? pool.length : 0) +
    names.join('').length +
    names.length +
    strings.flat().reduce((sum, piece) => sum + piece.bytes.length, 0);

  const file = new Uint8Array(textAt + textLength);
  const view = new DataView(file.buffer);
  let [wordAt, end] = [0, textAt];
  const word = (value: number): void => view.setUint32((wordAt += 4) - 4, value, little);
  const text = (bytes: Uint8Array): void => file.set(bytes, (end += bytes.length) - bytes.length);

  const revision = (names.includes('I') ? 0x10000 : 0) + (strings.length > 0 ? 1 : 0);
  [MAGIC, revision, pairs.length, originalsAt, originalsAt + pairs.length * 8, slots.length, hashAt].forEach(
    word,
  );
  if (strings.length > 0)
    [names.length, namesAt, strings.length / 2, pointersAt, pointersAt + strings.length * 2].forEach(word);
  for (const side of [0, 1] as const) {
    for (const pair of pairs) {
      const { start, length } = pair[side];
      word(length);
      word(end);
      text(pool.subarray(start, start + length + 1));
    }
  }
  slots.forEach(word);
  for (const name of names) {
    [name.length + 1, end].forEach(word);
    text(new TextEncoder().encode(`${name}\0`));
  }
  let pointer = piecesAt;
  for (const pieces of strings) word((pointer += 4 + pieces.length * 8) - 4 - pieces.length * 8);
  for (const pieces of strings) {
    word(end);
    for (const { bytes, next } of pieces) {
      [bytes.length, next].forEach(word);
      text(bytes);
    }
  }
  return file;
}
