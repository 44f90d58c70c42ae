import { BULLMQ } from './bullmq.js';
import { CONSOLE_ERRORS } from './console-errors.js';
import { CRON } from './cron.js';
import { EXPRESS, FASTIFY, HAPI, KOA } from './framework-errors.js';
import { GRAPHQL } from './graphql.js';
import { NODE_CRON } from './node-cron.js';
import type { WorkKind } from './work.js';

export const WORK_KINDS: readonly WorkKind[] = [
  EXPRESS,
  FASTIFY,
  KOA,
  HAPI,
  GRAPHQL,
  CONSOLE_ERRORS,
  BULLMQ,
  CRON,
  NODE_CRON,
];
