import {
  byteString,
  charsetIn,
  codecFor,
  concatBytes,
  encodeStrictly,
  escapeCodec,
  isUtf16,
  isUtf8,
  requireCodec,
  type Codec,
} from '../files/charset.js';
import { PoError } from '../po-error.js';
import { Source } from './source.js';

/** How a file's text was stored. */
export interface Storage {
  readonly codec: Codec;
  readonly bom: boolean;
  /** Lines whose bytes encoding would not give back, as where a charset has two codes for a character. */
  readonly oddLines?: ReadonlyMap<string, Uint8Array>;
}

const MARKS = [
  { charset: 'UTF-8', bytes: [0xef, 0xbb, 0xbf] },
  { charset: 'UTF-16LE', bytes: [0xff, 0xfe] },
  { charset: 'UTF-16BE', bytes: [0xfe, 0xff] },
];
const HEADER = /(?:^|[\r\n])[ \t]*msgid\s*""\s*msgstr((?:\s*"[^\r\n]*){1,1000})/g;
const LINE = /[^\r\n]+|[\r\n]+/g;

/** A PO file's text. A byte-order mark decides its charset, then the `charset` option, then the header. */
export function decodeFile(
  input: Uint8Array | string,
  charset: string | undefined,
  file: string | undefined,
): { source: Source; storage: Storage } {
  if (typeof input === 'string') {
    const bom = input.startsWith('\ufeff');
    const text = bom ? input.slice(1) : input;
    const codec =
      (charset === undefined ? undefined : requireCodec(charset)) ??
      codecFor(findHeader(text).charset ?? '') ??
      requireCodec('UTF-8');
    return withSource(text, { codec: bom ? requireCodec('UTF-8') : codec, bom }, file);
  }
  const mark = MARKS.find(({ bytes }) => bytes.every((byte, index) => input[index] === byte));
  const bytes = input.subarray(mark?.bytes.length ?? 0);
  const unmarkedUtf16 =
    bytes[0] && bytes[1] === 0 ? 'UTF-16LE' : bytes[0] === 0 && bytes[1] ? 'UTF-16BE' : undefined;
  const given = mark?.charset ?? charset ?? unmarkedUtf16;
  const asUtf8 = given === undefined ? requireCodec('UTF-8').decode(bytes) : undefined;
  const codec = given === undefined ? declaredCodec(asUtf8 ?? byteString(bytes), file) : requireCodec(given);

  const text = isUtf8(codec.name) && asUtf8 !== undefined ? asUtf8 : codec.decode(bytes);
  if (text !== undefined && comesBack(text, bytes, codec))
    return withSource(text, { codec, bom: mark !== undefined }, file);
  if (isUtf16(codec.name))
    throw new PoError(
      'ERR_PO_ENCODING',
      'The file is not valid {charset}',
      { charset: codec.name },
      { file },
    );
  const { text: lines, oddLines } = decodeLines(bytes, codec, file);
  return withSource(lines, { codec, bom: mark !== undefined, oddLines }, file);
}

export function encodeFile(text: string, { codec, bom, oddLines }: Storage): Uint8Array {
  if (!oddLines) return encodeStrictly(codec, bom ? `\ufeff${text}` : text);
  const lines = Array.from(
    text.matchAll(LINE),
    ([line]) => oddLines.get(line) ?? encodeStrictly(codec, line),
  );
  return concatBytes(bom ? [encodeStrictly(codec, '\ufeff'), ...lines] : lines);
}

function withSource(
  text: string,
  storage: Storage,
  file: string | undefined,
): { source: Source; storage: Storage } {
  return {
    source: new Source(text, escapeCodec(storage.codec), file),
    storage,
  };
}

function findHeader(text: string): { charset?: string; start: number; end: number } {
  for (const found of text.matchAll(HEADER)) {
    const charset = charsetIn(found[1]!.replace(/"[ \t]*[\r\n]+[ \t]*"/g, ''));
    const start = found.index + Math.max(0, found[0].search(/charset=/i));
    if (charset) return { charset, start, end: found.index + found[0].length };
  }
  return { start: 0, end: 0 };
}

function declaredCodec(text: string, file: string | undefined): Codec {
  const { charset = 'UTF-8', start } = findHeader(text);
  // We could read the header, so whatever it says, this is not UTF-16.
  const codec = codecFor(isUtf16(charset) ? 'UTF-8' : charset);
  if (codec) return codec;
  const place = new Source(text, requireCodec('UTF-8'), file).placeOf(start);
  throw new PoError(
    'ERR_PO_CHARSET',
    'Unknown charset "{charset}"; name the right one with the charset option',
    { charset },
    place,
  );
}

function comesBack(text: string, bytes: Uint8Array, codec: Codec): boolean {
  if (isUtf8(codec.name) || isUtf16(codec.name)) return true;
  const again = codec.encode(text);
  return (
    again === undefined ||
    (again.length === bytes.length && again.every((byte, index) => byte === bytes[index]))
  );
}

/** Like gettext, this lets stray bytes pass in comments and in the header, and nowhere else. */
function decodeLines(
  bytes: Uint8Array,
  codec: Codec,
  file: string | undefined,
): { text: string; oddLines: Map<string, Uint8Array> } {
  const raw = byteString(bytes);
  const header = findHeader(raw);
  const headerStart = raw.lastIndexOf('msgid', header.start);
  const oddLines = new Map<string, Uint8Array>();
  const text = raw.replace(LINE, (line, offset: number) => {
    if (!/[\x80-\xff]/.test(line)) return line;
    const lineBytes = bytes.slice(offset, offset + line.length);
    const decoded = codec.decode(lineBytes);
    const tolerated = /^\s*#(?![~|])/.test(line) || (offset >= headerStart && offset < header.end);
    if (decoded === undefined && !tolerated) {
      const place = new Source(raw, codec, file).placeOf(offset + line.search(/[\x80-\xff]/));
      throw new PoError(
        'ERR_PO_ENCODING',
        'This line is not valid {charset}; name the right charset in the header, or with the charset option',
        { charset: codec.name },
        place,
      );
    }
    if (decoded === undefined || !comesBack(decoded, lineBytes, codec))
      oddLines.set(decoded ?? line, lineBytes);
    return decoded ?? line;
  });
  return { text, oddLines };
}
