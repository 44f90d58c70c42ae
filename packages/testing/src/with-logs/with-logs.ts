import { LogMessageError } from '@log-message/base/internal';
import { MessageStore } from '@log-message/core';
import type { LogStack } from '@log-message/stack';
import { watch } from '../watch.js';
import { copyWithReport } from './add-report.js';
import { followJest, followNode, followVitest, listenToJest } from './runners.js';
import { TestRun } from './test-run.js';

// `Test` has no constraint, as any would keep TypeScript from giving the function its runner's parameter types.
/** Wraps a test, so that if it fails it shows the lines that it logged: by default, those of the shared stack. */
export function withLogs<Test>(
  testFunction: Test,
  source: MessageStore | LogStack = new MessageStore({ private: false }),
): Test {
  // Once wrapped, a generator would never be run, and so would always pass.
  if (typeof testFunction !== 'function' || /Generator/.test(Object.prototype.toString.call(testFunction)))
    throw new LogMessageError('ERR_LOG_OPTION', 'withLogs needs a test function that is not a generator');
  // Refuses a wrong source now, where no `test.fails` can take that for the test's failure.
  watch(source, 'withLogs', () => {})();
  listenToJest();
  const test = testFunction as (...args: unknown[]) => unknown;

  function wrapped(this: unknown, ...args: unknown[]): unknown {
    const run = new TestRun(source);
    const call = (given: unknown[]): unknown => run.enter(() => test.apply(this, given));
    const isFollowed = followNode(run, args) || followVitest(run, args) || followJest(run, wrapped);
    return isFollowed ? call(args) : followOutcome(run, call, args);
  }

  // Jest and node:test pass `done` by the length, and Vitest finds the fixtures in the text.
  return Object.defineProperties(wrapped, {
    name: { value: testFunction.name },
    length: { value: testFunction.length },
    toString: { value: () => testFunction.toString() },
  }) as Test;
}

/** With no word from the runner, a test fails by what it throws, rejects with or gives to `done`. */
function followOutcome(run: TestRun, call: (args: unknown[]) => unknown, args: unknown[]): unknown {
  const failed = (thrown: unknown): unknown => {
    run.end();
    return copyWithReport(thrown, run.report());
  };
  const passed = (value: unknown): unknown => {
    run.end();
    return value;
  };
  const done = args.at(-1);
  try {
    if (typeof done === 'function' && done.name === 'done') {
      const finish = (error?: unknown): unknown => done(error ? failed(error) : passed(error));
      return call([...args.slice(0, -1), Object.assign(finish, done)]);
    }
    const result = call(args);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return passed(result);
    return Promise.resolve(result).then(passed, (thrown: unknown) => Promise.reject(failed(thrown)));
  } catch (thrown) {
    throw failed(thrown);
  }
}
