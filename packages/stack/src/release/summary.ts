import { phrase } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { safeError, summaryFields, type Reason } from '@log-message/item/internal';
import type { Scope } from '../scopes/scope.js';

const LEVELS: Readonly<Record<Reason, string>> = {
  error: 'error',
  thrown: 'error',
  failed: 'error',
  exit: 'error',
  aborted: 'warn',
  slow: 'warn',
  trace: 'warn',
  sampled: 'info',
  asked: 'info',
};

/** The line that says why a scope was released. */
export function summaryOf(scope: Scope): [level: string, message: string, fields: Fields] {
  const { released, status, suggested, durationMs = performance.now() - scope.startedAt } = scope.outcome;
  const reason = scope.outcome.reason!;
  const failed = (status ?? 0) >= 500 || (scope.outcome.err !== undefined && reason !== 'aborted');
  const err = scope.outcome.err ?? (failed || LEVELS[reason] === 'error' ? suggested : undefined);
  const safe = scope.home.settings.masks.secrets !== undefined;
  // A default of the same name is the user's own choice, such as a route with its ids left out, and so it stays.
  const served = Object.entries(scope.served?.describe?.(safe) ?? {}).filter(
    ([key]) => scope.defaults.all[key] === undefined,
  );
  return [
    failed ? 'error' : LEVELS[reason],
    phrase('Released the held messages: {reason}', { reason }),
    summaryFields({
      ...Object.fromEntries(served),
      reason,
      released,
      durationMs: Math.round(durationMs),
      status,
      err: safe && err !== undefined ? safeError(err) : err,
    }),
  ];
}
