import { LogMessageError } from '@log-message/item';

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
  throw new LogMessageError('ERR_LOG_OPTION', 'Option "{key}" must be: {expected}', {
    key: 'mode',
    expected: 'NORMAL | VERBOSE | ASSERT | DEBUG | 0..3',
  });
}
