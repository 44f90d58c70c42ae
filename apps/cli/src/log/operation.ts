import type { Fields } from '@log-message/item';
import { fieldText } from '@log-message/item/internal';
import type { Operation } from '@log-message/viewer';

/** What a line's `io` field says. Undefined if the field is the program's own, and no operation. */
export function operationOf(io: unknown, message: string): Operation | undefined {
  const { kind, durationMs, status, rows, exitCode, error, pending, count, ...others } = Object(io) as Fields;
  if (typeof kind !== 'string' || typeof durationMs !== 'number' || !(durationMs >= 0)) return undefined;
  const hasFailed = error !== undefined || Number(status) >= 400 || Boolean(exitCode);
  const results = [
    status !== undefined && !message.endsWith(` ${fieldText(status)}`) && `status ${fieldText(status)}`,
    rows !== undefined && rows !== 0 && `${fieldText(rows)} ${rows === 1 ? 'row' : 'rows'}`,
    exitCode !== undefined && `exit code ${fieldText(exitCode)}`,
    error !== undefined && fieldText(error),
    ...Object.entries(others).map(([key, value]) => `${key}=${fieldText(value)}`),
  ];
  return {
    kind,
    durationMs,
    trouble: hasFailed ? 'failed' : pending ? 'pending' : rows === 0 ? 'no rows' : undefined,
    count: typeof count === 'number' ? count : undefined,
    result: results.filter(Boolean).join(', '),
  };
}
