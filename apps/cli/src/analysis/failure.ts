import type { Fields } from '@log-message/item';
import { fieldText, isSummary } from '@log-message/item/internal';
import type { ReadItem } from '@log-message/reader/internal';
import { errorOf } from './error-title.js';
import { ioOf } from './io.js';
import { idHash } from './request-key.js';
import { isErrorLevel, plainTitle, statusOf } from './titles.js';

/** Where a line stands, in an order that does not depend on the order of the files. */
interface Place {
  readonly time: number;
  readonly source: string;
}

/** What one line says went wrong. */
export interface Cause extends Place {
  title: string;
  /** How much the title tells of its error. */
  weight: number;
  /** The hash of the error's message. */
  readonly message: number;
  /** An error ranks above a line of text, and that above a sanitized error. */
  readonly rank: number;
}

/** A request that failed, or an error that belongs to none. */
export interface Failure {
  /** Its request's key. One that names no request has a key below 0. */
  key: number;
  /** These four are of the summary that `hold` wrote, or else of the first line that showed the failure. */
  time: number;
  source: string;
  at: number;
  reason: string | undefined;
  cause: Cause | undefined;
  status: number | undefined;
  route: string | undefined;
  /** One of its failing lines passed the filter. */
  matched: boolean;
  /** The values of `--field` that pick its request, on a line each. Undefined if it names none. */
  readonly fields: string | undefined;
  readonly process: string | undefined;
  /** Some of its text, where it has neither a request nor a time to be found by. */
  readonly text: string | undefined;
  /** How many it stands for. That is 1 until there is no room for more. */
  count: number;
}

/** A scope that was released for one of these has not failed itself. */
const SUCCEEDED: readonly unknown[] = ['sampled', 'asked', 'trace'];
/** What a framework tells the client in place of the real error. */
const SANITIZED =
  /^(?:\w*(?:Error|Exception): )?(?:an? )?(?:(?:internal|unexpected|unknown)(?: server)? error(?: (?:has )?occurred)?|something went wrong)[.!]?$/i;
const MAX_MESSAGE = 200;

export function showsFailure(item: ReadItem): boolean {
  const { data } = item;
  if (isSummary(data)) return isErrorLevel(item) || !SUCCEEDED.includes(data!.reason);
  return (isErrorLevel(item) || statusOf(data)! >= 500) && !ioOf(data);
}

/** The start of the message of the item's error, or else of the item's own. */
export function messageOf({ error, reading, message }: ReadItem): string {
  const text = error == null ? reading.shown || message : fieldText((error as Fields).message ?? error);
  return text.trimStart().slice(0, MAX_MESSAGE).split('\n', 1)[0]!.trimEnd();
}

export function causeOf(item: ReadItem): Cause | undefined {
  const told = errorOf(item);
  if (!told) return undefined;
  const message = messageOf(item);
  return {
    title: told.title,
    weight: told.weight,
    // Read from text, a message may still start with its error's name.
    message: idHash(message.replace(/^\w*(?:error|exception): /i, '')),
    rank: SANITIZED.test(message) ? 0 : item.error == null ? 1 : 2,
    time: item.time,
    source: item.reading.source,
  };
}

/** Whether `next` names a request's failure better than `known`: the first real error does, in its fullest telling. */
export function isBetterCause(next: Cause, known: Cause | undefined): boolean {
  if (!known) return true;
  if (next.rank !== known.rank) return next.rank > known.rank;
  const isSame = next.message === known.message && next.source === known.source;
  return isSame && next.weight !== known.weight ? next.weight > known.weight : isBefore(next, known);
}

/** The title before like titles are grouped into a kind. */
export function titleOf({ cause, reason = 'failed', status, route }: Failure): string {
  return cause?.title ?? plainTitle(reason, status, route);
}

/** Adds what another line of the same request shows. */
export function merge(known: Failure, next: Failure): void {
  const { time, source, at, reason, cause, status, route } = next;
  if (cause && isBetterCause(cause, known.cause)) known.cause = cause;
  const leads =
    known.reason === undefined
      ? reason !== undefined || isBefore(next, known)
      : reason !== undefined && !isBefore(next, known);
  if (leads)
    Object.assign(known, {
      time,
      source,
      at,
      reason,
      status: status ?? known.status,
      route: route ?? known.route,
    });
  // A request that was aborted has no status, whatever its handler does later.
  if (known.reason !== 'aborted') known.status ??= status;
  known.route ??= route;
  known.matched ||= next.matched;
}

function isBefore(a: Place, b: Place): boolean {
  return a.time === b.time ? a.source < b.source : a.time < b.time;
}
