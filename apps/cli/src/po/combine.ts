import { escapeControls } from '@log-message/base/internal';
import { readCatalog, writeCatalog, type Entry, type PoError } from '@log-message/po';
import { catalogBytes } from '@log-message/po/internal';
import { print } from '../terminal.js';

export interface CombineFlags {
  output?: string;
  dryRun?: boolean;
}

export function combine(
  method: 'sync' | 'merge' | 'update',
  files: string[],
  { output, dryRun }: CombineFlags,
): void {
  const targets = files.slice(0, -1);
  if (targets.length === 0) throw new Error(`po ${method} needs a catalog to change, then a source`);
  if (output !== undefined && targets.length > 1) throw new Error('--output takes one catalog');
  const template = targets.find((path) => /\.pot$/i.test(path));
  if (template && !output && !/\.pot$/i.test(files.at(-1)!))
    throw new Error(`${template} is a template: give the catalogs first, and the source last`);
  const source = readCatalog(files.at(-1)!);

  // Every catalog is read, changed and encoded before any is written, so that a broken one changes none.
  const results = targets.map((path) => {
    const catalog = readCatalog(path);
    const before = catalog.toString();
    const changes: Record<string, Entry[]> = { ...catalog[method](source) };
    try {
      catalogBytes(catalog, output ?? path);
    } catch (cause) {
      const remedy = (cause as PoError).code === 'ERR_PO_CHARSET' ? '; see po convert --charset UTF-8' : '';
      throw new Error(`${path}: ${(cause as Error).message}${remedy}`, { cause });
    }
    return { path, catalog, changes, differs: output !== undefined || catalog.toString() !== before };
  });
  for (const { path, catalog, changes, differs } of results) {
    if (differs && !dryRun) writeCatalog(catalog, output ?? path);
    const counts = Object.entries(changes).map(([kind, entries]) => `${entries.length} ${kind}`);
    print(`${escapeControls(path)}: ${counts.join(', ')}\n`);
  }
}
