import type { Fields } from '@log-message/item';
import { copyInfo, type Info } from './winston-info.js';
import type { Format } from './winston-logger.js';

const wrapped = new WeakSet<Format>();
/** The fields that a scope gave to the record that is being written. */
let added: Readonly<Fields> | undefined;

/** Calls `write`, during which a format that fills in one of these fields itself, as with `??=`, has its way. */
export function withAddedFields<Result>(
  formats: readonly (Format | undefined)[],
  fields: Readonly<Fields>,
  write: () => Result,
): Result {
  for (const format of formats) if (format && !wrapped.has(format)) wrap(format);
  const outer = added;
  added = fields;
  try {
    return write();
  } finally {
    added = outer;
  }
}

/**
 * A format that asks for a field by name may mean to fill it in, or to print it. So it is told that there is none,
 * and if it then sets none, it runs again and is told the truth from then on. One that lists the fields sees them all.
 */
function wrap(format: Format): void {
  wrapped.add(format);
  const { transform } = format;
  const printed = new Set<string>();
  function value(this: Format, info: Info, options?: unknown): Info | false {
    const hidden = new Set(
      Object.keys(added ?? {}).filter((key) => !printed.has(key) && info?.[key] === added![key]),
    );
    if (hidden.size === 0) return transform.call(this, info, options);
    const asked = new Set<string>();
    const copy = copyInfo(info);
    const watched = new Proxy(copy, {
      get: (_, key) => (hidden.has(key as string) ? void asked.add(key as string) : copy[key]),
      has: (_, key) => !hidden.has(key as string) && key in copy,
      set(_, key, given) {
        const wasHidden = hidden.delete(key as string);
        asked.delete(key as string);
        return (wasHidden && given === undefined) || Reflect.set(copy, key, given);
      },
      ownKeys: () => (hidden.clear(), Reflect.ownKeys(copy)),
    });
    let result: Info | false = false;
    try {
      result = transform.call(this, watched, options);
    } catch (error) {
      if (asked.size === 0) throw error;
    }
    if (asked.size === 0) return result === watched ? copy : result;
    for (const key of asked) printed.add(key);
    return value.call(this, info, options);
  }
  Reflect.defineProperty(format, 'transform', { value, writable: true, configurable: true });
}
