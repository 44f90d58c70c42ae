import { atPlace, LogMessageError } from './log-message-error.js';
import { untrusted } from '../text/phrase.js';
import { shareClass } from '../process/share-class.js';

/** A bad option or config file. `code` is stable; the text may change or be translated. */
export class ConfigError extends LogMessageError {
  readonly file: string | undefined;
  readonly line: number | undefined;

  static {
    shareClass(this, 'ConfigError');
  }

  constructor(
    code: string,
    template: string,
    values: Record<string, unknown>,
    place?: { readonly file: string; readonly line?: number },
  ) {
    super(code, template, untrusted(values), atPlace(place?.file, place?.line || undefined));
    this.name = 'ConfigError';
    this.file = place?.file;
    this.line = place?.line;
  }
}
