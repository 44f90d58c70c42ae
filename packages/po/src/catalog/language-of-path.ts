const LOCALE = /^(([a-z]{2,3})(?:[_-][A-Za-z\d]{2,4}){0,2})(?:\.[\w-]+)?(@\w+)?$/;

let names: Intl.DisplayNames | undefined;

/** `app` has the shape of a language too, and `src` is even a code for Sardinian. */
export function isLanguage(code: string): boolean {
  names ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return /^[a-z]{2,3}$/.test(code) && code !== 'src' && names.of(code) !== undefined;
}

/** The locale in `de.po`, `app.de.po`, `de/app.po` or `de/LC_MESSAGES/app.po`. */
export function languageOfPath(path: string): string | undefined {
  const [file = '', parent = '', grandparent = ''] = path.split(/[\\/]/).reverse();
  const stem = file.replace(/\.\w+$/, '');
  const candidates =
    parent === 'LC_MESSAGES' ? [grandparent] : [stem, stem.slice(stem.lastIndexOf('.') + 1), parent];
  for (const candidate of /\.pot$/i.test(file) ? [] : candidates) {
    const [, locale, language, modifier = ''] = LOCALE.exec(candidate) ?? [];
    if (language && isLanguage(language)) return locale + modifier;
  }
  return undefined;
}
