import type { Adapter } from '@log-message/stack/internal';
import type { Class, Loaded, Patch } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import { runTick } from './run-tick.js';
import type { WorkKind } from './work.js';

type Tick = (this: unknown, ...args: unknown[]) => unknown;
type AddCallback = (this: { cronTime: { source: unknown } }, callback: Tick) => unknown;
type WrapInTryCatch = (this: object, method: Tick, ...rest: unknown[]) => unknown;

function patches(adapter: Adapter): Patch[] {
  return [
    {
      package: 'cron',
      file: 'dist/job.js',
      apply({ exports: { CronJob } }: Loaded<{ CronJob: Class }>) {
        replace<AddCallback>(CronJob.prototype, 'addCallback', (addCallback) => {
          return function (callback) {
            if (typeof callback !== 'function') return addCallback.call(this, callback);
            // `setTime` can change the schedule.
            const schedule = (): string => String(this.cronTime.source);
            return addCallback.call(this, function (...args) {
              return runTick(adapter, schedule(), () => callback.apply(this, args));
            });
          };
        });
      },
    },
    {
      // Nest catches a task's error before cron can see it.
      package: '@nestjs/schedule',
      file: 'dist/schedule.explorer.js',
      names: ['ScheduleExplorer'],
      apply({ exports: { ScheduleExplorer } }: Loaded<{ ScheduleExplorer: Class }>) {
        replace<WrapInTryCatch>(ScheduleExplorer.prototype, 'wrapFunctionInTryCatchBlocks', (wrap) => {
          return function (method, ...rest) {
            const watched: Tick = async function (...args) {
              try {
                return await method.apply(this, args);
              } catch (error) {
                adapter.story().fail('thrown', error);
                throw error;
              }
            };
            return wrap.call(this, watched, ...rest);
          };
        });
      },
    },
  ];
}

export const CRON: WorkKind = { name: 'cron 3 and 4', patches };
