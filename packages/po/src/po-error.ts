// This package imports none of ours, so it finds the function given to `configure` by its key.
const TRANSLATE = Symbol.for('log-message.translate');

/** One of the toolkit's own texts, translated and filled in. Values from a file can't drive a terminal. */
export function phrase(template: string, values: Record<string, unknown> = {}): string {
  const translate = Reflect.get(globalThis, TRANSLATE) as ((text: string) => string) | undefined;
  const shown = (name: string): string =>
    String(values[name]).replace(
      /\p{Cc}/gu,
      (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
    );
  return (translate?.(template) ?? template).replace(/\{(\w+)\}/g, (whole, name: string) =>
    name in values ? shown(name) : whole,
  );
}

export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A broken catalog, or a change that would break one. The text reads `file:line:column: cause`; `code` is stable. */
export class PoError extends Error {
  readonly code: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(code: string, template: string, values?: Record<string, unknown>, place: Place = {}) {
    const file = place.file ?? (place.line === undefined ? undefined : '<input>');
    const where = [file, place.line, place.column].filter((part) => part !== undefined).join(':');
    super(`${where && `${where}: `}${phrase(template, values)}`);
    this.name = 'PoError';
    this.code = code;
    this.file = place.file;
    this.line = place.line;
    this.column = place.column;
  }
}

/** A text cut to a length that suits an error message. */
export function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
