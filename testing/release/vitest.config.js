import { defineConfig } from 'vitest/config';
import all from '../../vitest.config.js';
import { WHOLE_PROGRAMS } from '../quick.config.js';

// The tests in this folder install from the registry.
export default defineConfig({
  test: {
    ...all.test,
    include: ['testing/release/*.test.ts', ...WHOLE_PROGRAMS],
    globalSetup: ['testing/release/pack-all.ts'],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
