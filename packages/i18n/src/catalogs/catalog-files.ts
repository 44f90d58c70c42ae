import { nodeModule } from '@log-message/base/internal';
import { isLanguage } from '@log-message/po/internal';
import { languageOf, normalize } from '../locales/locale-names.js';

/** The files that may hold one locale's catalog, the preferred first. */
export interface LocaleFiles {
  readonly locale: string;
  readonly paths: string[];
  /** Whether it is surely a locale. */
  readonly listed: boolean;
}

const ENDINGS = ['.mo', '.gmo', '.po', '.json'];
/** What may follow a dot in a locale. Anything else there, as in `de.bak`, marks a copy. */
const CODESET = /\.(utf|iso|euc|koi8|cp|windows|gb|big5|sjis|shift|tis|ansi|(us-)?ascii|latin)[\w-]*(@|$)/i;

/** The plainest first, and otherwise as they were. */
const plainFirst = <Found extends { readonly locale: string }>(files: Found[]): Found[] =>
  files.sort((a, b) => Number(a.locale.includes('.')) - Number(b.locale.includes('.')));

/**
 * A domain's catalogs in a folder, by normalized locale. Paths come from listing the folder and
 * never from a requested locale, so no request can name a file.
 */
export function catalogFiles(folder: string, domain: string): Map<string, LocaleFiles> {
  const { existsSync, readdirSync } = nodeModule('node:fs')!;
  const { join } = nodeModule('node:path')!;
  const flat = (dir: string, names: string[]): { locale: string; path: string }[] =>
    ENDINGS.flatMap((ending) =>
      names
        .filter((name) => name.toLowerCase().endsWith(ending))
        .map((name) => ({ locale: name.slice(0, -ending.length), path: join(dir, name) })),
    );

  // Such as package.json: a JSON file counts only if it is named like a language.
  const names = readdirSync(folder)
    .filter((name) => !/^[a-z]{4,}.*\.json$/i.test(name))
    .sort();
  const own = join(folder, domain);
  const nested = (/[\\/\0]/.test(domain) ? [] : names).flatMap((locale) =>
    ENDINGS.map((ending) => ({ locale, path: join(folder, locale, 'LC_MESSAGES', domain + ending) })),
  );
  const files = [
    nested,
    names.includes(domain) && existsSync(join(own, '/')) ? flat(own, readdirSync(own).sort()) : [],
    flat(folder, names),
  ].flatMap(plainFirst);

  const found = new Map<string, LocaleFiles>();
  const isCopy = ({ locale }: { locale: string }): boolean => locale.includes('.') && !CODESET.test(locale);
  for (const file of [...files.filter((each) => !isCopy(each)), ...files.filter(isCopy)]) {
    const { locale, path } = file;
    const name = normalize(locale);
    if (name === undefined || !existsSync(path)) continue;
    const language = languageOf(name)!;
    const listed = nested.includes(file) || language.length === 2 || isLanguage(language);
    if (!found.has(name)) found.set(name, { locale, paths: [path], listed });
    // A stale copy does not stand in for a catalog that is broken.
    else if (!isCopy(file)) found.get(name)!.paths.push(path);
  }
  return found;
}
