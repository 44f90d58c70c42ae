import { describeValue } from '@log-message/base/internal';
import { readCall } from '@log-message/core/internal';
import { NO_DEFAULTS, type Defaults } from './defaults.js';
import type { Recorder } from './recorder.js';

type Method = 'log' | 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';

/** The logging methods of a `LogStack` or of a child. They work unbound, and never throw. */
export class Log {
  readonly #recorder: Recorder;
  #fields: Defaults | undefined;

  /** @internal */
  constructor(recorder: Recorder, fields?: Defaults) {
    this.#recorder = recorder;
    this.#fields = fields;
    this.log = this.log.bind(this);
    this.trace = this.trace.bind(this);
    this.debug = this.debug.bind(this);
    this.info = this.info.bind(this);
    this.warn = this.warn.bind(this);
    this.error = this.error.bind(this);
    this.fatal = this.fatal.bind(this);
    this.child = this.child.bind(this);
  }

  /** Holds a text or an error, with its fields and time. Other arguments go into the field `args`. */
  log(level: string, message: unknown, fields?: unknown, ...args: unknown[]): void {
    this.#record('log', typeof level === 'string' ? level : describeValue(level), message, fields, args);
  }

  trace(message: unknown, fields?: unknown, ...args: unknown[]): void {
    this.#record('trace', 'trace', message, fields, args);
  }

  debug(message: unknown, fields?: unknown, ...args: unknown[]): void {
    this.#record('debug', 'debug', message, fields, args);
  }

  info(message: unknown, fields?: unknown, ...args: unknown[]): void {
    this.#record('info', 'info', message, fields, args);
  }

  warn(message: unknown, fields?: unknown, ...args: unknown[]): void {
    this.#record('warn', 'warn', message, fields, args);
  }

  error(message: unknown, fields?: unknown, ...args: unknown[]): void {
    this.#record('error', 'error', message, fields, args);
  }

  fatal(message: unknown, fields?: unknown, ...args: unknown[]): void {
    this.#record('fatal', 'fatal', message, fields, args);
  }

  /** Logs to the same stack and scopes, with more fields. They act as defaults, stronger than a scope's. */
  child(fields: object): Log {
    return new Log(this.#recorder, (this.#fields?.over(undefined) ?? NO_DEFAULTS).with(fields));
  }

  #record(method: Method, level: string, first: unknown, second: unknown, more: unknown[]): void {
    const recorder = this.#recorder;
    const scope = recorder.start();
    const defaults = scope.lineDefaults;
    if (this.#fields) this.#fields = this.#fields.over(defaults);
    // A bound function has no frame of its own, so the trace starts from the one behind it.
    const caller = recorder.traces ? (Object.getPrototypeOf(this) as Log)[method] : undefined;
    recorder.record(scope, level, readCall(first, second, more), this.#fields ?? defaults, caller);
  }
}
