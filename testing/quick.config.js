import { configDefaults, defineConfig, mergeConfig } from 'vitest/config';
import all from '../vitest.config.js';

/** These drive whole programs, so `pnpm test` leaves them to `test:release`. */
export const WHOLE_PROGRAMS = [
  'apps/viewer/src/page.test.ts',
  'apps/cli/src/view/view.test.ts',
  'apps/cli/src/log/asking.test.ts',
  'apps/cli/src/log/failures*.test.ts',
  'apps/cli/src/log/log-commands.test.ts',
  'apps/cli/src/po/{sql,extract-sources}.test.ts',
  'apps/examples/src/start.test.ts',
  'packages/hold/src/recipes.test.ts',
  'packages/redis/src/faults.test.ts',
  'packages/redis/src/real-servers.test.ts',
  'packages/redis/src/share-failures.test.ts',
  'packages/testing/src/runners.test.ts',
  'testing/docs.test.ts',
];

export default mergeConfig(
  all,
  defineConfig({ test: { exclude: [...configDefaults.exclude, ...WHOLE_PROGRAMS] } }),
);
