import { severityOf, type TargetFunction } from '@log-message/item';
import { filterWarning } from './filter-warning.js';
import { atCallSite } from './log4js-call-site.js';
import { recordFields, withoutInternals } from './record-fields.js';
import { requireMethod } from './require-method.js';

/** What `toLog4js` uses of a log4js logger. */
export interface Log4jsLogger {
  isLevelEnabled(level: string): boolean;
  log(level: string, ...data: unknown[]): void;
}

const RESERVED = ['level', 'message', 'time'];

/** A target for log4js. That always stamps its own time, so the message's travels as the `time` field. */
export function toLog4js(logger: Log4jsLogger): TargetFunction {
  requireMethod('toLog4js', logger, 'isLevelEnabled');
  const warnOfFilter = filterWarning('log4js');
  return (level, message, fields, time) => {
    const name = hasLevel(logger, level) ? level.toLowerCase() : severityOf(level);
    if (!logger.isLevelEnabled(name)) warnOfFilter(name);
    // Layouts pass the data to util.format, where a placeholder would swallow the fields.
    const text = message.includes('%') ? ['%s', message] : [message];
    const data = { ...recordFields(fields, RESERVED, withoutInternals), time: new Date(time) };
    atCallSite(logger, message, fields, () => logger.log(name, ...text, data));
  };
}

/** log4js gives its loggers a test for each level, custom ones too: `isAuditLogEnabled` for `AUDIT_LOG`. */
function hasLevel(logger: object, level: string): boolean {
  const name = level.toLowerCase().replace(/(?:^|_)([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return !['Level', 'All', 'Off'].includes(name) && `is${name}Enabled` in logger;
}
