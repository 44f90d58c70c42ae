// The 32 places where Windows-1252 differs from Latin-1. Node 20's own decoder misses them.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8_OR_HIGH_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;

/** Keeps what is valid UTF-8, so that one stray byte does not garble a whole file. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  return Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join('')
    .replace(UTF8_OR_HIGH_BYTE, (found) =>
      found.length === 1
        ? WINDOWS_1252.charAt(found.charCodeAt(0) - 0x80)
        : utf8.decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0))),
    );
}

/** Text as an editor saved it: UTF-8 or UTF-16, with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}
