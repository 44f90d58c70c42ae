import { describeValue, nodeModule, standardOutput, warn } from '@log-message/base/internal';
import { levelRank, type TargetFunction } from '@log-message/item';
import { toJsonValue } from '@log-message/item/internal';
import type { LogStack } from '@log-message/stack';
import { toPino } from '@log-message/targets';
import { pinoSetting, rankLevels, requireMethod } from '@log-message/targets/internal';
import { attach } from './attach.js';
import {
  NEEDS_METADATA,
  PinoLine,
  type Metadata,
  type Outlet,
  type Pino,
  type PinoDestination,
} from './pino-line.js';

/** What pino and its users call on a stream besides `write`. `emit` tells a transport of pino's settings. */
const PASSED_ON = ['flush', 'flushSync', 'end', 'emit', 'reopen'];

/** A stream for `pino({ level: 'debug' }, stream)`. It holds finished lines, and releases them to `destination`, by default stdout. */
export function holdPino(log: LogStack, destination: PinoDestination = standardOutput): PinoDestination {
  requireMethod('holdPino', destination, 'write');
  let root: Pino | undefined;
  let rootTarget: TargetFunction | undefined;
  const methods = destination as unknown as Record<string, ((...args: unknown[]) => unknown) | undefined>;

  const stack = attach(log, 'holdPino', {
    target(own) {
      if (own && typeof own === 'object' && pinoSetting(own, 'stream') === stream)
        return throughBindings(own as Pino);
      return root ? (rootTarget ??= toPino(root)) : writeUnaided;
    },
    flush() {
      try {
        methods.flushSync?.();
      } catch (error) {
        warn('LOG_TARGET_FAILED', 'The target rejected a message: {cause}', { cause: describeValue(error) });
      }
    },
  });
  const outlet: Outlet = { destination, stack };
  const outFrom = Math.min(stack.settings.passRank, stack.settings.throwRank);

  /** Until pino has written a line, we don't know the logger, so our own have its default shape. */
  const writeUnaided: TargetFunction = (level, msg, fields, time) => {
    const lastLevel = (levelRank(level) + 1) * 10;
    const own = { level: lastLevel, time, pid: process.pid, hostname: nodeModule('node:os')!.hostname() };
    const line = JSON.stringify({ ...own, ...(toJsonValue(fields) as object), ...own, msg });
    new PinoLine(outlet, `${line}\n`, { lastLevel, lastMsg: msg, lastTime: String(time) }, false).send();
  };

  const stream: PinoDestination & Metadata & Record<string | symbol, unknown> = {
    [NEEDS_METADATA]: true,
    // Or else `pino(stream)` would take it for options.
    writable: true,
    write(line) {
      const { lastLogger: logger, lastLevel: number, lastMsg } = stream;
      // Not from pino, so its level is unknown.
      if (!logger || number === undefined) return destination.write(line);
      if (!root) {
        root = rootOf(logger);
        if (rankOf(root, root.levelVal) >= outFrom) {
          warn(
            'LOG_NOTHING_HELD',
            'pino is at level "{level}", which leaves nothing to hold; set it to "debug"',
            { level: root.level },
          );
        }
      }
      const rank = rankOf(logger, number);
      const level = logger.levels.labels[number] ?? 'info';
      const message =
        typeof lastMsg === 'string' ? lastMsg : lastMsg === undefined ? '' : describeValue(lastMsg);
      const record = new PinoLine(outlet, line, stream, rank >= outFrom);
      stream.lastObj = stream.lastLogger = undefined;
      stack.recorder.recordForeign(level, rank, message, record);
      return true;
    },
  };
  for (const name of PASSED_ON)
    if (typeof methods[name] === 'function') stream[name] = methods[name].bind(destination);
  return stream;
}

/** Leaves out a field, such as a request's id, that the logger's bindings already give. */
function throughBindings(logger: Pino): TargetFunction {
  const target = toPino(logger);
  const bound = logger.bindings();
  return (level, message, fields, time) =>
    target(
      level,
      message,
      Object.fromEntries(Object.entries(fields).filter(([key, value]) => bound[key] !== value)),
      time,
    );
}

/** A child is made from its parent, as its prototype. */
function rootOf(logger: Pino): Pino {
  const parent = Object.getPrototypeOf(logger) as Pino;
  return pinoSetting(parent, 'stream') ? rootOf(parent) : logger;
}

const customRanks = new WeakMap<object, Map<string, number>>();

function rankOf({ levels }: Pino, number: number): number {
  // On pino's own scale, a custom level ranks with the standard one below it.
  if (levels.values.info === 30 && levels.values.error === 50)
    return Math.max(0, Math.min(5, Math.floor(number / 10) - 1));
  if (!customRanks.has(levels)) customRanks.set(levels, rankLevels(levels.values, 'highest'));
  return Math.round(customRanks.get(levels)!.get(levels.labels[number]!) ?? levelRank('info'));
}
