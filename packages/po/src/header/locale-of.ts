/** The modifiers by which gettext's locales name a script. */
const SCRIPTS: readonly (readonly [RegExp, string])[] = [
  [/latin$|^latn$|^iqtelif$/, 'Latn'],
  [/^cyrillic$|^cyrl$/, 'Cyrl'],
  [/^devanagari$/, 'Deva'],
  [/^arabic$/, 'Arab'],
];

/** A name such as `pt_BR.UTF-8` or `sr@latin` as Intl knows it, with old codes replaced. Undefined if it is malformed. */
export function localeOf(name: string): Intl.Locale | undefined {
  const [tag = '', modifier = ''] = name.toLowerCase().split('@');
  const script = SCRIPTS.find(([pattern]) => pattern.test(modifier))?.[1];
  try {
    return new Intl.Locale(tag.replace(/\..*/, '').replaceAll('_', '-'), { script });
  } catch {
    return undefined;
  }
}
