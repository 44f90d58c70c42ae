import { warnOnce } from '@log-message/base/internal';
import type { Catalog } from '@log-message/po';
import { keyOf, localeOf, parsePluralRule, type PluralRule } from '@log-message/po/internal';
import { textOf } from '../text-of.js';

// An object with no prototype finds a literal key quicker than a Map does, and takes `__proto__` as any other.
type Table<Value> = Record<string, Value | undefined>;

/** A count from a database or a URL may come as a BigInt or a string. */
export function countOf(count: unknown): number {
  return typeof count === 'number' ? count : Number(textOf(count));
}

/** The finished translations of one catalog. The catalog itself, with its comments and text, is let go. */
export class Translations {
  readonly locale: string;
  readonly forms: Table<readonly string[]> = Object.create(null);
  readonly #pluralForms: string | undefined;
  readonly #file: string | undefined;
  readonly #language: string;
  #rule: PluralRule | undefined;

  constructor(locale: string, catalog: Catalog) {
    this.locale = locale;
    this.#pluralForms = catalog.header.get('Plural-Forms');
    this.#file = catalog.filename;
    this.#language = localeOf(locale) ? locale : (catalog.language ?? locale);
    for (const entry of catalog.entries)
      if (entry.translated) this.forms[keyOf(entry.msgid, entry.msgctxt)] = entry.msgstr;
  }

  /** Undefined if the form is empty, or the plural rule is broken. */
  formFor(forms: readonly string[], count: number): string | undefined {
    if (!Number.isFinite(count)) return undefined;
    try {
      return (
        (forms[
          (this.#rule ??= parsePluralRule(this.#pluralForms, this.#file, this.#language)).index(count)
        ] ??
          forms[0]) ||
        undefined
      );
    } catch (error) {
      warnOnce('LOG_CATALOG_BROKEN', 'Cannot use a catalog: {cause}', { cause: (error as Error).message });
      return undefined;
    }
  }
}

/** The catalogs to try, in order, for one domain and one list of locales. */
export class Lookup {
  readonly list: string;
  readonly chain: readonly Translations[];

  constructor(list: string, chain: readonly Translations[]) {
    this.list = list;
    this.chain = chain;
  }

  singular(key: string): string | undefined {
    const { chain } = this;
    for (let index = 0; index < chain.length; index++) {
      const forms = chain[index]!.forms[key];
      if (forms !== undefined) return forms[0];
    }
    return undefined;
  }

  plural(key: string, given: number): string | undefined {
    const count = countOf(given);
    for (const translations of this.chain) {
      const forms = translations.forms[key];
      const text = forms && translations.formFor(forms, count);
      if (text !== undefined) return text;
    }
    return undefined;
  }
}
