import { describeValue, warn } from '@log-message/base/internal';
import { levelRank } from '@log-message/item';
import { swap } from '../../patching/swap.js';
import { hasEnded } from '../has-ended.js';
import type { KeptCall } from '../holder.js';
import { detachInfo, fieldsOfInfo, LEVEL, MESSAGE, type Info } from './winston-info.js';
import type { Transport, Winston } from './winston-logger.js';

/** Those that write by level. The streams behind `exceptionHandlers`, and others that are piped in, are left alone. */
export function transportsOf(logger: Winston): Transport[] {
  return logger.transports.filter((each) => 'parent' in each && !each.silent && !hasEnded(each));
}

/** A transport follows the first logger that it was given to. One in winston 2's style follows none. */
function levelOf(transport: Transport): string | undefined {
  return transport.level || (transport.log ? transport.parent?.level : undefined);
}

/** Which transports write a line now, and which would only if the logger were at debug. */
export function sortTransports(
  logger: Winston,
  ranks: ReadonlyMap<string, number>,
  level: string,
): { isWritten: boolean; waiting: Transport[] } {
  const { levels } = logger;
  const transports = transportsOf(logger);
  const numberOf = (transport: Transport): number => {
    const name = levelOf(transport);
    return name ? (levels[name] ?? -Infinity) : Infinity;
  };
  const takes = (transport: Transport): boolean => numberOf(transport) >= levels[level]!;
  const mostTalkative = Math.max(...transports.map(numberOf));
  // One that is kept for errors stays that way. A level that the logger does not have, such as 'silent', turns it off.
  const isGeneral = (transport: Transport): boolean =>
    numberOf(transport) > -Infinity &&
    (!transport.level ||
      ranks.get(transport.level)! <= levelRank('info') ||
      numberOf(transport) === mostTalkative);
  return {
    isWritten: transports.some(takes),
    waiting: transports.filter((transport) => !takes(transport) && isGeneral(transport)),
  };
}

/** The transports' formats run now, for the time, values and async context of the call. */
export function heldRecords(logger: Winston, formatted: Info, transports: readonly Transport[]): KeptCall {
  const records = new Map<Transport, Info>();
  for (const transport of transports) {
    const { format } = transport;
    const record = format ? format.transform({ ...formatted }, format.options) : formatted;
    if (record) records.set(transport, record);
  }
  let size = 0;
  for (const record of new Set([formatted, ...records.values()]))
    size += detachInfo(record) + String(record[MESSAGE] ?? '').length;
  const write = (): void => {
    for (const [transport, record] of records)
      if (transportsOf(logger).includes(transport)) writePast(transport, record);
  };
  return { size, kept: [...records.values()], write, fields: () => fieldsOfInfo(formatted) };
}

const queues = new WeakMap<Transport, { readonly infos: Set<Info>; readonly putBack: () => void }>();

/** Writes a formatted record past a transport's level and format, but in turn with its other records. */
function writePast(transport: Transport, info: Info): void {
  if (!queues.has(transport)) {
    const infos = new Set<Info>();
    const { _write } = transport;
    const putBack = swap(transport, {
      _writev: null,
      _write(each: Info, encoding: unknown, done: () => void): unknown {
        if (!infos.delete(each)) return _write.call(transport, each, encoding, done);
        if (infos.size === 0) queueMicrotask(() => restore(transport));
        return log(transport, each, done);
      },
    });
    queues.set(transport, { infos, putBack });
  }
  queues.get(transport)!.infos.add(info);
  transport.write(info);
}

/** A transport takes no other record until `done` is called, and holds up the whole logger meanwhile. */
function log(transport: Transport, info: Info, done: () => void): void {
  let isDone = false;
  const finish = (...args: []): void => {
    if (isDone) return;
    isDone = true;
    done(...args);
  };
  try {
    if (transport.log) return void transport.log(info, finish);
    transport.transport!.log(info[LEVEL], info.message, info, () => {});
  } catch (error) {
    warn('LOG_TARGET_FAILED', 'The target rejected a message: {cause}', { cause: describeValue(error) });
  }
  finish();
}

function restore(transport: Transport): void {
  const queue = queues.get(transport);
  if (!queue || queue.infos.size > 0) return;
  queues.delete(transport);
  queue.putBack();
}
