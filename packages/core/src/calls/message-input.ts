import { describeValue, isError, warnOnce } from '@log-message/base/internal';
import { isPlainRecord, ownFields } from '@log-message/item/internal';
import { isFromForEach } from './read-message.js';

/** A message with its details. What is left out comes from the store's options. */
export interface MessageInput {
  /** A text, or an object that brings its own tag and data, as a translatable `Message` does. */
  message: string | { readonly message: string; readonly tag?: string; readonly data?: object };
  tag?: string;
  level?: string;
  /** Passed on to the level's handler. */
  extra?: unknown[];
  /** Copied, so later changes to it don't show. */
  data?: object;
  error?: unknown;
  /** For wrappers around `store`: the call site becomes the place where this function was called. */
  caller?: (...args: never[]) => unknown;
}

export type StoreInput = string | Error | MessageInput;

/** The input in its full form, or else the name of the field that is wrong. Never throws. */
export function readInput(input: StoreInput): (MessageInput & { message: string }) | string {
  if (typeof input === 'string') return { message: input };
  try {
    if (isError(input) || (typeof input.message === 'string' && Object.hasOwn(input, 'stack'))) {
      return { message: input.message === '' ? describeValue(input) : String(input.message), error: input };
    }
    const { message, tag, level, extra, data, error, caller } =
      typeof input.message === 'object' ? unwrap(input, input.message) : input;
    if (typeof message !== 'string') return 'message';
    if (tag !== undefined && typeof tag !== 'string') return 'tag';
    if (level !== undefined && typeof level !== 'string') return 'level';
    if (extra !== undefined && !Array.isArray(extra)) return 'extra';
    if (data !== undefined && typeof data !== 'object') return 'data';
    if (caller !== undefined && typeof caller !== 'function') return 'caller';
    return { message, tag, level, extra, data, error, caller };
  } catch {
    return 'message';
  }
}

/** The quick test of whether `warnOfIgnored` may have a key to name. Never throws. */
export function hasOtherKey(input: StoreInput): boolean {
  if (typeof input === 'string') return false;
  try {
    for (const key in input) if (!isInputKey(key)) return true;
  } catch {
    // What can't be listed was not given by mistake.
  }
  return false;
}

/** Warns, once for each, of the keys and further arguments that `store` has no place for. Never throws. */
export function warnOfIgnored(input: StoreInput, more: readonly unknown[]): void {
  if (more.some((each) => each !== undefined) && !isFromForEach(input, more))
    warnOnce(
      'LOG_IGNORED_INPUT',
      'store() takes one argument, and ignored the others; write store({ message, level, data })',
      {},
    );
  // A record with a stack is kept whole, as the item's error.
  if (!hasOtherKey(input) || !isPlainRecord(input) || Object.hasOwn(input, 'stack')) return;
  for (const [key, value] of Object.entries(ownFields(input))) {
    if (isInputKey(key) || value === undefined) continue;
    const advice = key === 'err' ? 'error' : 'data';
    warnOnce('LOG_IGNORED_INPUT', 'store() ignored the key "{key}"; its value belongs in "{advice}"', {
      key,
      advice,
    });
  }
}

// Not a Set, as this is on the path of every message.
function isInputKey(key: string): boolean {
  return (
    key === 'message' ||
    key === 'tag' ||
    key === 'level' ||
    key === 'data' ||
    key === 'error' ||
    key === 'extra' ||
    key === 'caller'
  );
}

function unwrap(input: MessageInput, inner: Exclude<MessageInput['message'], string>): MessageInput {
  const data = inner.data && input.data ? { ...input.data, ...inner.data } : (inner.data ?? input.data);
  return {
    ...input,
    message: inner.message,
    tag: input.tag ?? inner.tag,
    data,
    error: input.error ?? (isError(inner) ? inner : undefined),
  };
}
