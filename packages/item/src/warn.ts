import { describeValue } from './describe-value.js';
import { phrase } from './phrase.js';
import { terminalText } from './terminal-text.js';

/** Reports a problem of the toolkit's own as a process warning, so it never passes through a logger. */
export function warn(code: string, template: string, values?: Record<string, unknown>): void {
  const text = terminalText(phrase(template, values));
  if (typeof globalThis.process?.emitWarning === 'function')
    process.emitWarning(text, { type: 'LogMessageWarning', code });
  else console.warn(`[${code}] ${text}`);
}

/** Turns the rejection of a callback's promise into a warning, which gets it as `{cause}`. */
export function warnOnRejection(result: unknown, code: string, template: string): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return;
  Promise.resolve(result).catch((error: unknown) => warn(code, template, { cause: describeValue(error) }));
}
