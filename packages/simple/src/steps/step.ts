import { checkOption, FUNCTION, phrase, TEXT } from '@log-message/base/internal';
import type { Item } from '@log-message/core';
import { storeCall } from '@log-message/core/internal';
import { outputOption } from '../output.js';
import { printItem } from '../print.js';
import { scriptStore } from '../script-store.js';
import { closeGroup, openGroup } from './groups.js';
import { runInStep, runningStep, Step, STEP_TAG } from './running-step.js';

/** Times a part of the script, and passes on its result or error. In the dump, a step that succeeded is one line. */
export function step<Result>(name: string, fn: () => Result): Result {
  checkOption('name', name, TEXT);
  checkOption('fn', fn, FUNCTION);
  const current = new Step(name, runningStep());
  const startedAt = performance.now();

  const end = (state: 'succeeded' | 'failed', error?: unknown): void => {
    // First, so that the last line belongs to the step around this one.
    current.end(state);
    const values = {
      step: current.path,
      time: duration(performance.now() - startedAt),
      count: current.messages,
    };
    const item =
      state === 'failed'
        ? record('error', phrase('{step}: failed after {time}', values), error)
        : record('msg', endText(current, values));
    closeGroup(current);
    if (outputOption('verbose')) printItem(state === 'failed' ? 'error' : 'msg', item);
  };
  const succeed = <Value>(value: Value): Value => {
    end('succeeded');
    return value;
  };
  const fail = (error: unknown): never => {
    end('failed', error);
    throw error;
  };

  return runInStep(
    current,
    (listener) => scriptStore().subscribe(listener),
    () => {
      const item = record('msg', phrase('{step}: started', { step: current.path }));
      if (outputOption('verbose') && !openGroup(current)) printItem('msg', item);
      let result: Result;
      try {
        result = fn();
      } catch (error) {
        return fail(error);
      }
      if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return succeed(result);
      // A new promise, so that a rejection which nobody awaits is still unhandled. It gets the extras of the first,
      // such as the `child` of a promisified `exec`.
      const settled = Promise.resolve(result).then(succeed, fail);
      const extras = result instanceof Promise ? Object.fromEntries(Object.entries(result)) : {};
      return Object.assign(settled, extras) as Result;
    },
  );
}

function endText({ errors, messages }: Step, values: Record<string, unknown>): string {
  if (errors === 1) return phrase('{step}: ended with 1 error after {time}', values);
  if (errors > 1) return phrase('{step}: ended with {errors} errors after {time}', { ...values, errors });
  return messages === 1
    ? phrase('{step}: done in {time}, 1 message', values)
    : phrase('{step}: done in {time}, {count} messages', values);
}

function record(level: string, message: string, error?: unknown): Item {
  return storeCall(
    scriptStore(),
    { message, tag: STEP_TAG, level, error, extra: [false], caller: step },
    true,
  );
}

function duration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (ms < 60_000) return `${(ms / 1000).toFixed(1)} s`;
  return `${Math.floor(ms / 60_000)} min ${Math.floor((ms % 60_000) / 1000)} s`;
}
