import type { WinstonLogger } from '@log-message/targets';
import type { Info } from './winston-info.js';

export interface Format {
  readonly options?: unknown;
  transform(info: Info, options?: unknown): Info | false;
}

export interface Transport {
  readonly level?: string;
  readonly silent?: boolean;
  readonly format?: Format;
  readonly parent?: { readonly level: string } | null;
  /** One in winston 2's style has no `log`, and wraps the `transport` that has. */
  log?(info: Info, done: () => void): unknown;
  readonly transport?: { log(level: unknown, message: unknown, meta: Info, done: () => void): unknown };
  write(info: Info): boolean;
  _write(info: Info, encoding: unknown, done: () => void): unknown;
  _writev?: unknown;
}

/** `__original` is where OpenTelemetry keeps a method that it has wrapped. */
export type Write = ((this: object, info: Info, ...rest: unknown[]) => boolean) & { __original?: Write };

/** What we use of winston beyond its logging methods. */
export interface Winston extends WinstonLogger {
  level: string;
  format: Format;
  readonly silent?: boolean;
  readonly transports: readonly Transport[];
  write: Write;
  listenerCount(event: string): number;
  push(info: unknown): boolean;
  _transform(info: Info, ...rest: unknown[]): void;
}

/** A child hands its records to the logger that it was made from. */
export function rootOf(logger: object): Winston {
  const isChild = Object.getOwnPropertyDescriptor(logger, 'write')?.writable === false;
  return isChild ? rootOf(Object.getPrototypeOf(logger) as object) : (logger as Winston);
}

const sinks = new WeakMap<object, object>();

/** Lets what wraps `write` add the trace of this moment to a record, which is written nowhere. */
export function stampTrace(logger: Winston, write: Write, info: Info): void {
  if (!write.__original) return;
  if (!sinks.has(logger)) {
    // winston has a copy of Node's streams, whose `write` works only on that copy's objects.
    let base: object = logger;
    while (!Object.hasOwn(base, '_write')) base = Object.getPrototypeOf(base) as object;
    const Transform = base.constructor as new (options: object) => object;
    const swallow = (_info: unknown, _encoding: unknown, done: () => void): void => done();
    sinks.set(logger, new Transform({ objectMode: true, write: swallow }));
  }
  write.call(sinks.get(logger)!, info);
}

/** `write` without what would add the trace of a later moment. */
export function unstamped(write: Write): Write {
  return write.__original ? unstamped(write.__original) : write;
}
