import type { Suite } from '../suite.js';

/** Loaded on use, so that a contender's process holds only its own suite. */
export const SUITES: Record<string, () => Promise<Suite>> = {
  query: async () => (await import('./query-file.js')).queryFile,
  mirror: async () => (await import('./mirror.js')).mirror,
  'po-parse': async () => (await import('./po.js')).poParse,
  'po-compile': async () => (await import('./po.js')).poCompile,
  'po-growth': async () => (await import('./po.js')).poGrowth,
  gettext: async () => (await import('./gettext.js')).lookUps,
};
