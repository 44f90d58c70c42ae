import { describeValue, warn } from '@log-message/base/internal';
import type { ScopeOptions } from '../options.js';
import type { Releaser } from '../release/releaser.js';
import type { ScopeTree } from './scope-tree.js';
import type { Scope, Served } from './scope.js';

export interface RunOptions extends ScopeOptions<never> {
  /** Whether a throw is a failure. By default each is. */
  readonly failsBy?: (error: unknown) => boolean;
  /** The error behind a result, if it is known. */
  readonly errorOf?: () => unknown;
  readonly served?: Served;
}

/** Calls `fn` in a scope that ends when it, or its promise, does. */
export function runScope<Result>(
  scopes: ScopeTree,
  releaser: Releaser,
  fn: () => Result,
  defaults: object | undefined,
  options: RunOptions,
): Result {
  const { failed, signal, failsBy, errorOf, served, detached = false } = options;
  const run = (scope: Scope): Result => {
    releaser.begin(scope);
    const abort = (): void => {
      releaser.fail(scope, 'aborted', signal!.reason);
      releaser.summarize(scope);
    };
    if (signal?.aborted) releaser.fail(scope, 'aborted', signal.reason);
    else signal?.addEventListener('abort', abort);
    const end = (): void => {
      signal?.removeEventListener('abort', abort);
      releaser.end(scope);
    };

    const succeed = <Value>(value: Value): Value => {
      if (failed) {
        const fails = orElse(() => failed(value as never), true);
        const error = errorOf?.();
        if (fails) releaser.fail(scope, error === undefined ? 'failed' : 'thrown', error);
        if (scope.released || scope.sampled || scope.trace) scope.outcome.noteStatus(statusOf(value));
      }
      end();
      return value;
    };
    const fail = (error: unknown): never => {
      if (failsBy?.(error) ?? true) releaser.fail(scope, 'thrown', error);
      end();
      throw error;
    };

    let result: Result;
    let pending: boolean;
    try {
      result = fn();
      pending = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
    } catch (error) {
      return fail(error);
    }
    return pending ? (Promise.resolve(result).then(succeed, fail) as Result) : succeed(result);
  };
  return served ? scopes.enterServed(defaults, served, run) : scopes.enter(defaults, detached, run);
}

/** The HTTP status of a result, a response or an error. */
export function statusOf(value: unknown): number | undefined {
  const { statusCode, status } = (value ?? {}) as { statusCode?: unknown; status?: unknown };
  return [statusCode, status].find((each) => typeof each === 'number');
}

/** A mistake in a logging option must not fail the work. */
export function orElse<Value>(option: () => Value, fallback: Value): Value {
  try {
    return option();
  } catch (error) {
    warn('LOG_HOOK_FAILED', 'An option of a scope failed: {cause}', { cause: describeValue(error) });
    return fallback;
  }
}
