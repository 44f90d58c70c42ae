import { describeValue, isError } from '@log-message/base/internal';
import type { WinstonLogger } from '@log-message/targets';
import type { Attached } from './attach.js';

export const LEVEL = Symbol.for('level');
export const MESSAGE = Symbol.for('message');
const SPLAT = Symbol.for('splat');

export type Info = Record<string | symbol, unknown>;

interface Format {
  readonly options?: unknown;
  transform(info: Info, options?: unknown): Info | false;
}

/** What we use of winston beyond its logging methods. */
export interface Winston extends WinstonLogger {
  level: string;
  format: Format;
  readonly silent?: boolean;
  readonly transports: readonly { readonly format?: Format }[];
  write(info: Info, ...rest: unknown[]): boolean;
  _transform(info: Info, ...rest: unknown[]): void;
}

const finishedRecords = new WeakSet<Info>();
const skipping = new WeakSet<Winston>();
const stampingFormats = new WeakMap<Format, boolean>();

/**
 * Runs the logger's format at the call, so that the time, the values and the async context are those of the call.
 * winston formats before it looks at the level, so this is no new cost. Undefined if the format leaves it out.
 */
export function finish(
  logger: Winston,
  given: Info,
  stack: Attached,
): { info: Info; message: string; size: number } | undefined {
  const { data, size } = stack.copy(given);
  let info: Info = data;
  if (stack.settings.redact) {
    info[LEVEL] = given[LEVEL];
    if (given[SPLAT]) info[SPLAT] = [stack.copy({ args: given[SPLAT] }).data.args].flat();
  } else if (Object.getPrototypeOf(given) !== Object.prototype || isError(given)) {
    // Formats look at the class of an error.
    info = given;
  }
  info[LEVEL] ??= info.level;
  const message = describeValue(info.message);
  const formatted = logger.format.transform(info, logger.format.options);
  if (!formatted) return undefined;
  if (logger.transports.some(({ format }) => format && stamps(format, formatted[LEVEL])))
    formatted.timestamp ??= new Date().toISOString();
  finishedRecords.add(formatted);
  return { info: formatted, message, size };
}

/** A transport's own format runs only at the release. If it adds a time, it must find ours there. */
function stamps(format: Format, level: unknown): boolean {
  if (!stampingFormats.has(format)) {
    const probe: Info = { level, message: '', [LEVEL]: level };
    try {
      format.transform(probe, format.options);
    } catch {
      // It may need fields that every real record has.
    }
    stampingFormats.set(format, 'timestamp' in probe);
  }
  return stampingFormats.get(format)!;
}

/** Keeps the logger from formatting a record twice. It stays after an undo, for those still held or queued. */
export function skipFinished(logger: Winston): void {
  if (skipping.has(logger)) return;
  skipping.add(logger);
  const { _transform } = logger;
  logger._transform = (info, ...rest) => {
    const { format } = logger;
    // Put back at once, as winston may take up its next record before it returns.
    if (finishedRecords.delete(info) && !logger.silent)
      logger.format = { transform: () => ((logger.format = format), info) };
    _transform.call(logger, info, ...rest);
  };
}
