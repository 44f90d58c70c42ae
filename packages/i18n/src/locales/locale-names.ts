import { localeOf } from '@log-message/po/internal';

const LOCALE = /^([a-z]{1,8}(?:_[a-z\d]{1,8}){0,5})(?:\.[\w-]{1,20})?(@[a-z\d_]{1,20})?$/;

/** One spelling for a locale: `pt-BR` and `pt_BR.UTF-8` are both `pt_br`. Undefined if it is no locale. */
export function normalize(locale: string): string | undefined {
  const [, name, modifier = ''] = LOCALE.exec(locale.trim().toLowerCase().replaceAll('-', '_')) ?? [];
  return name && name + modifier;
}

export function languageOf(locale: string): string | undefined {
  return normalize(locale)?.split(/[_@]/)[0];
}

/** The names to try for a locale, from the most exact down to the bare language, in gettext's order. */
function fallbacksOf(locale: string): string[] {
  const [name, modifier] = normalize(locale)?.split('@') ?? [];
  if (!name) return [];
  const parts = name.split('_');
  const names = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('_'));
  // zh-Hant-TW is also zh_TW.
  if (parts[1]?.length === 4 && parts[2]) names.splice(-1, 0, `${parts[0]}_${parts[2]}`);
  return modifier ? [...names.map((each) => `${each}@${modifier}`), ...names] : names;
}

const scriptOf = (name: string): string | undefined => localeOf(name)?.maximize().script;

/**
 * Those of the normalized names in `available` that can serve a locale, the best first. Where a language has several
 * scripts, the reader's script counts for more than gettext's order.
 */
export function matchesFor(locale: string, available: readonly string[]): string[] {
  const language = languageOf(locale);
  const kin = available.filter((name) => languageOf(name) === language);
  const fallbacks = fallbacksOf(locale).filter((name) => kin.includes(name));
  const wanted = localeOf(normalize(locale) ?? '');
  if (!wanted || (fallbacks.length === kin.length && kin.length < 2)) return fallbacks;

  const { script, region } = wanted.maximize();
  const scriptsMatter = [locale, language!, ...kin].some(
    (name) => localeOf(name)?.script ?? scriptOf(name) !== script,
  );
  if (!scriptsMatter) return fallbacks;
  const usualRegion = new Intl.Locale(wanted.language, { script }).maximize().region;
  const distance = (name: string): number => {
    const own = localeOf(name)?.region;
    const variant = /@(?!latin$|latn$|cyrillic$)/.test(name) ? 4 : 0;
    return variant + (own === region ? 0 : own === undefined ? 1 : own === usualRegion ? 2 : 3);
  };
  const readable = kin.filter((name) => scriptOf(name) === script);
  const exact = fallbacks.filter((name) => readable.includes(name) && name !== language);
  // The bare language comes before other regions, but only if it is in the reader's script.
  const bare = fallbacks.filter((name) => readable.includes(name));
  const sameRegion = readable.filter((name) => wanted.region !== undefined && distance(name) === 0);
  return [
    ...new Set([
      ...exact,
      ...sameRegion,
      ...bare,
      ...readable.sort((a, b) => distance(a) - distance(b)),
      ...fallbacks,
    ]),
  ];
}
