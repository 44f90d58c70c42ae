import { nodeModule, standardOutput, warn } from '@log-message/base/internal';
import { levelRank, type TargetFunction } from '@log-message/item';
import { toJsonValue } from '@log-message/item/internal';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { toPino } from '@log-message/targets';
import { pinoSetting, requireMethod } from '@log-message/targets/internal';
import { Holder } from '../loggers/holder.js';
import { rankOf, throughBindings, type Pino } from '../loggers/pino/pino-logger.js';
import { isOpen, writeAtOnce, type PinoStream } from '../loggers/pino/pino-streams.js';
import { holdByRank } from './by-rank.js';
import { catchPino } from './catch-pino.js';
import { finishedLine, NEEDS_METADATA, type Metadata } from './finished-line.js';

/** What `holdPino` uses of where pino's lines go: a destination, a transport, a multistream or any stream. */
export interface PinoDestination {
  write(line: string): unknown;
}

/** What pino and its users call on a stream besides `write`. */
const PASSED_ON = ['flush', 'flushSync', 'end', 'reopen'];
/** A logger may be made a little after the first scopes. */
const SCOPES_BEFORE_WARNING = 2;

/** A stream for `pino({ level: 'debug' }, stream)`. It holds finished lines, and releases them to `destination`, by default stdout. */
export function holdPino(log: LogStack, destination: PinoDestination = standardOutput): PinoDestination {
  requireMethod('holdPino', destination, 'write');
  const adapter = adapterOf(log, 'holdPino');
  let root: Pino | undefined;
  let rootTarget: TargetFunction | undefined;
  let wasTaken = false;
  let hasWritten = false;
  let scopes = 0;
  const methods = destination as unknown as Record<string, ((...args: unknown[]) => unknown) | undefined>;

  const holder = new Holder(adapter);
  holder.writeThrough({
    target(own) {
      if (own && typeof own === 'object' && pinoSetting(own, 'stream') === stream)
        return throughBindings(own as Pino);
      return root ? (rootTarget ??= toPino(root)) : writeUnaided;
    },
    isOn: () => isOpen(destination as PinoStream),
    atExit: () => writeAtOnce(destination as PinoStream),
  });
  const stopCounting = log.hook('cleanup', () => {
    if (!wasTaken && ++scopes < SCOPES_BEFORE_WARNING) return;
    stopCounting();
    if (wasTaken) return;
    warn(
      'LOG_NOTHING_HELD',
      'No pino logger writes to the stream of holdPino, so nothing is held. pino ignores its stream when it has the transport option; holdLogger works with that',
    );
  });
  const outFrom = Math.min(adapter.settings.passRank, adapter.settings.throwRank);

  const meet = (logger: object): void => {
    if (root || pinoSetting(logger, 'stream') !== stream) return;
    root = rootOf(logger as Pino);
    wasTaken = true;
  };
  catchPino(meet);

  /** While we don't know the logger, our own lines have its default shape. */
  const writeUnaided: TargetFunction = (level, msg, fields, time) => {
    const lastLevel = (levelRank(level) + 1) * 10;
    const own = { level: lastLevel, time, pid: process.pid, hostname: nodeModule('node:os')!.hostname() };
    const line = JSON.stringify({ ...own, ...(toJsonValue(fields) as object), ...own, msg });
    const metadata = { lastLevel, lastMsg: msg, lastTime: String(time) };
    finishedLine(destination, holder.masks, `${line}\n`, metadata, levelRank(level), false).write!();
  };

  const stream: PinoDestination & Metadata & Record<string | symbol, unknown> = {
    [NEEDS_METADATA]: true,
    // Or else `pino(stream)` would take it for options.
    writable: true,
    // pino tells a stream of its settings this way, which a transport needs to hear.
    emit(...args: unknown[]) {
      wasTaken = true;
      if (!root) catchPino(meet);
      return methods.emit?.(...args);
    },
    write(line) {
      const { lastLogger: logger, lastLevel: number } = stream;
      // Not from pino, so its level is unknown.
      if (!logger || number === undefined) return destination.write(line);
      root ??= rootOf(logger);
      if (!hasWritten && rankOf(root, root.levelVal) >= outFrom) {
        warn(
          'LOG_NOTHING_HELD',
          'pino is at level "{level}", which leaves nothing to hold; set it to "debug"',
          { level: root.level },
        );
      }
      wasTaken = hasWritten = true;
      const rank = rankOf(logger, number);
      const call = finishedLine(destination, holder.masks, line, stream, rank, rank >= outFrom);
      stream.lastObj = stream.lastLogger = undefined;
      holdByRank(adapter, holder, call);
      return true;
    },
  };
  for (const name of PASSED_ON)
    if (typeof methods[name] === 'function') stream[name] = methods[name].bind(destination);
  return stream;
}

/** A child is made from its parent, as its prototype. */
function rootOf(logger: Pino): Pino {
  const parent = Object.getPrototypeOf(logger) as Pino;
  return pinoSetting(parent, 'stream') ? rootOf(parent) : logger;
}
