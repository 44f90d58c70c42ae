import { LogMessageError } from './log-message-error.js';

/** The value of an option that is a size or a duration, if it is a valid one. */
export function checkLimit(key: string, value: number): number {
  if (typeof value === 'number' && value >= 0) return value;
  throw new LogMessageError('ERR_LOG_OPTION', 'Option "{key}" must be: {expected}', {
    key,
    expected: 'number >= 0',
  });
}
