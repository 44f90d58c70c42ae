import type { Adapter } from '@log-message/stack/internal';

/** Calls `fn` as a story of its own, which takes nothing from a request in which its worker or timer was made. */
export function runJob<Result>(
  adapter: Adapter,
  job: string,
  fn: () => Result,
  failsBy?: (error: unknown) => boolean,
): Result {
  return adapter.run(fn, { requestId: crypto.randomUUID(), job }, { outermost: true, failsBy });
}
