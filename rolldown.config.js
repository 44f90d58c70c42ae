import { decode, encode } from '@jridgewell/sourcemap-codec';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isExternal, isExternalToCommonJs } from './scripts/commonjs.js';
import { licences } from './scripts/licences.js';

/** Each file slows an import, so `internal.js` holds all the code and `index.js` only picks from it. */
const indexOverInternal = {
  name: 'index-over-internal',
  transform: (code, id) =>
    id === resolve('src/internal.ts') ? { code: `${code}export * from './index.js';`, map: null } : null,
  generateBundle({ format }) {
    const names = this.getModuleInfo(resolve('src/index.ts')).exports;
    const [fileName, source] =
      format === 'cjs'
        ? [
            'index.cjs',
            `const internal = require('./internal.cjs');\n${names.map((name) => `exports.${name} = internal.${name};\n`).join('')}`,
          ]
        : ['index.js', `export { ${names.join(', ')} } from './internal.js';\n`];
    this.emitFile({ type: 'asset', fileName, source });
  },
};

/** A stack trace needs only the file and the line, and the columns would be a fifth of an install. */
const mapsOfLines = {
  name: 'maps-of-lines',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.map'))) {
      const map = JSON.parse(file.source);
      const isNewLine = ([, source, line], at, all) =>
        source !== all[at - 1]?.[1] || line !== all[at - 1]?.[2];
      const lines = decode(map.mappings).map((segments) =>
        segments.filter(isNewLine).map((each) => each.slice(0, 4)),
      );
      file.source = JSON.stringify({ ...map, names: [], mappings: encode(lines) });
    }
  },
};

/** As each file slows an import, our packages skip each other's `index.js`. */
function internalOf(id) {
  const name = /^@log-message\/([\w-]+)$/.exec(id)?.[1];
  return name && existsSync(`../${name}/src/internal.ts`) ? `${id}/internal` : id;
}

const entry = existsSync('src/internal.ts')
  ? { input: 'src/internal.ts', plugins: [indexOverInternal] }
  : { input: ['src/index.ts', 'src/register.ts'].filter((file) => existsSync(file)) };
// The declarations have the comments. Maps, with the sources in them and for both builds, would be most of an install.
const output = { dir: 'dist', comments: { jsdoc: false }, paths: internalOf, chunkFileNames: 'shared.js' };
const maps = { sourcemap: true, sourcemapExcludeSources: true };
const experimental = { attachDebugInfo: 'none' };

// Runs in each package's folder.
export default [
  {
    ...entry,
    external: isExternal,
    platform: 'neutral',
    experimental,
    output: { ...output, ...maps, cleanDir: true, plugins: [mapsOfLines] },
  },
  {
    ...entry,
    external: isExternalToCommonJs,
    platform: 'node',
    experimental,
    output: {
      ...output,
      format: 'cjs',
      exports: 'named',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared.cjs',
      banner: licences,
    },
  },
];
