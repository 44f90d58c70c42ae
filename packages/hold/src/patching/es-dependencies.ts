import { nodeModule } from '@log-message/base/internal';
import { manifestIn } from './manifest.js';

interface PackageFile {
  readonly package: string;
  readonly file: string;
  readonly names?: readonly string[];
}

/** The program's direct dependencies, with their versions, in which one of these files is an ES module. */
export function esDependencies(files: readonly PackageFile[]): string[] {
  const { join, resolve } = nodeModule('node:path')!;
  // The main file may be a tool's, such as Nest's command, and the working directory may be cron's.
  const roots = [resolve(process.argv[1] ?? ''), process.cwd()].flatMap(
    (start) => upFrom(start).find((folder) => manifestIn(folder)) ?? [],
  );
  return roots.flatMap((root) =>
    files.flatMap(({ package: name, file, names }) => {
      if (!names || !manifestIn(root)?.dependencies?.[name]) return [];
      const installed = upFrom(root)
        .map((folder) => manifestIn(join(folder, 'node_modules', name)))
        .find(Boolean);
      const isEs = file.endsWith('.mjs') || (installed?.type === 'module' && file.endsWith('.js'));
      return installed && isEs ? [`${name} ${installed.version}`] : [];
    }),
  );
}

function upFrom(path: string): string[] {
  const parent = nodeModule('node:path')!.dirname(path);
  return parent === path ? [path] : [path, ...upFrom(parent)];
}
