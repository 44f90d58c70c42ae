import { describeValue } from '@log-message/base/internal';
import { MessageError, type Item } from '@log-message/core';
import { overConfigured } from '@log-message/core/internal';
import { keep, Paths, toJsonValue, type Caller } from '@log-message/item/internal';
import { scriptStore } from './script-store.js';

function record(caller: Caller, level: string, text: unknown, verbose?: boolean): Item {
  const error = typeof text === 'object' && text !== null ? text : undefined;
  const message = error ? textOf(error) : describeValue(text);
  // `lines.forEach(msg)` passes an index, which is no choice of verbosity.
  const extra = [typeof verbose === 'boolean' ? verbose : undefined];
  return scriptStore().store({ message, tag: level.toUpperCase(), level, error, extra, caller })!;
}

/** Masked first, as the text of an object may spell out its fields. */
function textOf(value: object): string {
  const { error } = keep(undefined, value, { redact: Paths.parse(overConfigured({}).redact) });
  const described = describeValue(error);
  return described === '[object Object]' ? JSON.stringify(toJsonValue(error) ?? null) : described;
}

/** Stores a message, and prints `[MSG] text` to stdout if `verbose` (default false). */
export function msg(text: string, verbose?: boolean): void {
  record(msg, 'msg', text, verbose);
}

/** Stores a message, and prints `[DEBUG] text` to stdout if `verbose` (default false). */
export function debug(text: string, verbose?: boolean): void {
  record(debug, 'debug', text, verbose);
}

/** Stores a text or whatever was caught, and prints `[ERROR] text` to stderr unless `verbose` is false. */
export function error(textOrError: unknown, verbose?: boolean): void {
  record(error, 'error', textOrError, verbose);
}

/** Stores a message, and prints it to stderr with its call site and time. */
export function carp(text: string): void {
  record(carp, 'carp', text);
}

/** Stores a message, and prints it to stderr with its whole trace and time. */
export function cluck(text: string): void {
  record(cluck, 'cluck', text);
}

/** Stores a message, and throws it with its call site and time. */
export function croak(text: string): never {
  // The handler throws. If a user's own does not, `never` must still hold.
  throw new MessageError(record(croak, 'croak', text));
}

/** Stores a message, and throws it with its whole trace and time. */
export function confess(text: string): never {
  throw new MessageError(record(confess, 'confess', text));
}
