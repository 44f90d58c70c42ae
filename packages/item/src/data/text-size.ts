import { COPY_DEPTH, isPlain } from './copy-data.js';

const OTHER_VALUE = 8;

/** What copied data counts towards `maxBytes`: the length of its keys and strings, and 8 for other values. */
export function textSize(data: object, depth = 0, seen?: Set<object>): number {
  let size = 0;
  for (const key in data) {
    const value = (data as Record<string, unknown>)[key];
    size += key.length;
    if (typeof value === 'string') size += value.length;
    else if (typeof value !== 'object' || value === null) size += OTHER_VALUE;
    else size += nestedSize(value, depth + 1, (seen ??= new Set([data])));
  }
  return size;
}

function nestedSize(value: object, depth: number, seen: Set<object>): number {
  if (depth >= COPY_DEPTH || seen.has(value)) return OTHER_VALUE;
  seen.add(value);
  try {
    if (ArrayBuffer.isView(value)) return value.byteLength;
    if (value instanceof Error) return String(value.message).length;
    return isPlain(value) ? textSize(value, depth, seen) : OTHER_VALUE;
  } catch {
    return OTHER_VALUE;
  }
}
