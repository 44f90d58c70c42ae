import { phrase } from '../text/phrase.js';
import { shareClass } from '../process/share-class.js';
import { escapeControls } from '../text/terminal-text.js';

/** A mistake in a query, an option or a file. `code` is stable; the text may change or be translated. */
export class LogMessageError extends Error {
  readonly code: string;

  static {
    shareClass(this, 'LogMessageError');
  }

  constructor(
    code: string,
    template: string,
    values?: Record<string, unknown>,
    options?: { cause?: unknown },
  ) {
    const { where } = (options ?? {}) as { where?: string };
    super(`${where ? `${where}: ` : ''}${phrase(template, values)}`, options);
    this.name = 'LogMessageError';
    this.code = code;
  }
}

/** Options for a subclass's error, whose text then starts with a place such as `file:line`. */
export function atPlace(...parts: (string | number | undefined)[]): { cause?: unknown; where: string } {
  return { where: escapeControls(parts.filter((part) => part !== undefined).join(':')) };
}
