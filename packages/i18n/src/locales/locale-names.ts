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
export function fallbacksOf(locale: string): string[] {
  const [name, modifier] = normalize(locale)?.split('@') ?? [];
  if (!name) return [];
  const parts = name.split('_');
  const names = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('_'));
  // zh-Hant-TW is also zh_TW.
  if (parts[1]?.length === 4 && parts[2]) names.splice(-1, 0, `${parts[0]}_${parts[2]}`);
  return modifier ? [...names.map((each) => `${each}@${modifier}`), ...names] : names;
}
