import { phrase } from './phrase.js';

/** A mistake in a query, an option or a file. `code` is stable; the text may change or be translated. */
export class LogMessageError extends Error {
  readonly code: string;

  constructor(
    code: string,
    template: string,
    values?: Record<string, unknown>,
    options?: { cause?: unknown },
  ) {
    super(phrase(template, values), options);
    this.name = 'LogMessageError';
    this.code = code;
  }
}
