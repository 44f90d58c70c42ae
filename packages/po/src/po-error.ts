import { LogMessageError } from '@log-message/base';
import { atPlace, shareClass, untrusted } from '@log-message/base/internal';

export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A broken catalog, or a change that would break one. The text reads `file:line:column: cause`; `code` is stable. */
export class PoError extends LogMessageError {
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  static {
    shareClass(this, 'PoError');
  }

  constructor(code: string, template: string, values?: Record<string, unknown>, place: Place = {}) {
    const file = place.file ?? (place.line === undefined ? undefined : '<input>');
    super(code, template, untrusted(values), atPlace(file, place.line, place.column));
    this.name = 'PoError';
    this.file = place.file;
    this.line = place.line;
    this.column = place.column;
  }
}

/** A text cut to a length that suits an error message. */
export function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
