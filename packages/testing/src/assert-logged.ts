import type { MessageStore } from '@log-message/core';
import type { Expectation } from './expectation.js';
import { logMatchers } from './log-matchers.js';

/** Throws unless a message of the recording or store matches. */
export function assertLogged(logs: Pick<MessageStore, 'retrieve'>, query?: Expectation): void {
  const { pass, message } = logMatchers.toHaveLogged(logs, query);
  if (!pass) throw failure(message(), assertLogged);
}

/** Throws if a message of the recording or store matches. */
export function assertNotLogged(logs: Pick<MessageStore, 'retrieve'>, query?: Expectation): void {
  const { pass, message } = logMatchers.toHaveLogged(logs, query);
  if (pass) throw failure(message(), assertNotLogged);
}

function failure(message: string, assertion: typeof assertLogged): Error {
  const error = Object.assign(new Error(message), { name: 'AssertionError', code: 'ERR_ASSERTION' });
  // The runner then points at the test's line, not at ours.
  Error.captureStackTrace?.(error, assertion);
  return error;
}
