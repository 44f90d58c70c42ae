import type { Info } from './winston-info.js';
import type { Winston } from './winston-logger.js';

const results = new WeakMap<Info, Info | false>();
const watched = new WeakSet<Winston>();

/** Gives what to write to a logger, for it to pass on this result of its format without running that again. */
export function alreadyFormatted(info: Info, result: Info | false): Info {
  // A new object, as the program may log the same one again while this waits its turn.
  const carrier = { ...info };
  results.set(carrier, result);
  return carrier;
}

/** Has the logger know what `alreadyFormatted` gives. It stays after an undo, for records that are held or queued. */
export function formatOnce(logger: Winston): void {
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
