import { describeValue, warn } from '@log-message/base/internal';
import type { HookName } from '../options.js';

export interface Hook {
  readonly name: HookName;
  readonly run: () => unknown;
}

/** For code of the user's that we call on our own account. A mistake in logging must not fail the work. */
export function orElse<Value>(step: () => Value, fallback: Value, what = 'An option of a scope'): Value {
  try {
    return step();
  } catch (error) {
    warn('LOG_HOOK_FAILED', `${what} failed: {cause}`, { cause: describeValue(error) });
    return fallback;
  }
}
