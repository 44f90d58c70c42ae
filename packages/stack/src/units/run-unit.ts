import type { ScopeOptions } from '../options.js';
import { orElse } from '../scopes/hooks.js';
import type { Unit } from './unit.js';

/** How the result of a unit's work is judged. */
export interface Judging extends Omit<ScopeOptions<never>, 'detached'> {
  /** Whether a throw is a failure. By default each is. */
  readonly failsBy?: (error: unknown) => boolean;
  /** The error behind a result, if it is known. */
  readonly errorOf?: () => unknown;
}

/** Calls `fn` in the unit, which ends when it, or its promise, does. */
export function runUnit<Result>(unit: Unit, fn: () => Result, judging: Judging): Result {
  const { failed, signal, failsBy, errorOf } = judging;
  const abort = (): void => {
    unit.fail('aborted', signal!.reason);
    unit.summarize();
  };
  const end = (): void => {
    signal?.removeEventListener('abort', abort);
    unit.end();
  };
  const succeed = <Value>(value: Value): Value => {
    if (failed) {
      const fails = orElse(() => failed(value as never), true);
      const error = errorOf?.();
      if (fails) unit.fail(error === undefined ? 'failed' : 'thrown', error);
      unit.noteStatus(statusOf(value));
    }
    end();
    return value;
  };
  const fail = (error: unknown): never => {
    if (failsBy?.(error) ?? true) unit.fail('thrown', error);
    end();
    throw error;
  };

  return unit.run(() => {
    if (signal?.aborted) unit.fail('aborted', signal.reason);
    else signal?.addEventListener('abort', abort);
    let result: Result;
    let pending: boolean;
    try {
      result = fn();
      pending = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
    } catch (error) {
      return fail(error);
    }
    return pending ? (Promise.resolve(result).then(succeed, fail) as Result) : succeed(result);
  });
}

/** The status of a result or an error. */
export function statusOf(value: unknown): number | undefined {
  const { statusCode, status } = (value ?? {}) as { statusCode?: unknown; status?: unknown };
  return [statusCode, status].find((each) => typeof each === 'number');
}
