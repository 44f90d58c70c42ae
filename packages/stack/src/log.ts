import { describeValue } from '@log-message/base/internal';
import { readCall } from '@log-message/core/internal';
import { levelRank } from '@log-message/item';
import { captureFrames } from '@log-message/item/internal';
import { NO_DEFAULTS, type Defaults } from './lines/defaults.js';
import { OwnLine } from './lines/own-line.js';
import { stackOf, type Stack } from './units/stack.js';

type Method = 'log' | 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';

/** The logging methods of a `LogStack` or of a child. They work unbound, and never throw. */
export class Log {
  readonly #stack: Stack;
  #fields: Defaults | undefined;

  /** @internal */
  constructor(stack: Stack, fields?: Defaults) {
    this.#stack = stack;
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
    return new Log(this.#stack, (this.#fields?.over(undefined) ?? NO_DEFAULTS).with(fields));
  }

  #record(method: Method, level: string, first: unknown, second: unknown, more: unknown[]): void {
    const origin = this.#stack.entered();
    const stack = stackOf(origin);
    const { sender, settings } = stack;
    stack.prepare(origin);
    const defaults = origin.lineDefaults();
    if (this.#fields) this.#fields = this.#fields.over(defaults);
    const { message, fields } = readCall(first, second, more);
    const line = new OwnLine(level, message, fields, this.#fields ?? defaults, this.#stack.settings.atCall);
    // A bound function has no frame of its own, so the trace starts from the one behind it.
    if (settings.traceDepth > 0)
      line.frames = captureFrames(settings.traceDepth, (Object.getPrototypeOf(this) as Log)[method]);
    sender.noteContext(line);
    const rank = levelRank(level);
    stack.record(origin, line, rank, rank >= settings.passRank, line.kept?.err);
  }
}
