import { isError } from '../errors/is-error.js';

/** Text for any value, thrown ones included. Never throws. */
export function describeValue(value: unknown): string {
  try {
    const message = (value as { message?: unknown } | null | undefined)?.message;
    if (message === '' && isError(value)) return describeBlank(value);
    return typeof message === 'string' ? message : String(value);
  } catch {
    return `[unreadable ${typeof value}]`;
  }
}

/** An `AggregateError` often has no message, such as Node's for a refused connection. */
function describeBlank({ name, errors }: Error & { errors?: unknown }): string {
  const inner = Array.isArray(errors) ? errors : [];
  return inner.map((each) => String(each?.message || each)).join('; ') || String(name);
}
