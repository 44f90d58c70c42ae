import { phrase } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';

const LEVELS = {
  error: 'error',
  thrown: 'error',
  failed: 'error',
  exit: 'error',
  aborted: 'warn',
  slow: 'warn',
  sampled: 'info',
  asked: 'info',
} as const;

/** Why a scope was released. */
export type Reason = keyof typeof LEVELS;

/** What is known of how a scope went. */
export interface Outcome {
  /** The first of the reasons. */
  reason?: Reason;
  /** Messages that went out only because it was released. */
  released: number;
  status?: number;
  err?: unknown;
  /** It failed, but `maxReleases` kept its story back. */
  withheld?: boolean;
  summarized?: boolean;
}

export function summaryOf(
  { reason, released, status, err }: Outcome,
  durationMs: number,
): [level: string, message: string, fields: Fields] {
  const level =
    (status ?? 0) >= 500 || (err !== undefined && reason !== 'aborted') ? 'error' : LEVELS[reason!];
  const fields: Fields = { reason, released, durationMs };
  if (status !== undefined) fields.status = status;
  if (err !== undefined) fields.err = err;
  return [level, phrase('Released the held messages: {reason}', { reason }), fields];
}
