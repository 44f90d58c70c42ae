import { nodeModule, optionError, warnOfUnknownKeys, warnOnce } from '@log-message/base/internal';
import { Catalog, readCatalog, type CatalogJson, type CompactCatalog } from '@log-message/po';
import { keyOf } from '@log-message/po/internal';
import { BoundedCache } from '../bounded-cache.js';
import { catalogFiles } from './catalog-files.js';
import { currentList, localeList, type Locales } from '../locales/current-locale.js';
import { matchesFor, normalize } from '../locales/locale-names.js';
import { countOf, Lookup, Translations } from './lookup.js';
import { refuseOption } from '../refuse-option.js';
import { sharedState } from '../state.js';

export interface TranslatorOptions {
  /** Folders laid out as `<locale>/LC_MESSAGES/<domain>.mo`, `<domain>/<locale>.po` or `<locale>.po`. The first wins. */
  path?: string | URL | readonly (string | URL)[];
  /** Catalogs in memory, by locale. They serve every domain, ahead of the folders. */
  catalogs?: Readonly<Record<string, Catalog | CatalogJson | CompactCatalog>>;
}

export interface TranslateOptions {
  /** Default `messages`. */
  domain?: string;
  /** Default: the locales in force. */
  locale?: Locales;
  msgctxt?: string;
  count?: number;
}

/** One locale's catalog in one place, read on first use. */
interface Shelf {
  readonly locale: string;
  /** False for a file such as `messages.po`, whose name only has the shape of a locale. */
  readonly listed: boolean;
  readonly read: () => Translations | undefined;
}

interface DomainCache {
  readonly shelves: ReadonlyMap<string, Shelf>[];
  readonly lookups: BoundedCache<Lookup>;
}

export const DEFAULT_DOMAIN = 'messages';
const LAST_RESORT = 'i_default';

/** Finds, reads and caches catalogs. A look-up never throws: what is broken is passed over, with one warning. */
export class Translator {
  readonly #folders: readonly string[];
  readonly #inMemory = new Map<string, Shelf>();
  readonly #domains = new BoundedCache<DomainCache>(100);

  constructor(options: TranslatorOptions = {}) {
    warnOfUnknownKeys(options, ['path', 'catalogs']);
    const { path = [], catalogs = {} } = options;
    this.#folders = [path].flat().map(absolutePath);
    for (const [locale, given] of Object.entries(catalogs)) {
      if (normalize(locale) === undefined)
        throw optionError('catalogs', '{ [locale]: Catalog | JSON }', refuseOption);
      const translations = new Translations(locale, 'format' in given ? Catalog.fromJSON(given) : given);
      this.#inMemory.set(normalize(locale)!, { locale, listed: true, read: () => translations });
    }
  }

  /** The translation, or undefined if no catalog has one. */
  find(
    msgid: string,
    { domain = DEFAULT_DOMAIN, locale, msgctxt, count }: TranslateOptions = {},
  ): string | undefined {
    const lookup = this.lookup(domain, localeList(locale) ?? currentList());
    return count === undefined
      ? lookup.singular(keyOf(msgid, msgctxt))
      : lookup.plural(keyOf(msgid, msgctxt), count);
  }

  /** The translation, or else the id, or its `plural` for a count other than 1. */
  translate(msgid: string, options: TranslateOptions & { plural?: string } = {}): string {
    return (
      this.find(msgid, options) ?? (countOf(options.count ?? 1) === 1 ? msgid : (options.plural ?? msgid))
    );
  }

  /** The locales that have a catalog, for `pickLocale`. */
  locales(domain: string = DEFAULT_DOMAIN): string[] {
    const shelves = this.#domain(domain).shelves.flatMap((place) =>
      [...place].filter(([, shelf]) => shelf.listed),
    );
    return [...new Map(shelves.reverse())]
      .filter(([name]) => name !== LAST_RESORT)
      .map(([, shelf]) => shelf.locale)
      .sort();
  }

  /** Forgets what was read, so that the files are looked for again. */
  reload(): void {
    this.#domains.clear();
    sharedState().recent = undefined;
  }

  /** @internal */
  lookup(domain: string, list: string): Lookup {
    const { shelves, lookups } = this.#domain(domain);
    return lookups.get(list, () => {
      const locales = list.split(':');
      // The C locale asks for the source text, so nothing after it counts.
      const end = locales.findIndex((locale) => /^(c|posix)$/.test(normalize(locale) ?? ''));
      const available = [...new Set(shelves.flatMap((place) => [...place.keys()]))];
      const names = new Set([
        ...locales.slice(0, end < 0 ? undefined : end).flatMap((locale) => matchesFor(locale, available)),
        LAST_RESORT,
      ]);
      return new Lookup(
        list,
        [...names].flatMap((name) => shelves.flatMap((place) => place.get(name)?.read() ?? [])),
      );
    });
  }

  #domain(domain: string): DomainCache {
    return this.#domains.get(domain, () => ({
      shelves: [this.#inMemory, ...this.#folders.map((folder) => shelvesIn(folder, domain))],
      lookups: new BoundedCache(500),
    }));
  }
}

function absolutePath(path: string | URL): string {
  if (typeof path !== 'string' && !(path instanceof URL))
    throw optionError('path', 'string | URL', refuseOption);
  return typeof path === 'string'
    ? nodeModule('node:path')!.resolve(path)
    : nodeModule('node:url')!.fileURLToPath(path);
}

function shelvesIn(folder: string, domain: string): Map<string, Shelf> {
  const shelves = new Map<string, Shelf>();
  for (const [name, { locale, paths, listed }] of orWarn(() => catalogFiles(folder, domain)) ?? []) {
    let read: { translations: Translations | undefined } | undefined;
    shelves.set(name, {
      locale,
      listed,
      read: () => (read ??= { translations: firstReadable(locale, paths) }).translations,
    });
  }
  return shelves;
}

function firstReadable(locale: string, paths: readonly string[]): Translations | undefined {
  for (const path of paths) {
    const catalog = orWarn(() => readCatalog(path));
    if (catalog) return new Translations(locale, catalog);
  }
  return undefined;
}

function orWarn<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    warnOnce('LOG_CATALOG_BROKEN', 'Cannot use a catalog: {cause}', { cause: (error as Error).message });
    return undefined;
  }
}
