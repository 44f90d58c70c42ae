import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const isSlow = ({ moduleId }) => /testing\/release\/|\/(page|register|register-twins)\.test/.test(moduleId);

/** Vitest starts the largest files first, and a small slow one would then run alone at the end. */
class SlowestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'testing/*.test.ts'],
    setupFiles: ['testing/setup.ts'],
    // More than the cores, as many of our tests wait for a server.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: SlowestFirst },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    execArgv: ['--expose-gc'],
    restoreMocks: true,
    unstubEnvs: true,
    // Built packages load as they do for users, not through Vite.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
  },
});
