import { warnOnce } from '@log-message/base/internal';
import { levelRank } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { toWinston, type WinstonLogger } from '@log-message/targets';
import { rankLevels, requireMethod } from '@log-message/targets/internal';
import { contextOfCall } from '../call-context.js';
import { ifAny } from '../masking.js';
import { alreadyFormatted, formatOnce } from './format-once.js';
import { finish } from './winston-format.js';
import { fieldsOfInfo, LEVEL, MESSAGE, type Info } from './winston-info.js';
import { debugLevelOf, rootOf, unstamped, type Winston } from './winston-logger.js';

const DEBUG = levelRank('debug');

/** Holds the records of a winston logger and its children, and lowers its level to debug. Returns its undo. */
export function holdWinston(log: LogStack, logger: WinstonLogger): () => void {
  requireMethod('holdWinston', logger, '_transform');
  const adapter = adapterOf(log, 'holdWinston');
  const masks = ifAny(adapter.masks);
  const root = rootOf(logger);
  const target = toWinston(root);
  const detach = adapter.attach({ target: () => target });
  formatOnce(root);

  const levelBefore = root.level;
  const ownWrite = Object.hasOwn(root, 'write') ? root.write : undefined;
  const ranks = rankLevels(root.levels, 'lowest');
  const debug = debugLevelOf(ranks, DEBUG) ?? levelBefore;
  const isBelow = (level: string, other: string): boolean => root.levels[level]! > root.levels[other]!;
  if (isBelow(debug, levelBefore)) root.level = debug;
  let holding = true;

  const holdingWrite = (info: Info, ...rest: unknown[]): boolean => {
    // Looked up each time, as OpenTelemetry may be set up later.
    const write = ownWrite ?? (Object.getPrototypeOf(root) as Winston).write;
    const level = String(info?.[LEVEL] ?? info?.level);
    if (!holding || root.silent || !ranks.has(level)) return write.call(root, info, ...rest);
    if (!root.isLevelEnabled(level)) {
      if (level === debug && !isBelow(level, root.level))
        warnOnce(
          'LOG_FILTERED',
          'The {logger} logger drops "{level}" messages; lower its level to see them',
          { logger: 'winston', level },
        );
      return write.call(root, info, ...rest);
    }
    const finished = finish(root, write, info, masks);
    if (!finished) return true;
    // What only the lowered level lets in must not go out for a request that succeeds.
    const rank =
      isBelow(level, levelBefore) && root.level === debug
        ? Math.min(DEBUG, ranks.get(level)!)
        : ranks.get(level)!;
    const inContext = contextOfCall();
    const line = {
      level,
      rank: Math.round(rank),
      message: finished.message,
      size: finished.size + String(finished.info[MESSAGE] ?? '').length,
      send: () =>
        inContext(() => unstamped(write).call(root, alreadyFormatted(finished.info, finished.info))),
      fields: () => fieldsOfInfo(finished.info),
    };
    adapter.record(line, 'byRank');
    return true;
  };

  root.write = holdingWrite;
  return () => {
    if (!holding) return;
    holding = false;
    detach();
    root.level = levelBefore;
    if (root.write !== holdingWrite) return;
    if (ownWrite) root.write = ownWrite;
    else Reflect.deleteProperty(root, 'write');
  };
}
