import { phrase, processState, terminalLine, warnOnce } from '@log-message/base/internal';

/** What `LOG_HOLD_EXPLAIN` has said. Undefined while it is off. */
const state = (): { said?: Set<string> } => processState('findings', () => ({}));

export function startExplaining(): void {
  state().said ??= new Set();
}

export function isExplaining(): boolean {
  return state().said !== undefined;
}

/** Says each text once, on stderr, if `LOG_HOLD_EXPLAIN` is on. */
export function explain(template: string, values: Record<string, unknown> = {}): void {
  const { said } = state();
  const text = said && phrase(template, values);
  if (text && said.size < said.add(text).size) process.stderr.write(`hold/register: ${terminalLine(text)}\n`);
}

/** `what` is a library with its version. */
export function noteHeld(what: string): void {
  explain('holds {what}', { what });
}

/** For what we have seen in use and should hold, but can't. `reason` is a sentence that also says what to do. */
export function warnOfNotHeld(what: string, reason: string): void {
  explain('does not hold {what}. {reason}', { what, reason });
  warnOnce('LOG_NOTHING_HELD', '{what} is not held. {reason}', { what, reason });
}
