import { optionError } from '@log-message/base/internal';

export type Mode = 'NORMAL' | 'VERBOSE' | 'ASSERT' | 'DEBUG';

/** For each mode, the reasons that it accepts, that show their location, and that show their stack. */
export const MODES: Readonly<Record<Mode, { accept: string; location: string; stack: string }>> = {
  NORMAL: { accept: 'NOTICE-', location: 'ASSERT,ALERT-', stack: 'PANIC' },
  VERBOSE: { accept: 'INFO-', location: 'ASSERT,ALERT-', stack: 'PANIC' },
  ASSERT: { accept: 'ASSERT-', location: 'ASSERT,WARNING-', stack: 'ALERT-' },
  DEBUG: { accept: 'ALL', location: 'ASSERT,MISTAKE-', stack: 'ERROR-' },
};

export function toMode(given: string | number): Mode {
  const mode = (Object.keys(MODES) as Mode[]).find(
    (name, number) => name === String(given).toUpperCase() || String(number) === String(given),
  );
  if (mode) return mode;
  throw optionError('mode', 'NORMAL | VERBOSE | ASSERT | DEBUG | 0..3');
}
