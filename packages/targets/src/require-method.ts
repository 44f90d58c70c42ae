import { LogMessageError } from '@log-message/base/internal';

/** Refuses the wrong kind of logger at once, and not when the first request fails. */
export function requireMethod(adapter: string, logger: object, method: string): void {
  if (typeof (logger as Record<string, unknown> | undefined)?.[method] === 'function') return;
  throw new LogMessageError('ERR_LOG_TARGET', '{adapter} needs a logger with the method "{method}"', {
    adapter,
    method,
  });
}
