import { defineConfig } from 'vitest/config';
import all from '../../vitest.config.js';
import { WHOLE_PROGRAMS } from '../quick.config.js';

// The tests in this folder install from the registry.
export default defineConfig({
  test: {
    ...all.test,
    include: ['testing/release/*.test.ts', ...WHOLE_PROGRAMS],
    // Several of them pack the packages in place.
    maxWorkers: 1,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
