import { setOwn } from '@log-message/base/internal';
import type { Fields } from '../target.js';
import { OBJECT_BYTES, SLOT_BYTES } from './kept-size.js';
import { cameFromGetter } from './own-fields.js';

/**
 * Plain data, written down as one flat list of its names and values. That is several times cheaper than a copy, and
 * most held lines are never read. The first element is the size that it counts towards `maxBytes`.
 */
export type Tape = readonly [size: number, ...unknown[]];

// No other object gets on a tape, so these can't be mistaken for data.
const [RECORD, LIST, DATE, END] = [{}, {}, {}, {}];
/** A cycle, or data that unfolds, runs into one of these. */
const MAX_DEPTH = 8;
const MAX_LENGTH = 20_000;
const NOT_PLAIN = -Infinity;

/** Undefined unless it fits in `room`, and is all object literals, arrays, dates and primitives. Keys that are symbols are left out. */
export function recordTape(data: object, room: number): Tape | undefined {
  // The marker makes it a list of any values from the start, which spares V8 a conversion.
  const tape: [number, ...unknown[]] = [0, END];
  try {
    tape[0] = write(tape, data, 0) - OBJECT_BYTES;
    return tape[0] >= 0 && tape[0] <= room ? tape : undefined;
  } catch {
    // A getter threw.
    return undefined;
  }
}

function write(tape: unknown[], source: object, depth: number): number {
  if (depth >= MAX_DEPTH || tape.length > MAX_LENGTH) return NOT_PLAIN;
  let size = OBJECT_BYTES;
  const prototype: unknown = Object.getPrototypeOf(source);
  if (prototype === Object.prototype) {
    tape.push(RECORD);
    for (const key in source) {
      // V8 makes this spelling free inside for-in.
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      const value = (source as Fields)[key];
      if (tape.push(key) < MAX_LENGTH && (size += key.length + writeValue(tape, value, depth)) >= 0) continue;
      cameFromGetter(source, key, value);
      return NOT_PLAIN;
    }
  } else if (prototype === Array.prototype && (source as unknown[]).length < MAX_LENGTH) {
    const list = source as unknown[];
    tape.push(LIST);
    for (let index = 0; index < list.length; index++)
      if ((size += SLOT_BYTES + writeValue(tape, list[index], depth)) < 0) return NOT_PLAIN;
  } else if (prototype === Date.prototype) tape.push(DATE, (source as Date).getTime());
  else return NOT_PLAIN;
  tape.push(END);
  return size;
}

function writeValue(tape: unknown[], value: unknown, depth: number): number {
  if (typeof value === 'object' && value !== null) return write(tape, value, depth + 1);
  if (typeof value === 'function') return NOT_PLAIN;
  tape.push(value);
  return typeof value === 'string' ? value.length : SLOT_BYTES;
}

/** A new copy of the data. */
export function playTape(tape: Tape): unknown {
  let at = 2;
  const read = (): unknown => {
    const head = tape[at++];
    if (head !== RECORD && head !== LIST && head !== DATE) return head;
    const value = head === RECORD ? {} : head === LIST ? [] : new Date(tape[at++] as number);
    while (tape[at] !== END) {
      if (Array.isArray(value)) (value as unknown[]).push(read());
      else setOwn(value as Fields, tape[at++] as string, read());
    }
    at++;
    return value;
  };
  return read();
}
