import { phrase } from '@log-message/po/internal';

const MAX_WARNINGS = 200;
const warned = new Set<string>();

/** Says once that something is broken. The text may come from a file, so its control characters are escaped. */
export function warnOnce(code: string, template: string, values: Record<string, unknown>): void {
  const subject = JSON.stringify([
    code,
    ...Object.values(values).map((value) => String(value).slice(0, 500)),
  ]);
  if (warned.has(subject) || warned.size >= MAX_WARNINGS) return;
  warned.add(subject);
  const text = phrase(template, values);
  if (typeof globalThis.process?.emitWarning === 'function')
    process.emitWarning(text, { type: 'LogMessageWarning', code });
  else console.warn(`[${code}] ${text}`);
}

export function i18nError(code: string, template: string, values?: Record<string, unknown>): Error {
  return Object.assign(new Error(phrase(template, values)), { code });
}

export function expectOption(key: string, expected: string, isRight: boolean): void {
  if (!isRight) throw i18nError('ERR_I18N_OPTION', 'Option "{key}" must be: {expected}', { key, expected });
}

/** A value as text in a message. Never throws. */
export function textOf(value: unknown): string {
  try {
    return String(value ?? '');
  } catch {
    return `[${typeof value}]`;
  }
}
