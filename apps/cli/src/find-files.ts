import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files named, and those with the ending under the folders named. Hidden and skipped folders are left out. */
export function findFiles(
  paths: readonly string[],
  ending: RegExp,
  skipped: readonly string[] = ['node_modules'],
): string[] {
  const under = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && !skipped.includes(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((found) =>
        found.isDirectory()
          ? under(join(folder, found.name))
          : ending.test(found.name)
            ? [join(folder, found.name)]
            : [],
      );
  const files = paths.flatMap((path) => (statSync(path).isDirectory() ? under(path) : [path]));
  if (files.length === 0) throw new Error(`Found no files to read in ${paths.join(', ')}`);
  return [...new Set(files)];
}
