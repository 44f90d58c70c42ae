import type { Holder } from '../holder.js';
import { LEVEL, type Info } from './winston-info.js';
import type { Winston, Write } from './winston-logger.js';

type Take = (write: Write, info: Info, level: string, rest: unknown[]) => boolean;

const results = new WeakMap<Info, Info | false>();
const watched = new WeakSet<Winston>();

/** Every call of a logger and its children comes through `write`, whatever its level. */
export function replaceWrite(holder: Holder, root: Winston, take: Take): void {
  formatOnce(root);
  holder.replace<Write>(root, 'write', (original) => {
    // Looked up each time, as OpenTelemetry may be set up later.
    const inherited = (): Write => (Object.getPrototypeOf(root) as Winston).write;
    const wasInherited = original === inherited();
    return (info, ...rest) => {
      const write = wasInherited ? inherited() : original;
      if (!holder.active || root.silent) return write.call(root, info, ...rest);
      return take(write, info, String(info?.[LEVEL] ?? info?.level), rest);
    };
  });
}

/** Gives what to write to a logger, for it to pass on this result of its format without running that again. */
export function alreadyFormatted(info: Info, result: Info | false): Info {
  // A new object, as the program may log the same one again while this waits its turn.
  const carrier = { ...info };
  results.set(carrier, result);
  return carrier;
}

/** Has the logger know what `alreadyFormatted` gives. It stays after an undo, for records that are held or queued. */
function formatOnce(logger: Winston): void {
  if (watched.has(logger)) return;
  watched.add(logger);
  const { _transform } = logger;
  const value: Winston['_transform'] = (info, ...rest) => {
    const result = results.get(info);
    const overlay = result !== undefined && {
      __proto__: logger,
      format: { transform: () => result },
      push: (record: unknown) => logger.push(record),
    };
    _transform.call(overlay || logger, info, ...rest);
  };
  Object.defineProperty(logger, '_transform', { value, writable: true, configurable: true });
}
