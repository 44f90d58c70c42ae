import {
  ANY,
  checkOptions,
  describeValue,
  optionError,
  processState,
  warn,
  warnOnRejection,
} from '@log-message/base/internal';
import type { Locales } from '@log-message/i18n';
import type { Fields, Frame, Target, TargetFunction } from '@log-message/item';
import { formatFrame, formatLocation, toTargetFunction, type Caller } from '@log-message/item/internal';
import { asReporter } from '@log-message/targets/internal';
import type { Message } from './message.js';
import { MODES, toMode, type Mode } from './modes.js';
import { DEFAULT_LEVELS, expandReasons, toReason, type Reason } from './reasons.js';

export type FormatReason = 'LOWERCASE' | 'UPPERCASE' | 'UCFIRST' | 'IGNORE' | ((reason: Reason) => string);

export interface DispatcherOptions {
  /** Which reasons it takes, as for `expandReasons`. Default: those of its mode. */
  accept?: string | readonly string[];
  /** Default `NORMAL`. */
  mode?: Mode | 0 | 1 | 2 | 3;
  /** Default: the locale in force at each report. */
  locale?: Locales;
  /** How the reason starts the text. Default `LOWERCASE`. */
  formatReason?: FormatReason;
  /** Levels by range of reasons, such as `{ 'ALERT-': 'error' }`. Later ranges win. */
  toLevel?: Readonly<Record<string, string>>;
}

/** One call of a reason's function. */
export interface Occurrence {
  readonly reason: Reason;
  readonly message: Message | string;
  readonly cause: unknown;
  readonly fields: Fields;
  readonly time: number;
  readonly caller: Caller;
  readonly frames: () => readonly Frame[];
}

const REASON_FORMATS = new Map<unknown, (reason: Reason) => string>([
  ['LOWERCASE', (reason) => reason.toLowerCase()],
  ['UPPERCASE', (reason) => reason],
  ['UCFIRST', (reason) => reason[0] + reason.slice(1).toLowerCase()],
  ['IGNORE', () => ''],
]);

let shared: Map<string, Dispatcher> | undefined;

export function dispatchersByName(): Map<string, Dispatcher> {
  return (shared ??= processState('dispatchers', () => new Map<string, Dispatcher>()));
}

/** Sends the reports that it accepts to one target, in one language. */
export class Dispatcher {
  readonly name: string;
  readonly mode: Mode;
  readonly #target: Target;
  readonly #send: TargetFunction;
  readonly #locale: Locales | undefined;
  readonly #formatReason: (reason: Reason) => string;
  readonly #levels: Record<Reason, string> = { ...DEFAULT_LEVELS };
  readonly #accepts: ReadonlySet<Reason>;
  readonly #shows: { readonly location: readonly Reason[]; readonly stack: readonly Reason[] };
  #state: 'enabled' | 'disabled' | 'closed' = 'enabled';
  #sending = false;

  /** @internal */
  constructor(name: string, target: Target, options: DispatcherOptions) {
    checkOptions(options, { accept: ANY, mode: ANY, locale: ANY, formatReason: ANY, toLevel: ANY });
    const { formatReason = 'LOWERCASE', toLevel = {} } = options;
    const format =
      typeof formatReason === 'function'
        ? formatReason
        : REASON_FORMATS.get(String(formatReason).toUpperCase());
    if (!format) {
      throw optionError('formatReason', `${[...REASON_FORMATS.keys()].join(' | ')} | function`);
    }
    this.name = name;
    this.mode = toMode(options.mode ?? 'NORMAL');
    this.#target = target;
    this.#send = toTargetFunction(target);
    this.#locale = options.locale;
    this.#formatReason = format;
    const { accept, location, stack } = MODES[this.mode];
    this.#accepts = new Set(expandReasons(options.accept ?? accept));
    this.#shows = { location: expandReasons(location), stack: expandReasons(stack) };
    for (const [range, level] of Object.entries(toLevel))
      for (const reason of expandReasons(range)) this.#levels[reason] = String(level);
  }

  /** The target as it was given. */
  get target(): Target {
    return this.#target;
  }

  /** True after `disable()` until `enable()`, and for good after `close()`. */
  get disabled(): boolean {
    return this.#state !== 'enabled';
  }

  /** The reasons that it takes while it is enabled. */
  needs(): Reason[];
  /** Whether a report of this reason would be sent now. */
  needs(reason: Reason | Lowercase<Reason>): boolean;
  needs(reason?: Reason | Lowercase<Reason>): boolean | Reason[] {
    return reason === undefined ? [...this.#accepts] : this.takes(toReason(reason));
  }

  /** The level that its target gets for a reason. */
  reasonToLevel(reason: Reason | Lowercase<Reason>): string {
    return this.#levels[toReason(reason)];
  }

  disable(): void {
    if (this.#state === 'enabled') this.#state = 'disabled';
  }

  enable(): void {
    if (this.#state === 'disabled') this.#state = 'enabled';
  }

  /** Removes it for good. Its target is left open. */
  close(): void {
    this.#state = 'closed';
    if (dispatchersByName().get(this.name) === this) dispatchersByName().delete(this.name);
  }

  /** @internal */
  takes(reason: Reason): boolean {
    return this.#state === 'enabled' && this.#accepts.has(reason);
  }

  /** Never throws. What its own target reports is not sent back to it. @internal */
  dispatch(occurrence: Occurrence): void {
    if (this.#sending || !this.takes(occurrence.reason)) return;
    this.#sending = true;
    try {
      const { reason, time, caller } = occurrence;
      const [text, fields] = [this.#text(occurrence), { ...occurrence.fields }];
      const result = asReporter({ caller, text, fields }, this.#target, () =>
        this.#send(this.#levels[reason], text, fields, time),
      );
      warnOnRejection(result, 'LOG_TARGET_FAILED', 'The target rejected a message: {cause}');
    } catch (error) {
      warn('LOG_TARGET_FAILED', 'The dispatcher "{name}" failed: {cause}', {
        name: this.name,
        cause: describeValue(error),
      });
    } finally {
      this.#sending = false;
    }
  }

  #text({ reason, message, cause, frames }: Occurrence): string {
    const label = this.#formatReason(reason);
    const text = `${label ? `${label}: ` : ''}${withCause(typeof message === 'string' ? message : message.toString(this.#locale), cause)}`;
    if (this.#shows.stack.includes(reason)) return [text, ...frames().map(formatFrame)].join('\n');
    const frame = this.#shows.location.includes(reason) ? frames()[0] : undefined;
    return frame ? `${text}\n    at ${formatLocation(frame)}` : text;
  }
}

export function withCause(text: string, cause: unknown): string {
  return cause === undefined ? text : `${text}; ${describeValue(cause)}`;
}

/** Those that were added and are not closed, oldest first. */
export function dispatchers(): Dispatcher[] {
  return [...dispatchersByName().values()];
}

export function getDispatcher(name: string): Dispatcher | undefined {
  return dispatchersByName().get(name);
}

/** Starts sending reports to a target, in place of any dispatcher of the same name. `close()` undoes it. */
export function addDispatcher(name: string, target: Target, options: DispatcherOptions = {}): Dispatcher {
  const dispatcher = new Dispatcher(name, target, options);
  dispatchersByName().get(name)?.close();
  dispatchersByName().set(name, dispatcher);
  return dispatcher;
}
