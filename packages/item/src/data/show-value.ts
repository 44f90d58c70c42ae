import { cutText } from './cut-text.js';
import { keep } from './keep.js';
import { isObject } from './own-fields.js';
import { toJsonValue, type JsonValue } from './to-json-value.js';

const MAX_LENGTH = 2000;
/** Each of an object's first values gets this much, however long the ones before it were. */
const LEAST_ROOM = 40;
const MAX_TEXT = 500;
const MAX_ELEMENTS = 20;
const MAX_KEYS = 50;

/** A value as one line of JSON for people. What is long is cut, and says how much is missing. Never throws. */
export function showValue(value: unknown): string {
  // The snapshot makes binary data short.
  const json = toJsonValue(keep(undefined, value, { snapshot: true }).error) ?? null;
  return JSON.stringify(shortened(json, { left: MAX_LENGTH }));
}

function shortened(json: JsonValue, room: { left: number }, depth = 0): JsonValue {
  if (!isObject(json)) {
    const limit = Math.max(LEAST_ROOM, Math.min(MAX_TEXT, room.left));
    const shown = typeof json === 'string' ? cutText(json, limit) : json;
    room.left -= String(shown).length + 3;
    return shown;
  }
  room.left -= 3;
  const isList = Array.isArray(json);
  const isError = !isList && typeof json.stack === 'string' && typeof json.message === 'string';
  const keys = Object.keys(json).filter((key) => !(isError && key === 'stack'));
  const entries: [string, JsonValue][] = [];
  for (const key of keys.slice(0, isList ? MAX_ELEMENTS : MAX_KEYS)) {
    if (room.left <= 0 && (depth > 0 || isList)) break;
    if (!isList) room.left -= Math.min(key.length, LEAST_ROOM * 2) + 3;
    const value = (json as Record<string, JsonValue>)[key]!;
    entries.push([cutText(key, LEAST_ROOM * 2), shortened(value, room, depth + 1)]);
  }
  const missing = keys.length - entries.length;
  if (missing > 0) entries.push(['…', `${isList ? '… ' : ''}${missing} more`]);
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
