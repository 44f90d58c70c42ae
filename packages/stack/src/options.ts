import { checkOptions } from '@log-message/core/internal';
import { levelRank, LogMessageError, type Fields } from '@log-message/item';
import { createRedactor, isKnownLevel, type Redactor } from '@log-message/item/internal';

export type HookName = 'init' | 'before' | 'after' | 'cleanup';

export interface LogStackOptions {
  /** Fill absent fields. A function is called with `(level, message)` for each message. */
  defaults?: Fields;
  /** A message at or above this level releases what is held, then itself. */
  throwOn?: string;
  /** Messages at or above this level go out at once. */
  passFrom?: string;
  /** For each buffer. Default 10,000. */
  maxItems?: number;
  /** For each buffer. Default 8 MiB. */
  maxBytes?: number;
  /** Field paths to mask before anything is held, such as `user.password`. */
  redact?: string[];
  /** Frames kept with each message, for `retrieve`. Default 0, as capturing costs more than all the rest. */
  traceDepth?: number;
}

export interface StackSettings {
  readonly throwRank: number;
  readonly passRank: number;
  readonly maxItems: number;
  readonly maxBytes: number;
  readonly traceDepth: number;
  readonly redact: Redactor | undefined;
}

export function readOptions(options: LogStackOptions): StackSettings {
  checkOptions(options, ['defaults', 'throwOn', 'passFrom', 'maxItems', 'maxBytes', 'redact', 'traceDepth']);
  return {
    throwRank: threshold('throwOn', options.throwOn),
    passRank: threshold('passFrom', options.passFrom),
    maxItems: options.maxItems ?? 10_000,
    maxBytes: options.maxBytes ?? 8 * 1024 * 1024,
    traceDepth: options.traceDepth ?? 0,
    redact: createRedactor(options.redact),
  };
}

function threshold(key: string, level: string | undefined): number {
  if (level === undefined) return Infinity;
  if (typeof level === 'string' && isKnownLevel(level)) return levelRank(level);
  throw new LogMessageError('ERR_LOG_OPTION', 'Option "{key}" must be: {expected}', {
    key,
    expected: 'trace | debug | info | warn | error | fatal',
  });
}
