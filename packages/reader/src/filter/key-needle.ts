import type { Needle } from '../items/item-test.js';
import { escapeRegex } from './regex.js';

/** Tests the text of each value under one of these keys, at any depth. That of an object or a list is its first mark. */
export function keyNeedle(keys: readonly string[], accepts: (text: string) => boolean, takesBytes = true): Needle {
  const pair = new RegExp(`(?:${keys.map(escapeRegex).join('|')})"\\s*:\\s*(?:"([^"]*)|([[{]|[^\\s,}]*))`, 'g');
  return {
    takesBytes,
    test(line) {
      pair.lastIndex = 0;
      for (let found = pair.exec(line); found; found = pair.exec(line))
        if (accepts(found[1] ?? found[2]!)) return true;
      return false;
    },
  };
}
