import { isError } from '@log-message/base/internal';
import type { Fields } from '../target.js';
import { errorFromFields } from './error-fields.js';
import { isObject, setHidden } from './own-fields.js';
import { cutText } from './cut-text.js';

/** What says how and where something failed, and never holds the data that it failed on. */
const SAFE_FIELDS = [
  ...['code', 'errno', 'syscall', 'address', 'port', 'hostname', 'exitCode', 'signal', 'killed'],
  ...['status', 'statusCode', 'codeName', 'sqlState', 'severity'],
  ...['schema', 'table', 'column', 'dataType', 'constraint', 'routine'],
];
const MAX_FIELD = 200;
const MAX_MESSAGE = 2000;
const MAX_FRAMES = 8000;
const MAX_DEPTH = 8;
const MAX_LISTED = 10;
const MAX_ERRORS = 30;

interface Trail {
  /** The errors that led here. */
  readonly above: readonly object[];
  readonly budget: { left: number };
}

/**
 * A copy of what was thrown, for a line that the program did not write itself: its name, message, stack and causes,
 * and fields from a list of safe ones. An error gives an error, and any other object a record. Never throws.
 */
export function safeError(error: unknown): unknown {
  return copy(error, { above: [], budget: { left: MAX_ERRORS } });
}

function copy(value: unknown, { above, budget }: Trail): unknown {
  if (typeof value === 'string') return cutText(value, MAX_MESSAGE);
  if (!isObject(value) && typeof value !== 'function') return value;
  if (above.includes(value)) return '[Circular]';
  if (above.length >= MAX_DEPTH || budget.left-- <= 0) return '[Too deep]';
  const fields = {
    ...textsOf(value),
    ...safeFieldsOf(value),
    ...causesOf(value, { above: [...above, value], budget }),
  };
  if (!isError(value)) return fields;
  const error = errorFromFields(fields);
  // Loggers name an error's type by this.
  const type = read(value, 'constructor');
  if (typeof type === 'function') setHidden(error, 'constructor', type);
  return error;
}

function textsOf(source: object): Fields {
  const [name, message, stack] = ['name', 'message', 'stack'].map((key) => read(source, key));
  const fields: Fields = {};
  if (typeof name === 'string') fields.name = cutText(name, MAX_FIELD);
  if (typeof message === 'string') fields.message = cutText(message, MAX_MESSAGE);
  if (typeof stack !== 'string') return fields;
  // The stack repeats the message, and a long one must not push the frames out.
  const isLong = typeof message === 'string' && message !== fields.message;
  const short = isLong ? stack.replace(message, () => String(fields.message)) : stack;
  return { ...fields, stack: cutText(short, MAX_MESSAGE + MAX_FRAMES) };
}

function safeFieldsOf(source: object): Fields {
  const fields: Fields = {};
  for (const key of SAFE_FIELDS) {
    const value = read(source, key);
    if (typeof value === 'string') fields[key] = cutText(value, MAX_FIELD);
    else if (typeof value === 'number' || typeof value === 'boolean') fields[key] = value;
  }
  return fields;
}

function causesOf(source: object, trail: Trail): Fields {
  const fields: Fields = {};
  const cause = read(source, 'cause');
  if (cause !== undefined) fields.cause = copy(cause, trail);
  const errors = read(source, 'errors');
  const count = lengthOf(errors);
  if (count === undefined) return fields;
  const listed = Array.from({ length: Math.min(count, MAX_LISTED) }, (_, index) =>
    copy(read(errors as object, String(index)), trail),
  );
  return { ...fields, errors: count > MAX_LISTED ? [...listed, `… ${count - MAX_LISTED} more`] : listed };
}

function lengthOf(list: unknown): number | undefined {
  try {
    return Array.isArray(list) ? Number(list.length) : undefined;
  } catch {
    return undefined;
  }
}

/** Unlike `readProperty`, it keeps nothing of what a getter threw, which is on no list of what is safe. */
function read(source: object, key: string): unknown {
  try {
    const value = (source as Fields)[key];
    // Nobody else will handle the rejection of a promise that a getter made for us.
    if (value instanceof Promise) value.catch(() => {});
    return value;
  } catch {
    return undefined;
  }
}
