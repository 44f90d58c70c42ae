import { defineConfig } from 'vitest/config';

// These tests install from the registry, so `pnpm test` leaves them out.
export default defineConfig({
  test: {
    include: ['testing/release/*.test.ts'],
    setupFiles: ['testing/setup.ts'],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
