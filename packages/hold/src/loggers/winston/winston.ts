import { describeValue } from '@log-message/base/internal';
import { toWinston } from '@log-message/targets';
import { rankLevels } from '@log-message/targets/internal';
import { after } from '../../patching/guarded.js';
import type { Class, Loaded } from '../../patching/on-load.js';
import { hasEnded } from '../has-ended.js';
import { attempt, DEBUG, ERROR, NO_FIELDS, warnOfMissing, type Holder, type LoggerKind } from '../holder.js';
import { withAddedFields } from './format-fields.js';
import { alreadyFormatted, replaceWrite } from './replace-write.js';
import {
  copyInfo,
  errorInInfo,
  fieldsOfInfo,
  harmlessInfo,
  LEVEL,
  withFields,
  type Info,
} from './winston-info.js';
import { rootOf, stampTrace, unstamped, type Winston, type Write } from './winston-logger.js';
import { heldRecords, sortTransports, transportsOf } from './winston-transports.js';

/** The module does not export its default logger, but its exception handler knows it. */
type WinstonModule = { exceptions?: { logger?: Winston } };

export const WINSTON: LoggerKind = {
  name: 'winston 3',
  is: (logger) => ('transports' in logger && '_transform' in logger) || isModule(logger),
  hold(holder, logger) {
    const root = isModule(logger) ? (logger as WinstonModule).exceptions?.logger : rootOf(logger);
    if (root) holdCalls(holder, root);
    else warnOfMissing('winston', 'default logger');
  },
  patches: (newHolder) => [
    {
      package: 'winston',
      file: 'lib/winston/logger.js',
      apply({ exports }: Loaded<Class>) {
        const held = new WeakSet<object>();
        after(exports.prototype, 'configure', (logger) => {
          if (!held.has(logger)) WINSTON.hold(newHolder(), logger);
          held.add(logger);
        });
      },
    },
  ],
};

function isModule(logger: object): boolean {
  return 'createLogger' in logger && 'transports' in logger;
}

function holdCalls(holder: Holder, root: Winston): void {
  let ranked: { levels: object; ranks: Map<string, number> } | undefined;
  const ranksNow = (): Map<string, number> => {
    if (ranked?.levels !== root.levels)
      ranked = { levels: root.levels, ranks: rankLevels(root.levels, 'lowest') };
    return ranked.ranks;
  };
  const rankOf = (level: string): number => Math.round(ranksNow().get(level) ?? -1);

  const sorted = (level: string): ReturnType<typeof sortTransports> =>
    sortTransports(root, ranksNow(), level);

  function announce(info: Info, level: string, message: string): void {
    const rank = rankOf(level);
    const err = rank >= ERROR ? errorInInfo(info) : undefined;
    holder.announce({ level, rank, message, fields: () => fieldsOfInfo(info), err });
  }

  /**
   * winston formats a record before its transports look at the level, and a format may change that level, or a listener
   * for 'data' may take any. So the record goes its usual way, and we only run the format earlier, to see the result.
   */
  function writeAndHold(write: Write, info: Info, message: string, rest: unknown[]): boolean {
    stampTrace(root, write, info);
    info[LEVEL] ??= info.level;
    const harmless = attempt(() => harmlessInfo(info, holder.masks, holder.room));
    const formatted = root.format.transform(info, root.format.options);
    const level = formatted ? String(formatted[LEVEL]) : '';
    const { isWritten, waiting } = sorted(level);
    if (formatted && harmless && waiting.length > 0 && (rankOf(level) >= DEBUG || holder.isSending)) {
      attempt(() => {
        const about = { level, rank: rankOf(level), message, err: errorInInfo(harmless) };
        const record =
          harmless === info ? copyInfo(formatted) : root.format.transform(harmless, root.format.options);
        if (record) holder.hold({ ...about, ...heldRecords(root, record, waiting) });
      });
    }
    if (formatted && isWritten && (waiting.length === 0 || rankOf(level) >= ERROR))
      announce(formatted, level, message);
    if (holder.isSending && !isWritten) return true;
    return unstamped(write).call(root, alreadyFormatted(info, formatted), ...rest);
  }

  replaceWrite(holder, root, (write, given, level, rest) => {
    const rank = rankOf(level);
    if (rank < 0 || hasEnded(root)) return write.call(root, given, ...rest);
    const { isWritten, waiting } = sorted(level);
    const holds = waiting.length > 0 && (rank >= DEBUG || holder.isSending);
    if (!holds && !isWritten) return write.call(root, given, ...rest);

    const message = describeValue(given.message);
    const fields = holder.fields(level, message);
    const masks = holder.isSending ? undefined : holder.writtenMasks;
    const info = fields === NO_FIELDS && !masks ? given : withFields(given, fields, masks);
    if (!holds) announce(given, level, message);
    const formats = [root.format, ...root.transports.map(({ format }) => format)];
    const added = Object.fromEntries(Object.entries(fields).filter(([key]) => given[key] === undefined));
    return withAddedFields(formats, added, () =>
      holds ? writeAndHold(write, info, message, rest) : write.call(root, info, ...rest),
    );
  });

  if (typeof root.isLevelEnabled === 'function') {
    holder.widenGuard(root, (_, level) => {
      // A call that only our answer lets through must not reach anyone when the request succeeds.
      const isHeard = root.listenerCount('data') > root.transports.length;
      return !root.silent && !isHeard && holder.wants(rankOf(level)) && !sorted(level).isWritten;
    });
  }

  holder.writeThrough({
    isOn: () => !root.silent && !hasEnded(root) && transportsOf(root).length > 0,
    target: () =>
      toWinston({ levels: root.levels, isLevelEnabled: () => true, log: (entry) => root.log(entry) }),
  });
}
