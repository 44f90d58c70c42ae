import { setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';

const PAIR = /([\w.@/-]+)(?:=(?:"([^"\\]*(?:\\.[^"\\]*)*)"|([^\s"]\S*)?))?(?:\s+|$)/y;

/** The fields of a line that is all `key=value` pairs, two at least. */
export function parseLogfmt(text: string): Fields | undefined {
  return /^[\w.@/-]{1,100}=/.test(text)
    ? readPairs(text, (pairs, words) => pairs >= 2 && pairs > words)
    : undefined;
}

/** The pairs with which a message ends. */
export function endingPairs(text: string): Fields | undefined {
  const start = text.includes('=') ? text.search(/(?<=\s)[\w.@/-]{1,100}=/) : -1;
  return start < 0 ? undefined : readPairs(text.slice(start), (_pairs, words) => words === 0);
}

function readPairs(text: string, isEnough: (pairs: number, words: number) => boolean): Fields | undefined {
  const fields: Fields = {};
  let [pairs, words] = [0, 0];
  for (PAIR.lastIndex = 0; PAIR.lastIndex < text.length;) {
    const [whole, key, quoted, bare = ''] = PAIR.exec(text) ?? [];
    if (whole === undefined) return undefined;
    const hasValue = whole[key!.length] === '=';
    if (hasValue) pairs++;
    else words++;
    // As in JSON, a second level or time is the caller's.
    const name = /^(?:level|time|msg)$/.test(key!) && key! in fields ? `_${key}` : key!;
    setOwn(fields, name, !hasValue || (quoted === undefined ? typed(bare) : unescaped(quoted)));
  }
  return isEnough(pairs, words) ? fields : undefined;
}

/** A number only where that loses nothing, so not `007` or an id of twenty digits. */
export function typed(text: string): unknown {
  const number = Number(text);
  if (String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  return text === 'true' || (text !== 'false' && text);
}

function unescaped(quoted: string): string {
  try {
    return JSON.parse(`"${quoted}"`) as string;
  } catch {
    return quoted.replace(/\\(["\\])/g, '$1');
  }
}
