import { describeValue, isError } from '@log-message/base/internal';
import type { Fields, Item } from '@log-message/item';
import {
  copyData,
  cutText,
  isObject,
  isPlainRecord,
  ownFields,
  readProperty,
  showValue,
} from '@log-message/item/internal';
import { childOutcome } from './child-process.js';
import { briefLines, errorSummary, fullLines } from './error-lines.js';
import { withoutRepeatedStacks } from './frames.js';

type Parts = Pick<Item, 'message' | 'data' | 'error'>;

const SEARCH_DEPTH = 4;
const MAX_ERRORS = 20;

/** The message with its error and fields, then what caused it. It is not yet safe for a terminal. */
export function briefText(item: Parts): string {
  return orMessage(item, () => [...opening(item), ...briefLines(item.error)]);
}

/** The same with every error's own stack. One that is in `shown` has had its turn, and the others are added to it. */
export function fullText(item: Parts, shown: Set<string>): string {
  return orMessage(item, () => [
    ...opening(item),
    ...unseenDetails(errorsIn([item.error, item.data]), shown),
  ]);
}

/** The stack, fields and causes of each error that is not yet in `shown`. */
export function unseenDetails(errors: readonly Error[], shown: Set<string>): string[] {
  // By its text, as masking makes a new copy each time that an error is stored.
  return errors
    .slice(0, MAX_ERRORS)
    .map((error) => fullLines(error).join('\n'))
    .filter((text) => shown.size < shown.add(text).size)
    .map((text) => withoutRepeatedStacks(text, shown));
}

/** One value that can't be read, such as a revoked proxy, must not cost the message or the rest of the dump. */
function orMessage({ message }: Parts, lines: () => string[]): string {
  try {
    return lines().join('\n');
  } catch (error) {
    return `${message} [Threw: ${describeValue(error)}]`;
  }
}

function opening(item: Parts): string[] {
  const { message, error } = item;
  let text = message;
  if (error !== undefined && (isError(error) || !isObject(error))) {
    const own = describeValue(error);
    if (message === own) text = errorSummary(error);
    else if (!message.includes(own)) text = `${message}: ${cutText(errorSummary(error).trimEnd())}`;
  }
  const fields = fieldsOf(item);
  const child = childOutcome(fields);
  return child
    ? [`${text}${child.ending}${fieldsText(child.otherFields, message)}`, ...child.lines]
    : [`${text}${fieldsText(fields, message)}`];
}

/** The item's data, over what a thrown object that is no `Error` has besides its text. */
function fieldsOf({ message, data, error }: Parts): Readonly<Fields> {
  if (!isObject(error) || isError(error) || showValue(error) === message) return data ?? {};
  if (typeof readProperty(error, 'message') !== 'string' && describeValue(error) === message)
    return data ?? {};
  const own = Object.entries(copyData(error)).filter(([, value]) => value !== message);
  return data && '_message' in data ? data : { ...Object.fromEntries(own), ...data };
}

function fieldsText({ _message, ...fields }: Readonly<Fields>, message: string): string {
  const keys = Object.keys(fields);
  if (keys.length === 0) return '';
  const { args } = fields;
  // `info('listening on', port)` reads as it would on the console.
  if (keys.length === 1 && Array.isArray(args) && args.length > 0)
    return ` ${cutText(args.map((each) => (isObject(each) ? showValue(each) : describeValue(each))).join(' '))}`;
  const shown = showValue(fields);
  return shown === message ? '' : ` ${shown}`;
}

function errorsIn(value: unknown, seen = new Set<unknown>(), depth = 0): Error[] {
  if (!isObject(value) || seen.has(value) || depth > SEARCH_DEPTH) return [];
  seen.add(value);
  if (isError(value)) return [value];
  const parts = Array.isArray(value) ? value : isPlainRecord(value) ? Object.values(ownFields(value)) : [];
  return parts.flatMap((part) => errorsIn(part, seen, depth + 1));
}
