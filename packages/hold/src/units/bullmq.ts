import { hasOpenedUnits, inContext, type Adapter } from '@log-message/stack/internal';
import { after } from '../patching/guarded.js';
import type { Class, Loaded, Patch } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import { descendsFrom } from './descends-from.js';
import { runJob } from './run-job.js';
import type { WorkKind } from './work.js';

type Method = (this: object, ...args: unknown[]) => unknown;
type CallProcessJob = (this: { name: string }, job: { name: string }, ...rest: unknown[]) => unknown;

/** What a job throws to say that it has put itself back in the queue. */
const SIGNALS = ['DelayedError', 'WaitingError', 'WaitingChildrenError'];
const RATE_LIMITED = 'bullmq:rateLimitExceeded';

function isFailure(error: unknown): boolean {
  const { name = '', message } = (error ?? {}) as Partial<Error>;
  return message !== RATE_LIMITED && !SIGNALS.includes(name) && !descendsFrom(error, SIGNALS);
}

/** What the method starts belongs to no story, even if a request calls it. */
function runOutsideUnits(prototype: object, name: string): void {
  replace<Method>(prototype, name, (method) => {
    return function (...args) {
      return hasOpenedUnits()
        ? inContext(undefined, () => method.apply(this, args))
        : method.apply(this, args);
    };
  });
}

function patches(adapter: Adapter): Patch[] {
  return [
    {
      package: 'bullmq',
      file: 'dist/cjs/classes/worker.js',
      apply({ exports: { Worker } }: Loaded<{ Worker: Class }>) {
        replace<CallProcessJob>(Worker.prototype, 'callProcessJob', (callProcessJob) => {
          return function (job, ...rest) {
            const call = (): unknown => callProcessJob.call(this, job, ...rest);
            return runJob(adapter, `${this.name}/${job.name}`, call, isFailure);
          };
        });
        runOutsideUnits(Worker.prototype, 'run');
        // Until a unit has opened, the program is taken for a script, whose story would fill with polling.
        after(Worker.prototype, 'run', () => hasOpenedUnits() || adapter.run(() => {}, undefined, {}));
      },
    },
    {
      package: 'bullmq',
      file: 'dist/cjs/classes/redis-connection.js',
      apply({ exports: { RedisConnection } }: Loaded<{ RedisConnection: Class }>) {
        runOutsideUnits(RedisConnection.prototype, 'init');
      },
    },
  ];
}

export const BULLMQ: WorkKind = { name: 'BullMQ 5 and 6', patches };
