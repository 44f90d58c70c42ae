// What the CommonJS builds of the packages, and of the one that git gives, have in common.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';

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
 * re-exports its own, so that a class is the same type from both sides.
 */
export function toCommonJsTypes(folder, isEntry) {
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
    const path = join(folder, name);
    writeFileSync(
      path.replace(/ts$/, 'cts'),
      readFileSync(path, 'utf8').replace(/(?<=['"]\.[^'"]*\.)js(?=['"])/g, 'cjs'),
    );
    if (isEntry(name.replaceAll('\\', '/')))
      writeFileSync(path, `export * from './${basename(name, '.d.ts')}.cjs';\n`);
    else rmSync(path);
  }
}
