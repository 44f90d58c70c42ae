import { LogMessageError } from '@log-message/base/internal';
import type { Severity } from '@log-message/item';

/** Why something is reported. */
export type Reason =
  | 'TRACE'
  | 'ASSERT'
  | 'INFO'
  | 'NOTICE'
  | 'WARNING'
  | 'MISTAKE'
  | 'ERROR'
  | 'FAULT'
  | 'ALERT'
  | 'FAILURE'
  | 'PANIC';

/** In rising order. */
export const DEFAULT_LEVELS: Readonly<Record<Reason, Severity>> = {
  TRACE: 'debug',
  ASSERT: 'debug',
  INFO: 'info',
  NOTICE: 'info',
  WARNING: 'warn',
  MISTAKE: 'warn',
  ERROR: 'error',
  FAULT: 'error',
  ALERT: 'fatal',
  FAILURE: 'fatal',
  PANIC: 'fatal',
};

const REASONS = Object.keys(DEFAULT_LEVELS) as Reason[];
const GROUPS = new Map([
  ['ALL', '-'],
  ['NONE', ''],
  ['FATAL', 'ERROR,FAULT,FAILURE,PANIC'],
  ['USER', 'MISTAKE,ERROR'],
  ['SYSTEM', 'FAULT-FAILURE'],
  ['PROGRAM', '-WARNING,PANIC'],
]);

/** The reasons in a list of names, groups and ranges such as `'NOTICE-'` or `'USER,-INFO'`, in order. */
export function expandReasons(spec: string | readonly string[]): Reason[] {
  const chosen = new Set(
    String(spec)
      .toUpperCase()
      .split(',')
      .flatMap((part) => expandPart(part.trim())),
  );
  return REASONS.filter((reason) => chosen.has(reason));
}

function expandPart(part: string): Reason[] {
  if (part === '') return [];
  if (GROUPS.has(part)) return expandReasons(GROUPS.get(part)!);
  const ends = part.split('-').map((name) => name.trim());
  const [from, to] = [ends[0] || 'TRACE', ends.at(-1) || 'PANIC'].map((name) =>
    REASONS.indexOf(toReason(name)),
  ) as [number, number];
  if (from > to || ends.length > 2)
    throw new LogMessageError(
      'ERR_LOG_REASON',
      'The range "{part}" must go from a lower reason to a higher one',
      { part },
    );
  return REASONS.slice(from, to + 1);
}

export function toReason(name: string): Reason {
  const reason = String(name).toUpperCase();
  if (Object.hasOwn(DEFAULT_LEVELS, reason)) return reason as Reason;
  throw new LogMessageError('ERR_LOG_REASON', 'Unknown reason "{name}"; the reasons are {reasons}', {
    name,
    reasons: REASONS.join(', '),
  });
}
