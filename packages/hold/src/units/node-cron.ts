import type { Adapter } from '@log-message/stack/internal';
import { guarded } from '../patching/guarded.js';
import type { Class, Loaded, Patch } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import { runJob } from './run-job.js';
import { runTick } from './run-tick.js';
import type { WorkKind } from './work.js';

type Tick = (this: unknown, ...args: unknown[]) => unknown;

interface Task {
  readonly cronExpression: string;
  readonly runner: { onMatch: Tick };
}

/** Where the releases of version 4 keep their task. */
const TASK_FILES = [
  'dist/cjs/tasks/inline-scheduled-task.js',
  'dist/esm/tasks/inline-scheduled-task.js',
  'dist/tasks/inline-scheduled-task.cjs',
  'dist/tasks/inline-scheduled-task.js',
  'dist/_shared.cjs',
  'dist/_shared.js',
];

/** Version 3 keeps the schedule only in an expanded form, and may tick in its constructor. */
function patchVersion3(adapter: Adapter, module: Loaded<Class>): void {
  module.exports = new Proxy(module.exports, {
    construct(ScheduledTask, [schedule, tick, ...rest]: [string, Tick, ...unknown[]], newTarget) {
      const held: Tick = function (...args) {
        return runTick(adapter, schedule, () => tick.apply(this, args));
      };
      const args = [schedule, typeof tick === 'function' ? held : tick, ...rest];
      return Reflect.construct(ScheduledTask, args, newTarget) as object;
    },
  });
}

/** The class of an ES module can't be replaced, so a task is held when it is first used. */
function patchVersion4(adapter: Adapter, { exports }: Loaded<{ InlineScheduledTask: Class }>): void {
  const held = new WeakSet<Task>();
  const hold = (task: Task): void => {
    if (held.has(task)) return;
    held.add(task);
    const { runner } = task;
    const { onMatch } = runner;
    runner.onMatch = (...args) => runJob(adapter, task.cronExpression, () => onMatch.apply(runner, args));
  };
  for (const name of ['start', 'execute'])
    replace<(this: Task, ...args: unknown[]) => unknown>(
      exports.InlineScheduledTask.prototype,
      name,
      (method) => {
        return function (...args) {
          guarded(() => hold(this));
          return method.apply(this, args);
        };
      },
    );
}

export const NODE_CRON: WorkKind = {
  name: 'node-cron 3 and 4',
  patches: (adapter) => [
    {
      package: 'node-cron',
      file: 'src/scheduled-task.js',
      apply: (module) => patchVersion3(adapter, module),
    },
    ...TASK_FILES.map((file): Patch => ({
      package: 'node-cron',
      file,
      names: ['InlineScheduledTask'],
      apply: (module) => patchVersion4(adapter, module),
    })),
  ],
};
