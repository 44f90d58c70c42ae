/** A place in a config file. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

// This package imports nothing, so it finds the function given to `configure` by its key.
const TRANSLATE = Symbol.for('log-message.translate');

/** A bad option or config file. `code` is stable; the text may change or be translated. */
export class ConfigError extends Error {
  readonly code: string;
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(
    code: string,
    template: string,
    values: Record<string, unknown>,
    place?: { readonly file: string; readonly line?: number },
  ) {
    const translate = Reflect.get(globalThis, TRANSLATE) as ((text: string) => string) | undefined;
    const where = place ? `${place.file}${place.line ? `:${place.line}` : ''}: ` : '';
    const cause = (translate?.(template) ?? template).replace(/\{(\w+)\}/g, (whole, name: string) =>
      String(values[name] ?? whole),
    );
    super(
      (where + cause).replace(
        /[\x00-\x1f\x7f-\x9f]/g,
        (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
      ),
    );
    this.name = 'ConfigError';
    this.code = code;
    this.file = place?.file;
    this.line = place?.line;
  }
}
