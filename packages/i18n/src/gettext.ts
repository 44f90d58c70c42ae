import { keyOf } from '@log-message/po/internal';
import { currentList } from './locales/current-locale.js';
import { countOf } from './catalogs/lookup.js';
import { currentLookup } from './catalogs/text-domains.js';

/** The translation in the current domain and locale, or else the id. */
export function gettext(msgid: string): string {
  return currentLookup(currentList()).singular(msgid) ?? msgid;
}

/** The form that the catalog's plural rule picks, or else the id for 1 and the plural for any other count. */
export function ngettext(msgid: string, plural: string, count: number): string {
  return currentLookup(currentList()).plural(msgid, count) ?? (countOf(count) === 1 ? msgid : plural);
}

/** `gettext` with a context. */
export function pgettext(msgctxt: string, msgid: string): string {
  return currentLookup(currentList()).singular(keyOf(msgid, msgctxt)) ?? msgid;
}

/** `ngettext` with a context. */
export function npgettext(msgctxt: string, msgid: string, plural: string, count: number): string {
  return (
    currentLookup(currentList()).plural(keyOf(msgid, msgctxt), count) ??
    (countOf(count) === 1 ? msgid : plural)
  );
}
