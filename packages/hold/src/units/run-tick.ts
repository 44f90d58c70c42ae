import type { Adapter } from '@log-message/stack/internal';
import { runJob } from './run-job.js';

/** `runJob`, for a scheduler that may ignore the result. Only a promise is waited for, as `then` would start a lazy query. */
export function runTick(adapter: Adapter, schedule: string, tick: () => unknown): unknown {
  let result: unknown;
  const promise = runJob(adapter, schedule, () => {
    result = tick();
    return result instanceof Promise ? result : undefined;
  });
  return promise ?? result;
}
