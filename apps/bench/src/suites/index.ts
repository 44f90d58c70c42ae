import type { Suite } from '../suite.js';

/** Loaded on use, so that a contender's process holds only its own suite. */
export const SUITES: Record<string, () => Promise<Suite>> = {
  store: async () => (await import('./store.js')).store,
  frames: async () => (await import('./store.js')).storeWithFrames,
  perl: async () => (await import('./store.js')).storeInPerl,
  heap: async () => (await import('./store.js')).heap,
  'rare-tag': async () => (await import('./retrieve.js')).rareTag,
  scan: async () => (await import('./retrieve.js')).scan,
  request: async () => (await import('./request.js')).request,
  service: async () => (await import('./service.js')).service,
  'service-redis': async () => (await import('./service.js')).serviceWithRedis,
  'service-heap': async () => (await import('./service.js')).serviceHeap,
  hanging: async () => (await import('./hanging.js')).hanging,
  import: async () => (await import('./import.js')).importing,
  'start-up': async () => (await import('./start-up.js')).startUp,
  query: async () => (await import('./query-file.js')).queryFile,
  'scan-file': async () => (await import('./scan-file.js')).scanFile,
  view: async () => (await import('./view.js')).view,
  'view-memory': async () => (await import('./view.js')).viewMemory,
  mirror: async () => (await import('./mirror.js')).mirror,
  'po-parse': async () => (await import('./po.js')).poParse,
  'po-compile': async () => (await import('./po.js')).poCompile,
  'po-growth': async () => (await import('./po.js')).poGrowth,
  gettext: async () => (await import('./gettext.js')).lookUps,
  'sql-growth': async () => (await import('./sql.js')).sqlGrowth,
};
