import { addReport, type Failure } from './add-report.js';
import type { TestRun } from './test-run.js';

// Only the runner knows of a timeout, a soft assertion or an error thrown in a callback. Each function here
// has its runner end the run and show the report, and says whether it could.

interface VitestTask {
  readonly type?: string;
  readonly concurrent?: boolean;
  readonly suite?: VitestTask;
  readonly context?: VitestContext;
  readonly result?: { readonly errors?: Failure[] };
}

interface VitestContext {
  readonly task: VitestTask;
  onTestFailed(listener: () => void): void;
  onTestFinished(listener: () => void): void;
}

export function followVitest(run: TestRun, args: readonly unknown[]): boolean {
  const context =
    args.find((arg) => has<VitestContext>(arg, 'onTestFailed', 'onTestFinished')) ?? loneVitestTest();
  if (!context) return false;
  // A retry keeps the errors of the tries before it.
  const earlier = context.task.result?.errors?.length ?? 0;
  context.onTestFinished(() => run.end());
  context.onTestFailed(() => {
    const failure = context.task.result?.errors?.[earlier];
    const report = run.report();
    if (failure && report) addReport(failure, report);
  });
  return true;
}

/** `each` passes no context, and the worker's current test is ours only if no other can be running. */
function loneVitestTest(): VitestContext | undefined {
  const test = (globalThis as { __vitest_worker__?: { current?: VitestTask } }).__vitest_worker__?.current;
  for (let task = test; task; task = task.suite) if (task.concurrent) return undefined;
  return test?.type === 'test' ? test.context : undefined;
}

interface NodeContext {
  readonly passed?: boolean;
  after(listener: () => void): void;
  diagnostic(text: string): void;
}

export function followNode(run: TestRun, [context]: readonly unknown[]): boolean {
  if (!has<NodeContext>(context, 'after', 'diagnostic') || context.passed === undefined) return false;
  context.after(() => {
    run.end();
    const report = context.passed ? '' : run.report();
    if (report) for (const line of report.split('\n')) context.diagnostic(line);
  });
  return true;
}

interface JestTest {
  readonly fn: unknown;
  readonly errors: unknown[];
}

const jestTests = new Map<JestTest, TestRun[]>();

function onJestEvent({ name, test }: { name: string; test: JestTest }): void {
  if (name === 'test_fn_start') jestTests.set(test, []);
  if (name !== 'test_done') return;
  for (const run of jestTests.get(test) ?? []) {
    run.end();
    const report = test.errors.length > 0 ? run.report() : '';
    if (report) test.errors.push(Object.assign(new Error(report), { stack: report }));
  }
  jestTests.delete(test);
}

/** Jest passes a test no context, so its events must be heard from before the test starts. */
export function listenToJest(): void {
  const handlers: unknown = Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'));
  if (Array.isArray(handlers) && !handlers.includes(onJestEvent)) handlers.push(onJestEvent);
}

export function followJest(run: TestRun, testFunction: unknown): boolean {
  const running = [...jestTests.keys()];
  const [test, other] = running.length === 1 ? running : running.filter(({ fn }) => fn === testFunction);
  if (!test || other) return false;
  jestTests.get(test)!.push(run);
  return true;
}

function has<Shape>(value: unknown, ...methods: (keyof Shape)[]): value is Shape {
  return methods.every((name) => typeof (value as Shape | undefined)?.[name] === 'function');
}
