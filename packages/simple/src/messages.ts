import { MessageError, type Item } from '@log-message/core';
import { countPlaceholders, isFromForEach, readMessage, storeCall } from '@log-message/core/internal';
import { isObject, keep, type Caller } from '@log-message/item/internal';
import { printItem } from './print.js';
import { scriptKeeping, scriptStore } from './script-store.js';

const TAKE_VERBOSE = ['msg', 'debug', 'error'];

function record(caller: Caller, level: string, text: unknown, given: unknown[]): Item {
  const rest = isFromForEach(text, given) ? [] : given;
  const verbose = TAKE_VERBOSE.includes(level) && startsWithVerbose(text, rest) ? rest.shift() : undefined;
  const keeping = scriptKeeping();
  const thrown = isObject(text) ? keep(undefined, text, keeping).error : undefined;
  const {
    message,
    data,
    error = typeof rest[0] === 'string' ? undefined : thrown,
  } = readMessage(thrown ?? text, rest, keeping);
  // The built-in handler of `warn` would print it a second time.
  const usersOnly = level === 'warn';
  const extra = level === 'info' || usersOnly ? [] : [verbose];
  return storeCall(
    scriptStore(),
    { message, tag: level.toUpperCase(), level, data, error, extra, caller },
    usersOnly,
  );
}

/** A boolean after the text is `verbose`, unless it is the first of several values that the placeholders all need. */
function startsWithVerbose(text: unknown, rest: readonly unknown[]): boolean {
  if (rest.length === 1) return rest[0] === undefined || typeof rest[0] === 'boolean';
  return typeof rest[0] === 'boolean' && (typeof text !== 'string' || countPlaceholders(text) < rest.length);
}

/** Stores a message, and prints `[MSG] text` to stdout if `verbose` (default false). */
export function msg(text: string, verbose?: boolean): void;
/** Stores a message with an error, fields, or the values for `%s` and `%d`. */
export function msg(text: unknown, ...rest: unknown[]): void;
export function msg(text: unknown, ...rest: unknown[]): void {
  record(msg, 'msg', text, rest);
}

/** Stores a message, and prints `[DEBUG] text` to stdout if `verbose` (default false). */
export function debug(text: string, verbose?: boolean): void;
/** Stores a message with an error, fields, or the values for `%s` and `%d`. */
export function debug(text: unknown, ...rest: unknown[]): void;
export function debug(text: unknown, ...rest: unknown[]): void {
  record(debug, 'debug', text, rest);
}

/** Stores a message, and always prints `[INFO] text` to stdout. */
export function info(text: unknown, ...rest: unknown[]): void {
  printItem('msg', record(info, 'info', text, rest));
}

/** Stores a message, and always prints `[WARN] text` to stderr. */
export function warn(text: unknown, ...rest: unknown[]): void {
  printItem('error', record(warn, 'warn', text, rest));
}

/** Stores a text or whatever was caught, and prints `[ERROR] text` to stderr unless `verbose` is false. */
export function error(textOrError: unknown, verbose?: boolean): void;
/** Stores and prints a message with an error, fields, or the values for `%s` and `%d`. */
export function error(textOrError: unknown, ...rest: unknown[]): void;
export function error(textOrError: unknown, ...rest: unknown[]): void {
  record(error, 'error', textOrError, rest);
}

/** Stores a message, and prints it to stderr with its call site and time. */
export function carp(text: string, ...rest: unknown[]): void {
  record(carp, 'carp', text, rest);
}

/** Stores a message, and prints it to stderr with its whole trace and time. */
export function cluck(text: string, ...rest: unknown[]): void {
  record(cluck, 'cluck', text, rest);
}

/** Stores a message, and throws it with its call site and time. */
export function croak(text: string, ...rest: unknown[]): never {
  // The handler throws. If a user's own does not, `never` must still hold.
  throw new MessageError(record(croak, 'croak', text, rest));
}

/** Stores a message, and throws it with its whole trace and time. */
export function confess(text: string, ...rest: unknown[]): never {
  throw new MessageError(record(confess, 'confess', text, rest));
}
