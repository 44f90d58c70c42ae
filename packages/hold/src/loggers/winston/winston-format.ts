import { describeValue } from '@log-message/base/internal';
import type { Masks } from '@log-message/stack/internal';
import { copyInfo, detachInfo, LEVEL, maskInfo, type Info } from './winston-info.js';
import { stampTrace, type Format, type Winston, type Write } from './winston-logger.js';

const stampingFormats = new WeakMap<Format, boolean>();

/**
 * Runs the logger's format at the call, so that the time, the values and the async context are those of the call.
 * winston formats before it looks at the level, so this is no new cost. Undefined if the format leaves it out.
 */
export function finish(
  logger: Winston,
  write: Write,
  given: Info,
  masks: Masks | undefined,
): { info: Info; message: string; size: number } | undefined {
  const info = copyInfo(given);
  if (masks) maskInfo(info, masks);
  const size = detachInfo(info);
  stampTrace(logger, write, info);
  info[LEVEL] ??= info.level;
  const message = describeValue(info.message);
  const formatted = logger.format.transform(info, logger.format.options);
  if (!formatted) return undefined;
  if (logger.transports.some(({ format }) => format && stamps(format, formatted[LEVEL])))
    formatted.timestamp ??= new Date().toISOString();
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
