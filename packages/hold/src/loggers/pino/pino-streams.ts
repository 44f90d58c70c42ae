import { describeValue, warn, warnOnce } from '@log-message/base/internal';
import { swap, whileSwapped } from '../../patching/swap.js';
import { hasEnded } from '../has-ended.js';

const INFO = 30;
/** Set on a transport whose worker thread routes lines by their level. */
const ROUTES_BY_LEVEL = Symbol.for('pino.transport.usesMultistream');
const SAYS_IF_IT_ROUTES = /^(?:10\.(?:[4-9]|\d\d)|1[1-9]|[2-9]\d)\./;

/** What we use of where pino writes: a destination, a multistream or a transport. */
export interface PinoStream {
  minLevel?: number;
  readonly streams?: readonly { level: number; readonly stream: PinoStream }[];
  readonly worker?: unknown;
  readonly [ROUTES_BY_LEVEL]?: boolean;
  readonly sync?: boolean;
  flushSync?(): void;
}

/** The lowest level that any destination takes. OpenTelemetry puts a multistream around the user's own. */
export function lowestLevel({ streams }: PinoStream): number {
  if (!Array.isArray(streams)) return -Infinity;
  return Math.min(...streams.map((each) => Math.max(each.level, lowestLevel(each.stream))));
}

export function isOpen(stream: PinoStream): boolean {
  return destinationsOf(stream).some((each) => !hasEnded(each));
}

/** Calls `write` while the general destinations take this level. One that is kept for errors stays that way. */
export function openedTo<Result>(stream: PinoStream, level: number, write: () => Result): Result {
  if (!Array.isArray(stream.streams)) return write();
  const general = Math.max(INFO, stream.minLevel ?? 0);
  const open = stream.streams.filter((each) => isOpen(each.stream));
  // With `dedupe`, only the highest level takes a line, so the destination whose own level is nearest gets that.
  const streams =
    level >= general
      ? open
      : open
          .filter((each) => each.level <= general)
          .map((each) => ({ ...each, level: level - Math.abs(each.level - level) / 1000 }))
          .sort((a, b) => a.level - b.level);
  const inner = streams.reduce((next: () => Result, each) => () => openedTo(each.stream, level, next), write);
  return whileSwapped(stream, { streams, minLevel: Math.min(level, general) }, inner);
}

/** Whether lines go to a worker thread that drops them by their level, where we can't reach. */
export function routesOutOfReach(stream: PinoStream, version = ''): boolean {
  if (Array.isArray(stream.streams))
    return stream.streams.some((each) => routesOutOfReach(each.stream, version));
  if (stream.worker && !SAYS_IF_IT_ROUTES.test(version)) {
    warnOnce(
      'LOG_FILTERED',
      'If the transport of pino {version} has several targets, released lines reach only those whose level is debug',
      { version },
    );
  }
  return stream[ROUTES_BY_LEVEL] === true;
}

function destinationsOf(stream: PinoStream): PinoStream[] {
  return Array.isArray(stream.streams)
    ? stream.streams.flatMap((each) => destinationsOf(each.stream))
    : [stream];
}

/**
 * Makes writes synchronous until the result is called, which flushes. A flush alone is not enough: pino's default
 * destination hands the first line to the thread pool, which writes it late or never when the process ends.
 */
export function writeAtOnce(stream: PinoStream): () => void {
  const undos = destinationsOf(stream)
    .filter((each) => each.sync === false && !each.worker)
    .map((each) => swap(each, { sync: true }));
  return () => {
    for (const undo of undos.reverse()) undo();
    try {
      for (const each of destinationsOf(stream)) if (!hasEnded(each)) each.flushSync?.();
    } catch (error) {
      warn('LOG_TARGET_FAILED', 'The target rejected a message: {cause}', { cause: describeValue(error) });
    }
  };
}
