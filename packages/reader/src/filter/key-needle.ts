import type { Needle } from '../items/item-check.js';
import { escapeRegex } from './regex.js';

/** Tests the text of each value whose key ends as this regex does, at any depth. That of an object or a list is its first mark. */
export function keyNeedle(keyEnding: string, accepts: (text: string) => boolean): Needle {
  const key = new RegExp(`${keyEnding}"\\s*:\\s*`, 'g');
  return {
    takesBytes: true,
    test(line) {
      // `exec` would make an array for each key.
      for (key.lastIndex = 0; key.test(line);) if (accepts(valueText(line, key.lastIndex))) return true;
      return false;
    },
  };
}

const BARE = /[[{]|[^\s,}]*/y;

function valueText(line: string, at: number): string {
  if (line[at] === '"') {
    const end = line.indexOf('"', at + 1);
    return line.slice(at + 1, end < 0 ? undefined : end);
  }
  BARE.lastIndex = at;
  BARE.test(line);
  return line.slice(at, BARE.lastIndex);
}

/** Tests each value under the path's last key. Undefined for a path whose value may come from another key. */
export function valueNeedle(path: string, accepts: (text: string) => boolean): Needle | undefined {
  const keys = path.split('.');
  const key = keys.at(-1)!;
  if (
    !/^(?!length$)[A-Za-z@$][\w@$-]*$/.test(key) ||
    /^(?:_.*|location|level|tag|message|msg|err|error|host|pid)$/.test(keys[0]!)
  )
    return undefined;
  return keyNeedle(escapeRegex(key), accepts);
}
