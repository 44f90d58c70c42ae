import { LogMessageError } from './log-message-error.js';

/** The error for an option whose value is not of the `expected` kind. */
export function optionError(key: string, expected: string): LogMessageError {
  return new LogMessageError('ERR_LOG_OPTION', 'Option "{key}" must be: {expected}', { key, expected });
}
