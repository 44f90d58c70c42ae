import { isExternal } from '../../scripts/commonjs.js';

// Bundled, as each file slows the start. The viewer finds its worker and its page beside its own chunk.
export default {
  input: { main: 'src/main.ts', 'chunks/scan-worker': 'src/view/search/scan-worker.ts' },
  external: isExternal,
  platform: 'neutral',
  output: { dir: 'dist', cleanDir: true, sourcemap: true, chunkFileNames: 'chunks/[name]-[hash].js' },
};
