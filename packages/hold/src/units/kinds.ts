import { EXPRESS } from './express.js';
import type { WorkKind } from './work.js';

export const WORK_KINDS: readonly WorkKind[] = [EXPRESS];
