import { afterEach, expect } from 'vitest';
import { cleanUp } from './sandbox.js';

// Node 20 reads these certificates at each start, which doubles its time. Only the tests of a release reach a registry.
if (!expect.getState().testPath.includes('/testing/release/')) delete process.env.NODE_EXTRA_CA_CERTS;

afterEach(cleanUp);
