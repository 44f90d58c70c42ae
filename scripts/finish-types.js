// Runs in a package's folder, after tsc.
import { readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { toCommonJsTypes } from './commonjs.js';

const isEntry = (name) => /^(index|internal|register)\.d\.ts$/.test(name);

// Most files declare only what the package itself uses.
const files = readdirSync('dist', { recursive: true });
const reached = new Set(files.filter((name) => isEntry(name) || name.endsWith('.d.mts')));
for (const name of reached)
  for (const [, path] of readFileSync(join('dist', name), 'utf8').matchAll(
    /(?:from |import ?\(?)['"](\.[^'"]*)\.js['"]/g,
  ))
    reached.add(join(dirname(name), `${path}.d.ts`));
for (const name of files) if (name.endsWith('.d.ts') && !reached.has(name)) rmSync(join('dist', name));
for (const name of files.filter((each) => !each.includes('.')).reverse())
  if (readdirSync(join('dist', name)).length === 0) rmdirSync(join('dist', name));

toCommonJsTypes('dist', isEntry);
