import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';

// Runs in each package's folder. One file for each entry keeps imports quick.
export default {
  input: ['src/index.ts', 'src/internal.ts'].filter((entry) => existsSync(entry)),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  platform: 'neutral',
  output: {
    dir: 'dist',
    cleanDir: true,
    sourcemap: true,
    chunkFileNames: 'shared.js',
    minifyInternalExports: false,
  },
};
