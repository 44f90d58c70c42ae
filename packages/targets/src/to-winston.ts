import type { TargetFunction } from '@log-message/item';
import { filterWarning } from './filter-warning.js';
import { nearestLevel, rankLevels } from './nearest-level.js';
import { recordFields, toJsonValue } from './record-fields.js';
import { requireMethod } from './require-method.js';

/** What `toWinston` uses of a winston logger. */
export interface WinstonLogger {
  readonly levels: Readonly<Record<string, number>>;
  isLevelEnabled(level: string): boolean;
  log(entry: { level: string; message: string }): unknown;
}

// winston drops a record that has `exception` or `rejection`, unless a transport handles those.
const RESERVED = ['level', 'message', 'time', 'timestamp', 'exception', 'rejection'];

/** A target for winston. The message's own time is the `timestamp` field. */
export function toWinston(logger: WinstonLogger): TargetFunction {
  requireMethod('toWinston', logger, 'isLevelEnabled');
  const warnOfFilter = filterWarning('winston');
  const ranks = rankLevels(logger.levels, 'lowest');
  return (level, message, fields, time) => {
    const name = nearestLevel(level, ranks);
    if (!logger.isLevelEnabled(name)) warnOfFilter(name);
    // The one-argument form never reads `%s`. It changes its argument, so it gets a fresh one.
    const entry = {
      ...recordFields(fields, RESERVED, toJsonValue),
      level: name,
      message,
      timestamp: new Date(time).toISOString(),
    };
    logger.log(entry);
  };
}
