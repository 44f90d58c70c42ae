import type { Fields } from '@log-message/item';
import { isRecord, reviveError } from '../from-item.js';

const STACK_KEYS = new Set(
  'stack stack_trace stacktrace stackTrace exc_info exception Exception errorVerbose @x error.stack_trace exception.stacktrace'.split(
    ' ',
  ),
);
const MESSAGE_KEYS = ['error', 'error.message', 'exception.message', 'errorMessage'];
const ERROR_HEADING =
  /(?<![\w.$])([\w.$]{0,200}(?:Error|Exception|PromiseRejection))(?: \[\w+\])?(?:: (.*)|$)/;

/** A record's error, under whatever key. The keys that it stands for join `repeated`. */
export function findError(data: Fields, repeated: string[]): unknown {
  if (data.err !== undefined) return asError(data.err) ?? data.err;
  for (const key in data) {
    const value = data[key];
    const error = STACK_KEYS.has(key) ? (asError(value) ?? besideStack(data, value)) : asError(value);
    if (!error) continue;
    repeated.push(key);
    if (!isRecord(value))
      repeated.push('code', 'cause', ...MESSAGE_KEYS.filter((each) => data[each] === error.message));
    return error;
  }
  // pino's `nestedKey` may have any name.
  for (const key in data) {
    const holder = data[key];
    const error = isRecord(holder) ? asError(holder.err ?? holder.error) : undefined;
    if (error) return error;
  }
  return typeof data.error === 'string' && data.error !== '' ? data.error : undefined;
}

/** An error for text that has a stack trace in it. */
export function errorInTrace(trace: string, more: Fields = {}): Error {
  const lines = trace.split(/\r?\n/, 1000);
  // Python names the error last.
  if (trace.includes('Traceback (most recent call last)')) lines.reverse();
  const heading = lines.map((line) => ERROR_HEADING.exec(line.slice(0, 2000))).find(Boolean);
  const [whole, name = 'Error', message = heading ? '' : lines[0]!.trim()] = heading ?? [];
  const stack = whole && lines[0] === trace.split(/\r?\n/, 1)[0] ? trace.slice(trace.indexOf(whole)) : trace;
  return reviveError({ name, message, stack, ...more }) as Error;
}

function asError(value: unknown): Error | undefined {
  if (!isRecord(value)) return undefined;
  const message = value.message ?? value.errorMessage;
  if (typeof message !== 'string') return undefined;
  if (typeof value.stack === 'string') {
    // pino has the name only as `type`, which in other errors is a field of their own.
    const isNamed = typeof value.type === 'string' && value.stack.startsWith(`${value.type}:`);
    return reviveError(isNamed ? { name: value.type, ...value, message } : { ...value, message }) as Error;
  }
  const { stack_trace, stackTrace, extendedStackTrace, errorMessage, ...fields } = value;
  const stack = stackText(stack_trace ?? stackTrace ?? extendedStackTrace ?? value.stack);
  const name = value.name ?? value.type ?? value.errorType;
  return stack === undefined ? undefined : (reviveError({ ...fields, name, message, stack }) as Error);
}

/** winston, Nest, zap and others put the parts of an error among the record's own keys. */
function besideStack(data: Fields, written: unknown): Error | undefined {
  const stack = stackText(written);
  if (!stack?.includes('\n')) return undefined;
  const more: Fields = {};
  const message = MESSAGE_KEYS.map((key) => data[key]).find((value) => typeof value === 'string');
  if (message) more.message = message;
  if (data.code !== undefined) more.code = data.code;
  // JSON keeps nothing of a cause that was an Error.
  if (data.cause !== undefined && JSON.stringify(data.cause) !== '{}') more.cause = data.cause;
  return errorInTrace(stack, more);
}

function stackText(written: unknown): string | undefined {
  if (typeof written === 'string') return written;
  return Array.isArray(written) && written.every((line) => typeof line === 'string')
    ? written.join('\n')
    : undefined;
}
