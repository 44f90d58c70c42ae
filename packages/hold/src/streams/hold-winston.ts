import { describeValue, warnOnce } from '@log-message/base/internal';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { toWinston, type WinstonLogger } from '@log-message/targets';
import { rankLevels, requireMethod } from '@log-message/targets/internal';
import { hasEnded } from '../loggers/has-ended.js';
import { DEBUG, Holder } from '../loggers/holder.js';
import { alreadyFormatted, replaceWrite } from '../loggers/winston/replace-write.js';
import {
  copyInfo,
  detachInfo,
  fieldsOfInfo,
  LEVEL,
  maskInfo,
  MESSAGE,
  type Info,
} from '../loggers/winston/winston-info.js';
import { rootOf, stampTrace, unstamped, type Format } from '../loggers/winston/winston-logger.js';
import { holdByRank } from './by-rank.js';

/** Holds the records of a winston logger and its children, and lowers its level to debug. Returns its undo. */
export function holdWinston(log: LogStack, logger: WinstonLogger): () => void {
  requireMethod('holdWinston', logger, '_transform');
  const adapter = adapterOf(log, 'holdWinston');
  const holder = new Holder(adapter);
  const root = rootOf(logger);
  const target = toWinston(root);
  holder.writeThrough({ target: () => target, isOn: () => !hasEnded(root) });

  const levelBefore = root.level;
  const ranks = rankLevels(root.levels, 'lowest');
  // The logger's name for debug, or else its most talkative level above that.
  const names = [...ranks.keys()];
  const debug =
    names.find((name) => name.toLowerCase() === 'debug') ??
    names.find((name) => ranks.get(name)! >= DEBUG) ??
    levelBefore;
  const isBelow = (level: string, other: string): boolean => root.levels[level]! > root.levels[other]!;
  if (isBelow(debug, levelBefore)) root.level = debug;
  holder.onUndo(() => (root.level = levelBefore));

  replaceWrite(holder, root, (write, given, level, rest) => {
    if (!ranks.has(level)) return write.call(root, given, ...rest);
    if (!root.isLevelEnabled(level)) {
      if (level === debug && !isBelow(level, root.level))
        warnOnce(
          'LOG_FILTERED',
          'The {logger} logger drops "{level}" messages; lower its level to see them',
          { logger: 'winston', level },
        );
      return write.call(root, given, ...rest);
    }
    // The logger's format runs now, so that the time, the values and the async context are those of the call.
    const info = copyInfo(given);
    if (holder.masks) maskInfo(info, holder.masks);
    const size = detachInfo(info);
    stampTrace(root, write, info);
    info[LEVEL] ??= info.level;
    const message = describeValue(info.message);
    const formatted = root.format.transform(info, root.format.options);
    if (!formatted) return true;
    if (root.transports.some(({ format }) => format && addsTime(format, formatted[LEVEL])))
      formatted.timestamp ??= new Date().toISOString();
    // What only the lowered level lets in must not go out for a request that succeeds.
    const isLowered = isBelow(level, levelBefore) && root.level === debug;
    holdByRank(adapter, holder, {
      level,
      rank: Math.round(Math.min(isLowered ? DEBUG : Infinity, ranks.get(level)!)),
      message,
      size: size + String(formatted[MESSAGE] ?? '').length,
      write: () => unstamped(write).call(root, alreadyFormatted(formatted, formatted)),
      fields: () => fieldsOfInfo(formatted),
    });
    return true;
  });
  return holder.undo;
}

const timingFormats = new WeakMap<Format, boolean>();

/** A transport's own format runs only at the release. If it adds a time, it must find ours there. */
function addsTime(format: Format, level: unknown): boolean {
  if (!timingFormats.has(format)) {
    const probe: Info = { level, message: '', [LEVEL]: level };
    try {
      format.transform(probe, format.options);
    } catch {
      // It may need fields that every real record has.
    }
    timingFormats.set(format, 'timestamp' in probe);
  }
  return timingFormats.get(format)!;
}
