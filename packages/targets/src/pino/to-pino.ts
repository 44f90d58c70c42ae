import { describeValue, warn } from '@log-message/base/internal';
import type { Fields, TargetFunction } from '@log-message/item';
import { filterWarning } from '../filter-warning.js';
import { nearestLevel, rankLevels } from '../nearest-level.js';
import { copyData, type AtCall } from '../record-fields.js';
import { requireMethod } from '../require-method.js';
import { pinoFields } from './pino-fields.js';
import { pinoSetting, setPinoSetting } from './pino-settings.js';

/** What `toPino` uses of a pino logger, or of Fastify's. */
export interface PinoLogger {
  readonly level: string;
  child(bindings: Fields): object;
}

interface Child {
  level: string;
  readonly levels: { readonly values: Record<string, number> };
  bindings(): object;
  [method: string]: unknown;
}

/** A target that writes through a child of the logger, past its level and with each message's own time. */
export function toPino(logger: PinoLogger): TargetFunction {
  requireMethod('toPino', logger, 'child');
  const child = logger.child({}) as Child;
  requireMethod('toPino', child, 'bindings');
  const { values } = child.levels;
  const ranks = rankLevels(values, 'highest');
  child.level = [...ranks.keys()][0]!;

  const prepare = pinoFields(child);
  const stream = pinoSetting(child, 'stream');
  const warnOfFilter = filterWarning('pino');

  // pino has no time argument, and a `time` field would be written twice. So the child gets our clock.
  let now = 0;
  const stamp = pinoSetting(child, 'time');
  const restamp = stamp && restamper(stamp());
  if (restamp) setPinoSetting(child, 'time', () => restamp(now));

  const target: TargetFunction & AtCall = (level, message, fields, time) => {
    const name = nearestLevel(level, ranks);
    if (logger.level === 'silent') return warnOfFilter(name);
    if (values[name]! < (stream?.minLevel ?? 0)) warnOfFilter(name);
    const record = prepare(fields);
    if (!restamp) record.loggedAt = new Date(time).toISOString();
    now = time;
    (child[name] as (fields: Fields, message: string) => void)(record, message);
  };
  target.atCall = mixinAtCall(child, (level) => values[nearestLevel(level, ranks)]!);
  return target;
}

/** Has the logger's `mixin` run when a message is logged, and not again when it is sent. */
function mixinAtCall(child: object, numberOf: (level: string) => number): AtCall['atCall'] {
  const mixin = pinoSetting(child, 'mixin');
  if (!mixin) return undefined;
  let early: Fields | undefined;
  // A copy, as pino writes the line's fields into it, and it may be the program's own object.
  setPinoSetting(child, 'mixin', (...args) => early ?? { ...mixin(...args) });
  return (level, fields) => {
    let mixed: Fields = {};
    try {
      mixed = copyData(mixin({ ...fields }, numberOf(level), child) ?? {});
    } catch (error) {
      warn('LOG_DEFAULT_FAILED', 'The default for "{key}" failed: {cause}', {
        key: 'mixin',
        cause: describeValue(error),
      });
    }
    return (send) => {
      early = { ...mixed };
      try {
        return send();
      } finally {
        early = undefined;
      }
    };
  };
}

/** Writes any time in the format of the logger's own stamp. Undefined for a format that we don't know. */
function restamper(sample: string): ((time: number) => string) | undefined {
  if (sample === '') return (time) => `,"time":${time}`;
  const [, key, value = ''] = /^(,\s*"[^"]+":\s*)(.*)$/.exec(sample) ?? [];
  if (/^\d{13}$/.test(value)) return (time) => `${key}${time}`;
  if (/^\d{10}$/.test(value)) return (time) => `${key}${Math.round(time / 1000)}`;
  if (/^"\d{4}-\d\d-\d\dT[\d:.]+Z"$/.test(value)) return (time) => `${key}"${new Date(time).toISOString()}"`;
  return undefined;
}
