import type { Fields } from '@log-message/item';

/** Fields that a logger or a prefix puts on every line. Some names may also be a caller's own. */
const ROUTINE = new Map<string, 'always' | 'besideHostname' | 'fromPrefix'>([
  ...['ecs.version', 'process.pid', 'host.hostname', '@version', 'level_value', 'sampling_rate'].map(
    (key) => [key, 'always'] as const,
  ),
  ...['hostname', 'pid', 'v'].map((key) => [key, 'besideHostname'] as const),
  ['stream', 'fromPrefix'],
]);

/** Whether a key of these fields is seldom what a reader is after. */
export function isRoutine(key: string, fields: Readonly<Fields>): boolean {
  const when = ROUTINE.get(key);
  return when === 'always' || (when === 'besideHostname' && 'hostname' in fields);
}

/** The same for a key that came from a line's prefix, and so is not the caller's. */
export function isRoutineInPrefix(key: string): boolean {
  return ROUTINE.has(key);
}
