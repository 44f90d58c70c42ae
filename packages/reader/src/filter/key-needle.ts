import type { Needle } from '../items/item-check.js';
import { escapeRegex } from './regex.js';

/** Tests the text of each value whose key ends as this regex does, at any depth. That of an object or a list is its first mark. */
export function keyNeedle(keyEnding: string, accepts: (text: string) => boolean): Needle {
  const pair = new RegExp(`${keyEnding}"\\s*:\\s*(?:"([^"]*)|([[{]|[^\\s,}]*))`, 'g');
  return {
    takesBytes: true,
    test(line) {
      pair.lastIndex = 0;
      for (let found = pair.exec(line); found; found = pair.exec(line))
        if (accepts(found[1] ?? found[2]!)) return true;
      return false;
    },
  };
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
