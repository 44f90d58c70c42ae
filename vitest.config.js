import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'testing/*.test.ts'],
    setupFiles: ['testing/setup.ts'],
    // By default a core stays free, though most of our tests wait for other processes.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    execArgv: ['--expose-gc'],
    restoreMocks: true,
    unstubEnvs: true,
    // Built packages load as they do for users, not through Vite.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
  },
});
