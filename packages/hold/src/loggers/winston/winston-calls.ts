import { describeValue, isError, setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import type { ForeignLine, Masks } from '@log-message/stack/internal';
import { toWinston } from '@log-message/targets';
import { rankLevels } from '@log-message/targets/internal';
import { contextOfCall } from '../call-context.js';
import {
  DEBUG,
  ERROR,
  NO_FIELDS,
  warnOfLostCall,
  warnOfMissing,
  type Holder,
  type LoggerKind,
} from '../holder.js';
import { copyInfo, detachInfo, fieldsOfInfo, LEVEL, maskInfo, MESSAGE, type Info } from './winston-info.js';
import { rootOf, stampTrace, type Transport, type Winston, type Write } from './winston-logger.js';
import { sortTransports, writePast } from './winston-transports.js';

export const WINSTON: LoggerKind = {
  name: 'winston 3',
  is: (logger) => ('transports' in logger && '_transform' in logger) || isModule(logger),
  hold(holder, logger) {
    const root = isModule(logger) ? defaultLoggerOf(logger) : rootOf(logger);
    if (root) holdCalls(holder, root);
    else warnOfMissing('winston', 'default logger');
  },
};

function isModule(logger: object): boolean {
  return 'createLogger' in logger && 'transports' in logger;
}

/** The module does not export its default logger, but its exception handler knows it. */
function defaultLoggerOf(module: object): Winston | undefined {
  return (module as { exceptions?: { logger?: Winston } }).exceptions?.logger;
}

/** Every call of a logger and its children comes through `write`, whatever its level. */
function holdCalls(holder: Holder, root: Winston): void {
  let ranked: { levels: object; ranks: Map<string, number> } | undefined;
  const ranksNow = (): Map<string, number> => {
    if (ranked?.levels !== root.levels)
      ranked = { levels: root.levels, ranks: rankLevels(root.levels, 'lowest') };
    return ranked.ranks;
  };
  const rankOf = (level: string): number => Math.round(ranksNow().get(level) ?? -1);

  holder.replace<Write>(root, 'write', (original) => {
    const inherited = (): Write => (Object.getPrototypeOf(root) as Winston).write;
    const wasInherited = original === inherited();
    return (given, ...rest) => {
      // Looked up each time, as OpenTelemetry may be set up later.
      const write = wasInherited ? inherited() : original;
      const level = String(given?.[LEVEL] ?? given?.level);
      const rank = rankOf(level);
      if (!holder.active || root.silent || rank < 0) return write.call(root, given, ...rest);
      const { isWritten, waiting } = sortTransports(root, ranksNow(), level);
      const holds = waiting.length > 0 && (rank >= DEBUG || holder.isSending);
      if (!holds && !isWritten) return write.call(root, given, ...rest);

      const message = describeValue(given.message);
      const fields = holder.fields(level, message);
      const err = rank >= ERROR ? errorIn(given) : undefined;
      try {
        if (holds) {
          const info = prepared(given, fields, holder.masks);
          stampTrace(root, write, info);
          const line = heldLine(root, info, waiting, { level, rank, message, err, logger: holder });
          if (line) holder.hold(line);
        }
      } catch (error) {
        warnOfLostCall(error);
      }
      if (!isWritten) return true;
      if (!holds || rank >= ERROR) holder.announce(level, rank, message, () => fieldsOfInfo(given), err);
      const masks = holder.isSending ? undefined : holder.writtenMasks;
      return write.call(
        root,
        fields === NO_FIELDS && !masks ? given : prepared(given, fields, masks),
        ...rest,
      );
    };
  });

  if (typeof root.isLevelEnabled === 'function') {
    holder.replace<(this: Winston, level: string) => boolean>(
      root,
      'isLevelEnabled',
      (isLevelEnabled) =>
        function (level) {
          return isLevelEnabled.call(this, level) || (!root.silent && holder.wants(rankOf(level)));
        },
    );
  }

  holder.writeThrough({
    isOn: () => !root.silent && root.transports.some(({ silent }) => !silent),
    target: () =>
      toWinston({ levels: root.levels, isLevelEnabled: () => true, log: (entry) => root.log(entry) }),
  });
}

function errorIn(info: Info): unknown {
  return [info as unknown, info.err, info.error, info.message, info[Symbol.for('splat')]]
    .flat()
    .find(isError);
}

/** A copy with the scope's fields, masked. The caller may log the same object in another request. */
function prepared(given: Info, fields: Readonly<Fields>, masks: Masks | undefined): Info {
  const info = copyInfo(given);
  for (const key in fields)
    if (info[key] === undefined && fields[key] !== undefined) setOwn(info, key, fields[key]);
  if (masks) maskInfo(info, masks);
  return info;
}

/** Formats run now, for the time, values and async context of the call. Undefined if they leave the line out. */
function heldLine(
  logger: Winston,
  info: Info,
  transports: readonly Transport[],
  about: Pick<ForeignLine, 'level' | 'rank' | 'message' | 'err' | 'logger'>,
): ForeignLine | undefined {
  info[LEVEL] ??= info.level;
  const formatted = logger.format.transform(info, logger.format.options);
  if (!formatted) return undefined;
  const records = new Map<Transport, Info>();
  for (const transport of transports) {
    const { format } = transport;
    const record = format ? format.transform({ ...formatted }, format.options) : formatted;
    if (record) records.set(transport, record);
  }
  let size = 0;
  for (const record of new Set([formatted, ...records.values()]))
    size += detachInfo(record) + String(record[MESSAGE] ?? '').length;
  const inContext = contextOfCall();
  const send = (): void => {
    for (const [transport, record] of records)
      if (logger.transports.includes(transport)) writePast(transport, record);
  };
  return { ...about, size, send: () => inContext(send), fields: () => fieldsOfInfo(formatted) };
}
