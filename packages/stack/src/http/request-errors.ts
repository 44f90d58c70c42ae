import { statusOf } from '../units/run-unit.js';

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
