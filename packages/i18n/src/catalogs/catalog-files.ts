import { nodeModule } from '@log-message/base/internal';
import { normalize } from '../locales/locale-names.js';

/** The files that may hold one locale's catalog, the preferred first. */
export interface LocaleFiles {
  readonly locale: string;
  readonly paths: string[];
}

const ENDINGS = ['.mo', '.gmo', '.po', '.json'];

/**
 * A domain's catalogs in a folder, by normalized locale. Paths come from listing the folder and
 * never from a requested locale, so no request can name a file.
 */
export function catalogFiles(folder: string, domain: string): Map<string, LocaleFiles> {
  const { existsSync, readdirSync } = nodeModule('node:fs')!;
  const { join } = nodeModule('node:path')!;
  const found = new Map<string, LocaleFiles>();
  const note = (locale: string, path: string): void => {
    const name = normalize(locale);
    if (name === undefined || !existsSync(path)) return;
    if (!found.has(name)) found.set(name, { locale, paths: [] });
    found.get(name)!.paths.push(path);
  };
  const noteFlat = (dir: string, names: string[]): void => {
    for (const ending of ENDINGS) {
      for (const name of names)
        if (name.toLowerCase().endsWith(ending)) note(name.slice(0, -ending.length), join(dir, name));
    }
  };

  // Such as package.json: a JSON file counts only if it is named like a language.
  const names = readdirSync(folder)
    .filter((name) => !/^[a-z]{4,}.*\.json$/i.test(name))
    .sort();
  const isPlainName = !/[\\/\0]/.test(domain);
  if (isPlainName)
    for (const name of names)
      for (const ending of ENDINGS) note(name, join(folder, name, 'LC_MESSAGES', domain + ending));
  if (names.includes(domain) && existsSync(join(folder, domain, '/')))
    noteFlat(join(folder, domain), readdirSync(join(folder, domain)).sort());
  noteFlat(folder, names);
  return found;
}
