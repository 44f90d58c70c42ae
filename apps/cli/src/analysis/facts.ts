import { levelRank } from '@log-message/item';
import { isSummary } from '@log-message/item/internal';
import type { ReadItem } from '@log-message/reader/internal';
import { foldUrl, looksLikeId } from './fold.js';
import { ioOf } from './io.js';
import { statusOf } from './titles.js';

/** The values of one field, as JSON. */
export interface Fact {
  /** They come from lines that a request writes whether or not it fails. */
  readonly ordinary: boolean;
  /** They come from the line with the response's status. */
  readonly last?: boolean;
  readonly values: string[];
}

/** The fields in all the lines of one request. */
export type Facts = Map<string, Fact>;

/** Stands for the summary, after which no line of the request is sure to be ordinary. */
export const RELEASED = '';

const MAX_FIELDS = 80;
const MAX_VALUES = 8;
const MAX_DEPTH = 4;
const MAX_LENGTH = 100;
const INFO = levelRank('info');
/** Keys that say how a request ended, how long that took, or what we added. */
const RESTATING =
  /^(?:res|response|err|error|errors|exception|stack|cause|reason|released|late|heldLevel|_?level.*|severity|outcome|result|ok|success|succeeded|failed|bytes.*|location|caller|time|timestamp|ts)$|status|duration|responseTime|elapsed|latency|^took/i;
const ID = /^(?:id|ID|ids)$|[._-](?:id|ID)s?$|[a-z](?:Id|ID)s?$|[uU]uid|traceparent|remotePort/;
const URL = /^(?:url|path|originalUrl|uri)$/;

export function noteFacts(facts: Facts, item: ReadItem): void {
  const { data = {}, level, reading } = item;
  if (isSummary(data)) facts.set(RELEASED, { ordinary: false, values: [] });
  const ordinary =
    levelRank(level) === INFO &&
    !isSummary(data) &&
    data.heldLevel === undefined &&
    !(statusOf(data)! >= 500);
  // It may be another request's.
  if (data.late === true) return;
  // Successes have no operations to compare with.
  if (ioOf(data)) return;

  function visit(path: string, key: string, value: unknown, depth: number): void {
    if (RESTATING.test(key) || ID.test(key) || depth > MAX_DEPTH || value === undefined) return;
    if (Array.isArray(value))
      return value.slice(0, MAX_VALUES).forEach((each) => visit(path, key, each, depth + 1));
    if (typeof value === 'object' && value !== null)
      return Object.entries(value).forEach(([inner, each]) =>
        visit(`${path}.${inner}`, inner, each, depth + 1),
      );
    const text = typeof value === 'string' && URL.test(key) ? foldUrl(value) : value;
    if (typeof text === 'string' && (text.length > MAX_LENGTH || looksLikeId(text))) return;
    addFact(facts, path, { ordinary, last: statusOf(data) !== undefined, values: [JSON.stringify(text)] });
  }
  for (const [key, value] of Object.entries(data))
    if (key !== RELEASED && !(typeof value === 'object' && reading.repeated?.includes(key)))
      visit(key, key, value, 1);
}

/** Where a field is on ordinary lines, only those count, as the successes have no others. */
export function addFact(facts: Facts, field: string, fact: Fact): void {
  const known = facts.get(field);
  if (!known && facts.size >= (fact.ordinary ? MAX_FIELDS * 1.5 : MAX_FIELDS)) return;
  if (!known || (fact.ordinary && !known.ordinary)) facts.set(field, fact);
  else if (known.ordinary === fact.ordinary)
    for (const value of fact.values)
      if (known.values.length < MAX_VALUES && !known.values.includes(value)) known.values.push(value);
}
