import { setOwn } from '@log-message/base/internal';
import type { Fields } from '../target.js';
import { cutText } from './cut-text.js';
import { OBJECT_BYTES, SLOT_BYTES } from './kept-size.js';
import { BINARY, INSTANCE, kindOf, LIVE, MAP, PLAIN, SET, shortened } from './kinds.js';
import { cameFromGetter, isObject, readProperty, threw } from './own-fields.js';
import { MAX_DEPTH } from './redaction.js';

/** JSON spells out each byte as a number. */
const TEXT_OF_A_BYTE = 8;
/** Of each list, map and record in a copy. */
const MAX_ENTRIES = 100;
/** The outermost values are shown, and this much of each text, however much the ones before them took. */
const LEAST_TEXT = 200;

/**
 * The value itself, if a logger can write it in about `room` characters and do no harm by reading it. Otherwise a copy
 * that says what is missing, in which a socket or a stream has only its name. Never throws.
 */
export function cutToSize<Value>(value: Value, room: number): Value {
  try {
    if (roomAfter(value, room, []) >= 0) return value;
  } catch {
    // The copy notes what it threw.
  }
  return cut(value, { left: room }, []) as Value;
}

/** Negative as soon as it is clear that the value does not fit, so the time is bounded too. */
function roomAfter(value: unknown, room: number, around: object[]): number {
  if (!isObject(value)) return room - (typeof value === 'string' ? value.length : SLOT_BYTES);
  if (around.includes(value)) return room - SLOT_BYTES;
  const kind = kindOf(value);
  if (kind === LIVE || around.length > 2 * MAX_DEPTH) return -1;
  if (kind === BINARY) return room - (value as Uint8Array).byteLength * TEXT_OF_A_BYTE;
  if ((kind === MAP || kind === SET) && (value as Set<unknown>).size * SLOT_BYTES > room) return -1;

  around.push(value);
  let left = room - OBJECT_BYTES;
  if (Array.isArray(value) && kind === PLAIN) {
    for (let at = 0; at < value.length && left >= 0; at++) left = roomAfter(value[at], left - 1, around);
  } else if (kind === PLAIN || kind === INSTANCE) {
    for (const key of Object.keys(value)) {
      const field = (value as Fields)[key];
      if (cameFromGetter(value, key, field)) return -1;
      if ((left = roomAfter(field, left - key.length, around)) < 0) break;
    }
  } else left = roomAfter(kind.open(value as never), left, around);
  around.pop();
  return left;
}

function cut(value: unknown, room: { left: number }, around: readonly object[]): unknown {
  if (!isObject(value)) {
    // A text takes at most half of what is left, so that the values after it show too.
    const kept = typeof value === 'string' ? cutText(value, Math.max(LEAST_TEXT, room.left >> 1)) : value;
    room.left -= typeof kept === 'string' ? kept.length : SLOT_BYTES;
    return kept;
  }
  room.left -= OBJECT_BYTES;
  if (around.includes(value)) return '[Circular]';
  if (around.length >= MAX_DEPTH) return '[Too deep]';
  try {
    const kind = kindOf(value);
    if (kind === BINARY) return shortened(value as Uint8Array);
    if (kind === PLAIN || kind === INSTANCE) return cutEntries(value, room, [...around, value]);
    const contents = kind.open(value as never, MAX_ENTRIES - 1);
    const shown = cut(contents, room, [...around, value]);
    return kind.close && typeof shown === typeof contents
      ? kind.close(shown as never, value as never)
      : shown;
  } catch (error) {
    return threw(error);
  }
}

function cutEntries(source: object, room: { left: number }, around: readonly object[]): unknown {
  const keys = Array.isArray(source) ? undefined : Object.keys(source);
  const { length } = keys ?? (source as unknown[]);
  const copy: Fields = {};
  let count = 0;
  for (; count < Math.min(length, MAX_ENTRIES) && (room.left > 0 || around.length === 1); count++) {
    const key = keys?.[count] ?? String(count);
    const field = readProperty(source, key);
    cameFromGetter(source, key, field);
    setOwn(copy, cut(key, room, around) as string, cut(field, room, around));
  }
  if (count < length) copy['…'] = `${keys ? '' : '… '}${length - count} more`;
  return keys ? copy : Object.values(copy);
}
