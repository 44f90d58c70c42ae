// In a browser this import is empty (see `browser` in package.json), and TextDecoder stands in.
import { nodeModule } from '@log-message/base/internal';
import iconv from 'iconv-lite';
import { PoError } from '../po-error.js';

/** Converts without guessing: each way gives undefined for what the charset does not allow. */
export interface Codec {
  readonly name: string;
  decode(bytes: Uint8Array): string | undefined;
  encode(text: string): Uint8Array | undefined;
}

const NOT_TEXT = /^(utf-?(7|16|32)|ucs|base64|hex|binary|cesu)/i;
/** The two of GNU gettext's charsets that iconv-lite lacks. */
const SYSTEM_ONLY = /^(EUC-TW|JOHAB)$/i;

export function isUtf8(charset: string): boolean {
  return /^utf-?8$/i.test(charset);
}

/** Not one that a header can declare, as the header could not be read in it. */
export function isUtf16(charset: string): boolean {
  return /^utf-?16/i.test(charset);
}

/** gettext's own name for a common alias, as it knows no other. */
export function portableName(charset: string): string {
  return charset
    .replace(/^utf-?8$/i, 'UTF-8')
    .replace(/^(?:latin-?|iso-?8859[-_]?)([1-4])$/i, 'ISO-8859-$1')
    .replace(/^win(?:dows)?-?(\d+)$/i, 'CP$1')
    .replace(/^(?:sjis|shift-jis)$/i, 'SHIFT_JIS');
}

export function codecFor(name: string): Codec | undefined {
  if (isUtf8(name)) return UTF8;
  if (isUtf16(name)) return utf16(/be$/i.test(name));
  if (NOT_TEXT.test(name)) return undefined;
  if (typeof iconv?.decode !== 'function') return builtIn(name);
  if (SYSTEM_ONLY.test(name)) return system(name);
  return iconv.encodingExists(name) ? library(name) : undefined;
}

export function requireCodec(charset: string): Codec {
  const codec = codecFor(charset);
  if (!codec) throw new PoError('ERR_PO_CHARSET', 'Unknown charset "{charset}"', { charset });
  return codec;
}

/** The charset of a file's octal and hex escapes. UTF-16 has no single bytes, so there they are UTF-8. */
export function escapeCodec(stored: Codec): Codec {
  return isUtf16(stored.name) ? UTF8 : stored;
}

/** The text in a charset. A character that it can't hold is an error, never a question mark. */
export function encodeStrictly(codec: Codec, text: string): Uint8Array {
  const bytes = codec.encode(text);
  if (bytes) return bytes;
  const character = [...new Set(text)].find((each) => !codec.encode(each)) ?? '';
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  throw new PoError('ERR_PO_CHARSET', 'The charset {charset} cannot hold "{character}" (U+{code})', {
    charset: codec.name,
    character,
    code,
  });
}

function decodeBuiltIn(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Node's own decoder takes several times as long over text that is not ASCII. */
function decodeUtf8(bytes: Uint8Array): string | undefined {
  const buffer = nodeModule('node:buffer');
  if (!buffer?.transcode) return decodeBuiltIn('utf-8', bytes);
  if (buffer.isAscii(bytes))
    return buffer.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  return buffer.isUtf8(bytes) ? buffer.transcode(bytes, 'utf8', 'utf16le').toString('utf16le') : undefined;
}

const UTF8: Codec = {
  name: 'UTF-8',
  decode: decodeUtf8,
  encode: (text) => (text.isWellFormed() ? new TextEncoder().encode(text) : undefined),
};

function utf16(bigEndian: boolean): Codec {
  const name = bigEndian ? 'UTF-16BE' : 'UTF-16LE';
  return {
    name,
    decode: (bytes) => decodeBuiltIn(name, bytes),
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let index = 0; index < text.length; index++)
        view.setUint16(index * 2, text.charCodeAt(index), !bigEndian);
      return text.isWellFormed() ? new Uint8Array(view.buffer) : undefined;
    },
  };
}

function library(name: string): Codec {
  const decode = (bytes: Uint8Array): string | undefined => {
    const text = iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), name, {
      stripBOM: false,
    });
    return text.includes('\ufffd') ? undefined : text;
  };
  const encode = (text: string): Uint8Array | undefined => {
    const bytes = iconv.encode(text, name);
    return decode(bytes) === text ? bytes : undefined;
  };
  return { name, decode, encode };
}

function builtIn(name: string): Codec | undefined {
  return decodeBuiltIn(name, new Uint8Array()) === undefined
    ? undefined
    : { name, decode: (bytes) => decodeBuiltIn(name, bytes), encode: () => undefined };
}

function system(name: string): Codec | undefined {
  const convert = (from: string, to: string, input: Uint8Array | string): Buffer | undefined => {
    const result = nodeModule('node:child_process')!.spawnSync('iconv', ['-f', from, '-t', to], {
      input,
      maxBuffer: Infinity,
    });
    return result.status === 0 ? result.stdout : undefined;
  };
  if (!convert(name, 'UTF-8', '')) return undefined;
  // JOHAB has the won sign in the backslash's place, and a PO file uses that byte as a backslash.
  const backslash = convert(name, 'UTF-8', '\\')?.toString() ?? '\\';
  return {
    name,
    decode: (bytes) => convert(name, 'UTF-8', bytes)?.toString().replaceAll(backslash, '\\'),
    encode: (text) =>
      backslash !== '\\' && text.includes(backslash)
        ? undefined
        : convert('UTF-8', name, text.replaceAll('\\', backslash)),
  };
}

/** Each byte as one character, for looking at ASCII in text whose charset is not yet known. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192)
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return text;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The charset that a header's text names. A template's placeholder names none. */
export function charsetIn(header: string): string | undefined {
  const name = /charset=[ \t]*([^\s;"\\]+)/i.exec(header)?.[1];
  return name === 'CHARSET' ? undefined : name;
}
