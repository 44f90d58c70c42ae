import { LogMessageError } from '@log-message/base/internal';
import type { Fields, Item } from '@log-message/item';
import type { Exchange } from './http/enter-request.js';
import type { ForeignLine, HeldLogger, Way } from './messages/foreign.js';
import type { RunOptions } from './scopes/run-scope.js';
import type { Masks } from './settings.js';
import type { FailureLink, Sharing } from './traces/sharing.js';

/** Rises when a member of `Adapter` goes or changes its meaning. */
export const ADAPTER_VERSION = 1;
/** Registered, so that an adapter from another copy of the package finds it too. */
export const ADAPTER = Symbol.for('log-message.adapter');

/** All that the code for a logger, a framework or a test runner may use of a `LogStack`. */
export interface Adapter {
  readonly version: number;
  readonly masks: Masks;
  /** What is held of one value in another logger's call, in characters. */
  readonly room: number;
  /** Lines of this rank and above go out at once, unless their logger decides. */
  readonly outFrom: number;

  /** Calls `fn` in a scope that ends when it, or its promise, does. */
  run<Result>(fn: () => Result, defaults: object | undefined, options: RunOptions): Result;
  /** Calls `fn` in a scope that ends with the response. `fn` gets a function that releases it for an error. */
  enterRequest<Result>(exchange: Exchange, fn: (fail: (error: unknown) => void) => Result): Result;
  /** The stack whose scope has taken over the running request from one of this stack that stood in. */
  successor(): Adapter | undefined;
  /** Whether the running work began in a scope. */
  inScope(): boolean;
  /** The defaults for a line that is logged now, not masked and not to be changed. */
  fields(level: string, message: string): Readonly<Fields>;
  /** The same, but undefined outside any scope. */
  scopeFields(level: string, message: string): Readonly<Fields> | undefined;

  record(line: ForeignLine, way: Way): void;
  /** Whether the stack's target is running, so that what a logger gets now is the stack's own output. */
  isSending(): boolean;
  /** Writes the stack's own records through a logger; through a `lastResort` only if there is no other. Returns its undo. */
  attach(logger: HeldLogger, lastResort?: boolean): () => void;
  /** Shows each message as it is logged, whatever becomes of it. Returns its undo. */
  watch(listener: (item: Item) => void): () => void;
  /** Has scopes that succeed linger, and those that fail announce their trace, until the result is closed. */
  share(link: FailureLink): Sharing;
  /** The headers to add to an outgoing call. `own` is the `traceparent` that it has already, if any. */
  traceHeaders(own: unknown): Record<string, string>;
  /** Lowers the bound on the messages that are held outside any scope. */
  holdOutsideScopes(maxItems: number): void;
}

/** `user` is the function that needs it, for the error. */
export function adapterOf(log: object, user: string): Adapter {
  const adapter = (log as { [ADAPTER]?: Adapter } | undefined)?.[ADAPTER];
  if (adapter?.version === ADAPTER_VERSION) return adapter;
  if (typeof (log as { scope?: unknown } | undefined)?.scope !== 'function')
    throw new LogMessageError('ERR_LOG_OPTION', '{adapter} needs a LogStack', { adapter: user });
  throw new LogMessageError(
    'ERR_LOG_VERSION',
    '{adapter} and this LogStack come from different versions of log-message; install the same version of each package',
    { adapter: user },
  );
}
