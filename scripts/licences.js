import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A banner with the licence of each library that was bundled into a chunk. */
export function licences({ moduleIds }) {
  const folders = moduleIds
    .map((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0])
    .filter(Boolean);
  return [...new Set(folders)]
    .map((folder) => {
      const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `/*! ${name}\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}\n*/\n`;
    })
    .join('');
}
