import { afterEach } from 'vitest';
import { cleanUp } from './sandbox.js';

afterEach(cleanUp);
