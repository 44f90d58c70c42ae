import { CONSOLE_ERRORS } from './console-errors.js';
import { EXPRESS, FASTIFY, HAPI, KOA } from './framework-errors.js';
import type { WorkKind } from './work.js';

export const WORK_KINDS: readonly WorkKind[] = [EXPRESS, FASTIFY, KOA, HAPI, CONSOLE_ERRORS];
