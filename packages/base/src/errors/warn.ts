import { describeValue } from '../text/describe-value.js';
import { phrase, untrusted } from '../text/phrase.js';
import { processState } from '../process/process-state.js';
import { terminalText } from '../text/terminal-text.js';

/** For each code. Subjects come from users, so their number needs a bound. */
const MAX_SUBJECTS = 1000;
let warnedOf: Map<string, Set<string>> | undefined;

/** Reports a problem of the toolkit's own as a process warning, so it never passes through a logger. */
export function warn(code: string, template: string, values?: Record<string, unknown>): void {
  const text = terminalText(phrase(template, values));
  if (typeof globalThis.process?.emitWarning === 'function')
    process.emitWarning(text, { type: 'LogMessageWarning', code });
  else console.warn(`[${code}] ${text}`);
}

/** Warns once in the process for each code and subject. The subject is by default the values. */
export function warnOnce(
  code: string,
  template: string,
  values: Record<string, unknown>,
  subject: string = JSON.stringify(Object.values(values).map((value) => String(value).slice(0, 500))),
): void {
  const warned = (warnedOf ??= processState('warned', () => new Map<string, Set<string>>()));
  const subjects = warned.get(code) ?? warned.set(code, new Set()).get(code)!;
  if (subjects.has(subject) || subjects.size >= MAX_SUBJECTS) return;
  subjects.add(subject);
  warn(code, template, untrusted(values));
}

/** Turns the rejection of a callback's promise into a warning, which gets it as `{cause}`. */
export function warnOnRejection(result: unknown, code: string, template: string): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return;
  Promise.resolve(result).catch((error: unknown) => warn(code, template, { cause: describeValue(error) }));
}
