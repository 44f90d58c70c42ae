import { regexNeedle, type ItemTest } from '../items/item-check.js';
import { withoutColours } from '../records/colours.js';

const MAX_DEPTH = 100;

/** The test for a regex anywhere in a record: in its text as it was written, or in any of its keys and strings. */
export function recordSearch(pattern: RegExp): ItemTest {
  const inStrings = (value: unknown, depth = 0): boolean => {
    if (typeof value === 'string') return pattern.test(value);
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return false;
    return Object.entries(value).some(
      ([key, each]) => (!Array.isArray(value) && pattern.test(key)) || inStrings(each, depth + 1),
    );
  };
  // What such a regex finds in a string, it also finds in a line that holds the string.
  const ignoresEdges = !/[$^]|\\[bB]|\(\?<?[=!]/.test(pattern.source.replace(/\\[^bB]/g, ''));
  return {
    needle: ignoresEdges ? regexNeedle(pattern) : undefined,
    test(item) {
      const { raw, object, shown, wrapped } = item.reading;
      if (raw === undefined) {
        const json = item.toJSON();
        return pattern.test(JSON.stringify(json)) || inStrings(json);
      }
      if (pattern.test(withoutColours(raw))) return true;
      if (ignoresEdges && !wrapped && !raw.includes('\\')) return false;
      return inStrings(shown) || inStrings(object) || ((wrapped || !object) && inStrings(item.data));
    },
  };
}
