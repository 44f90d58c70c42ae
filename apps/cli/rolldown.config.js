import { isExternal } from '../../scripts/commonjs.js';

// Bundled, as each file slows the start. A chunk finds the workers and the page beside itself.
export default {
  input: {
    main: 'src/main.ts',
    'chunks/scan-worker': 'src/view/search/scan-worker.ts',
    'chunks/tally-worker': 'src/tally/tally-worker.ts',
  },
  external: isExternal,
  platform: 'neutral',
  output: { dir: 'dist', cleanDir: true, sourcemap: true, chunkFileNames: 'chunks/[name]-[hash].js' },
};
