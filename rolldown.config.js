import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';

/** Each file slows an import, so `internal.js` holds all the code and `index.js` only picks from it. */
const indexOverInternal = {
  name: 'index-over-internal',
  transform: (code, id) =>
    id === resolve('src/internal.ts') ? { code: `${code}export * from './index.js';`, map: null } : null,
  generateBundle() {
    const { exports } = this.getModuleInfo(resolve('src/index.ts'));
    const source = `export { ${exports.join(', ')} } from './internal.js';\n`;
    this.emitFile({ type: 'asset', fileName: 'index.js', source });
  },
};

/** For the same reason, our packages skip each other's `index.js`. */
function internalOf(id) {
  const name = /^@log-message\/([\w-]+)$/.exec(id)?.[1];
  return name && existsSync(`../${name}/src/internal.ts`) ? `${id}/internal` : id;
}

// Runs in each package's folder.
export default {
  ...(existsSync('src/internal.ts')
    ? { input: 'src/internal.ts', plugins: [indexOverInternal] }
    : { input: 'src/index.ts' }),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  platform: 'neutral',
  output: { dir: 'dist', cleanDir: true, sourcemap: true, paths: internalOf },
};
