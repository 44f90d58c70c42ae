import { levelRank } from '@log-message/item';
import { swap } from '../swap.js';
import type { Info } from './winston-info.js';
import type { Transport, Winston } from './winston-logger.js';

/** Which transports write a line now, and which would only if the logger were at debug. */
export function sortTransports(
  logger: Winston,
  ranks: ReadonlyMap<string, number>,
  level: string,
): { isWritten: boolean; waiting: Transport[] } {
  const { levels } = logger;
  const transports = logger.transports.filter((transport) => !transport.silent);
  const levelOf = (transport: Transport): string => transport.level || logger.level;
  const takes = (transport: Transport): boolean => levels[levelOf(transport)]! >= levels[level]!;
  const mostTalkative = Math.max(...transports.map((transport) => levels[levelOf(transport)] ?? -Infinity));
  // One that is kept for errors stays that way. A level that the logger does not have, such as 'silent', turns it off.
  const isGeneral = (transport: Transport): boolean =>
    levelOf(transport) in levels &&
    (!transport.level ||
      ranks.get(transport.level)! <= levelRank('info') ||
      levels[transport.level] === mostTalkative);
  return {
    isWritten: transports.some(takes),
    waiting: transports.filter((transport) => !takes(transport) && isGeneral(transport)),
  };
}

const queues = new WeakMap<Transport, { readonly infos: Set<Info>; readonly putBack: () => void }>();

/** Writes a formatted record past a transport's level and format, but in turn with its other records. */
export function writePast(transport: Transport, info: Info): void {
  if (!queues.has(transport)) {
    const infos = new Set<Info>();
    const { _write } = transport;
    const putBack = swap(transport, {
      _writev: null,
      _write(each: Info, encoding: unknown, done: () => void): unknown {
        if (!infos.delete(each)) return _write.call(transport, each, encoding, done);
        if (infos.size === 0) queueMicrotask(() => restore(transport));
        return transport.log(each, done);
      },
    });
    queues.set(transport, { infos, putBack });
  }
  queues.get(transport)!.infos.add(info);
  transport.write(info);
}

function restore(transport: Transport): void {
  const queue = queues.get(transport);
  if (!queue || queue.infos.size > 0) return;
  queues.delete(transport);
  queue.putBack();
}
