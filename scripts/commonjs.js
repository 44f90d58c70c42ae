// What the CommonJS builds of the packages, and of the one that git gives, have in common.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';

/** CommonJS can't load these, so it carries them. */
const ONLY_MODULES = ['get-east-asian-width', 'linebreak'];

export function isExternal(id) {
  return !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('\0');
}

export function isExternalToCommonJs(id, importer) {
  const isCarried =
    ONLY_MODULES.includes(id) || /node_modules[\\/](linebreak|unicode-trie|fflate)[\\/]/.test(importer ?? '');
  return isExternal(id) && (!isCarried || id.startsWith('node:'));
}

/**
 * Makes the declarations under a folder CommonJS, which modules can import too. Each entry point keeps a `.d.ts` that
 * re-exports its own, so that a class is the same type from both sides. A default export can't be passed on that way.
 */
export function toCommonJsTypes(folder, isEntry) {
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => /\.d\.m?ts$/.test(each))) {
    const path = join(folder, name);
    const text = readFileSync(path, 'utf8').replace(/(?<=['"]\.[^'"]*\.)js(?=['"])/g, 'cjs');
    writeFileSync(path.replace(/\.ts$/, '.cts'), text);
    if (isEntry(name.replaceAll('\\', '/')))
      writeFileSync(path, /^export default/m.test(text) ? text : entryOf(path));
    else if (name.endsWith('.ts')) rmSync(path);
  }
}

/** It also brings in the declarations beside it that are only for modules. */
function entryOf(path) {
  const modules = readdirSync(dirname(path)).filter((name) => name.endsWith('.d.mts'));
  return [
    ...modules.map((name) => `import './${basename(name, '.d.mts')}.mjs';\n`),
    `export * from './${basename(path, '.d.ts')}.cjs';\n`,
  ].join('');
}
