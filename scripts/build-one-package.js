// Builds `log-message`, the one package that an install from git gives. npm runs this in a bare
// clone, with no pnpm and no workspace links, so it works from the sources alone.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { build } from 'rolldown';
import ts from 'typescript';
import { isExternal, isExternalToCommonJs, toCommonJsTypes } from './commonjs.js';
import { licences } from './licences.js';

// pnpm also runs `prepare` after each install in the workspace, where nobody needs this.
if (process.argv.includes('--unless-workspace') && existsSync('node_modules/.pnpm')) process.exit(0);

const names = readdirSync('packages');
const OURS = /@log-message\/([\w-]+)(?:\/(internal))?/;
const entryOf = (specifier) => specifier.replace(OURS, (_, name, entry = 'index') => `${name}/src/${entry}`);
const sourceOf = (specifier) => resolve('packages', `${entryOf(specifier)}.ts`);

const libraries = {
  ...Object.fromEntries(names.map((name) => [name, sourceOf(`@log-message/${name}`)])),
  'hold-register': resolve('packages/hold/src/register.ts'),
};
const isOurs = (id) => OURS.test(id) && !isAbsolute(id);
const plugins = [{ name: 'workspace', resolveId: (id) => (isOurs(id) ? sourceOf(id) : null) }];

await build({
  input: {
    ...libraries,
    logmsg: 'apps/cli/src/main.ts',
    // The command finds this, and the viewer's page, beside its own chunks.
    'chunks/scan-worker': 'apps/cli/src/view/search/scan-worker.ts',
    'chunks/tally-worker': 'apps/cli/src/tally/tally-worker.ts',
  },
  external: (id) => isExternal(id) && !isOurs(id),
  plugins,
  platform: 'neutral',
  output: { dir: 'dist', cleanDir: true, sourcemap: true, chunkFileNames: 'chunks/[name]-[hash].js' },
});
await build({
  input: libraries,
  external: (id, importer) => isExternalToCommonJs(id, importer) && !isOurs(id),
  plugins,
  platform: 'node',
  output: {
    dir: 'dist',
    format: 'cjs',
    exports: 'named',
    sourcemap: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunks/[name]-[hash].cjs',
    banner: licences,
  },
});
execFileSync(process.execPath, ['apps/viewer/build-page.js', 'dist/chunks/page.js']);

const { compilerOptions } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8'));
const specifiers = names.flatMap((name) => [`@log-message/${name}`, `@log-message/${name}/internal`]);
const { options } = ts.convertCompilerOptionsFromJson(
  {
    ...compilerOptions,
    rootDir: 'packages',
    outDir: 'dist/types',
    emitDeclarationOnly: true,
    noCheck: true,
    paths: Object.fromEntries(specifiers.map((each) => [each, [sourceOf(each)]])),
  },
  process.cwd(),
);
const declarations = [];
const { diagnostics } = ts
  .createProgram([...Object.values(libraries), 'packages/testing/src/runner-types.mts'], options)
  .emit(undefined, (file, text) => {
    ts.sys.writeFile(file, text);
    declarations.push(file);
  });
if (diagnostics.length > 0)
  throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));

for (const file of declarations) {
  const local = (specifier) =>
    `./${relative(dirname(file), join('dist/types', entryOf(specifier))).replaceAll('\\', '/')}.js`;
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(new RegExp(`(?<=['"])${OURS.source}(?=['"])`, 'g'), (found) =>
      local(found),
    ),
  );
}
toCommonJsTypes('dist/types', (name) => /\/src\/(index|register)\.d\.ts$/.test(name));
