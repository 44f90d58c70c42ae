import { warnOnce } from '@log-message/base/internal';
import { levelRank, type Fields } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import { toWinston, type WinstonLogger } from '@log-message/targets';
import { rankLevels, requireMethod } from '@log-message/targets/internal';
import { attach } from './attach.js';
import { finish, LEVEL, MESSAGE, skipFinished, type Info, type Winston } from './winston-format.js';

const DEBUG = levelRank('debug');

/** Holds the records of a winston logger and its children, and lowers its level to debug. Returns its undo. */
export function holdWinston(log: LogStack, logger: WinstonLogger): () => void {
  requireMethod('holdWinston', logger, '_transform');
  let root = logger as Winston;
  while (Object.getOwnPropertyDescriptor(root, 'write')?.writable === false)
    root = Object.getPrototypeOf(root) as Winston;
  const target = toWinston(root);
  const stack = attach(log, 'holdWinston', { target: () => target });
  skipFinished(root);

  const { level: levelBefore, write } = root;
  const ranks = rankLevels(root.levels, 'lowest');
  const names = [...ranks.keys()];
  const debug =
    names.find((name) => name.toLowerCase() === 'debug') ??
    names.find((name) => ranks.get(name)! >= DEBUG) ??
    levelBefore;
  const isBelow = (level: string, other: string): boolean => root.levels[level]! > root.levels[other]!;
  if (isBelow(debug, levelBefore)) root.level = debug;
  let holding = true;

  const holdingWrite = (info: Info, ...rest: unknown[]): boolean => {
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
    const finished = finish(root, info, stack);
    if (!finished) return true;
    // What only the lowered level lets in must not go out for a request that succeeds.
    const rank =
      isBelow(level, levelBefore) && root.level === debug
        ? Math.min(DEBUG, ranks.get(level)!)
        : ranks.get(level)!;
    stack.recorder.recordForeign(level, Math.round(rank), finished.message, {
      size: finished.size + String(finished.info[MESSAGE] ?? '').length,
      send: () => write.call(root, finished.info),
      fields(): Fields {
        const { level, message, ...fields } = finished.info;
        return fields;
      },
    });
    return true;
  };

  const hadOwnWrite = Object.hasOwn(root, 'write');
  root.write = holdingWrite;
  return () => {
    if (!holding) return;
    holding = false;
    stack.detach();
    root.level = levelBefore;
    if (root.write !== holdingWrite) return;
    if (hadOwnWrite) root.write = write;
    else Reflect.deleteProperty(root, 'write');
  };
}
