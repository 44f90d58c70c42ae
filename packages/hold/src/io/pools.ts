import type { Class, Loaded } from '../patching/on-load.js';
import type { Source } from './source.js';
import { attempt, following, intercept, recordWait, runInNoStory, WAIT } from './sql-calls.js';

const WAITING = 'waiting for a database connection';

/** The pools that knex and Sequelize use in the place of the driver's. */
export const POOLS: Source = {
  name: 'tarn 3 and sequelize-pool 7',
  patches: (io) => [
    {
      package: 'tarn',
      file: 'dist/Pool.js',
      apply({ exports: { Pool } }: Loaded<{ Pool: Class }>) {
        runInNoStory(io, Pool.prototype, ['_tryAcquireOrCreate']);
        intercept(io, Pool.prototype, 'acquire', (pool, args, acquire) => {
          const operation = io.guard(() => io.begin(WAIT, WAITING));
          const pending = attempt(io, operation, acquire, pool, args) as { promise: unknown };
          pending.promise = following(io, operation, pending.promise);
          return pending;
        });
      },
    },
    {
      package: 'sequelize-pool',
      file: 'lib/Pool.js',
      apply({ exports: { Pool } }: Loaded<{ Pool: Class }>) {
        runInNoStory(io, Pool.prototype, ['_dispense', '_createResource']);
        recordWait(io, Pool.prototype, 'acquire', WAITING);
      },
    },
  ],
};
