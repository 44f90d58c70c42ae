import { describeValue, isError } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import {
  copyData,
  isObject,
  isPlainRecord,
  keep,
  ownFields,
  readProperty,
  showValue,
  type KeepOptions,
} from '@log-message/item/internal';
import { fillPlaceholders } from './printf.js';
import { readCall } from './read-call.js';

/** The parts of an item. `data` and `error` are still the caller's own. */
export interface ReadMessage {
  readonly message: string;
  readonly tag?: string;
  readonly data?: Fields;
  readonly error?: unknown;
}

/**
 * A call such as `error('upload failed', err, { host })`, for a store. It is read as a `LogStack` reads it, but its
 * placeholders are filled, and `err` becomes the item's error. Never throws.
 */
export function readMessage(first: unknown, rest: readonly unknown[], keeping: KeepOptions): ReadMessage {
  if (typeof first === 'string' && rest.length === 0) return { message: first };
  try {
    return readParts(first, rest, keeping);
  } catch (error) {
    return { message: describeValue(first), data: { unreadable: describeValue(error) } };
  }
}

function readParts(first: unknown, rest: readonly unknown[], keeping: KeepOptions): ReadMessage {
  const masked = (value: object): unknown => maskedArgument(value, keeping);
  let args = [first, ...rest];
  // The text comes second in pino's order of arguments.
  const at = isObject(first) ? 1 : 0;
  const template = args[at];
  if (typeof template === 'string' && args.length > at + 1 && template.includes('%')) {
    const [text, left] = fillPlaceholders(template, args.slice(at + 1), masked);
    args = [...args.slice(0, at), text, ...left];
  }
  const leads = isObject(first) && typeof template !== 'string';
  const [subject, tag] = leads ? asRecord(first) : [args[0]];
  const [given, error] = sorted(args.slice(1), typeof template === 'string' ? at : 0, isError(first));
  const { message, fields = {} } = readCall(subject, given[0], given.slice(1));
  const { err = error, ...others } = ownFields(fields);
  const data = isError(err) && (error === undefined || err === error) ? others : fields;
  const kept = Object.keys(data).length > 0 ? data : undefined;
  const found = error ?? (isError(err) ? err : undefined);
  if (message !== '' || !leads || isError(first)) return { message, tag, data: kept, error: found };
  // With no text of its own, an object is its own text.
  const isShownWhole = args.length === 1 && !isPlainRecord(first);
  return { message: showValue(masked(first)), data: isShownWhole ? undefined : kept, error: found };
}

/** Takes out the first error, and brings the first record to the place where fields are looked for. */
function sorted(args: unknown[], from: number, hasError: boolean): [args: unknown[], error: unknown] {
  const errorAt = hasError ? -1 : args.findIndex(isError);
  const [error] = errorAt < 0 ? [] : args.splice(errorAt, 1);
  const recordAt = from === 0 ? args.findIndex(isPlainRecord) : -1;
  if (recordAt > 0) args.unshift(...args.splice(recordAt, 1));
  return [args, error];
}

/** An instance with a `message` has more to tell than that. A translatable one brings its own tag and data. */
function asRecord(value: object): [subject: unknown, tag?: string] {
  const message = readProperty(value, 'message');
  if (typeof message !== 'string' || isError(value) || isPlainRecord(value)) return [value];
  const [tag, data] = [readProperty(value, 'tag'), readProperty(value, 'data')];
  const isTranslatable = typeof tag === 'string' && isPlainRecord(data) && '_message' in data;
  return isTranslatable ? [{ ...data, message }, tag] : [{ ...copyData(value), message }];
}

function maskedArgument(value: object, keeping: KeepOptions): unknown {
  if (!keeping.redact && !keeping.secrets) return value;
  const { data, error } = isError(value)
    ? keep(undefined, value, keeping)
    : keep({ args: [value] }, undefined, keeping);
  return error ?? [data?.args].flat()[0];
}

/** Whether these are the arguments that `forEach` and `map` add: a key, and the collection that has `value` there. */
export function isFromForEach(value: unknown, rest: readonly unknown[]): boolean {
  if (rest.length !== 2 || !isObject(rest[1])) return false;
  const [key, collection] = rest as [unknown, Map<unknown, unknown>];
  try {
    if (typeof collection.forEach !== 'function') return false;
    if (typeof key === 'number' && Object.is(readProperty(collection, String(key)), value)) return true;
    return Object.is(collection.get ? collection.get(key) : collection.has(key) && key, value);
  } catch {
    return false;
  }
}
