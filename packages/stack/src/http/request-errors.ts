import { processState } from '@log-message/base/internal';
import { statusOf } from '../scopes/run-scope.js';

/** How Next.js's `redirect()`, `notFound()`, `forbidden()` and `unauthorized()` mark what they throw. */
const NEXT_ANSWER = /^NEXT_(?:REDIRECT;|NOT_FOUND$|HTTP_ERROR_FALLBACK;4)/;

/** False for what a framework throws in order to answer, such as a 404. */
export function isServerError(error: unknown): boolean {
  const { digest } = Object(error) as { digest?: unknown };
  if (typeof digest === 'string' && NEXT_ANSWER.test(digest)) return false;
  return (statusOf(error) ?? 500) >= 500;
}

/** Whether it only says that the client has left, as a body's reader does. */
export function comesOfAbort(error: unknown): boolean {
  const { code, message, name } = Object(error) as NodeJS.ErrnoException;
  const cutOff = (code === 'ECONNRESET' && message === 'aborted') || code === 'ERR_STREAM_PREMATURE_CLOSE';
  return cutOff || name === 'AbortError' || !isServerError(error);
}

let errors: WeakMap<object, unknown> | undefined;

/** For the summary, should the request turn out to have failed. */
export function noteError(res: object, error: unknown): void {
  notedErrors().set(res, error);
}

export function errorOf(res: object): unknown {
  // pino-http's `res.err` is the one way in which Express can pass an error on.
  return notedErrors().get(res) ?? (res as { err?: unknown }).err;
}

function notedErrors(): WeakMap<object, unknown> {
  return (errors ??= processState('requestErrors', () => new WeakMap<object, unknown>()));
}
