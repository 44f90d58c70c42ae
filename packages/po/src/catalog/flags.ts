/** The languages of gettext's `*-format` flags, in the order that msgcat writes them. */
export const FORMATS: readonly string[] = (
  'c objc python python-brace java java-printf csharp javascript scheme lisp elisp librep ruby sh awk lua ' +
  'object-pascal smalltalk qt qt-plural kde kde-kuit boost tcl perl perl-brace php gcc-internal gfc-internal ycp'
).split(' ');

/** `c` for `c-format`, `no-c-format` and `possible-c-format`. */
export function formatOf(flag: string): string | undefined {
  return /^(?:no-|possible-|impossible-)?(.+)-format$/.exec(flag)?.[1];
}

/** Fuzzy first, then the formats, then the others as they came. */
export function sortFlags(flags: readonly string[]): string[] {
  const rank = (flag: string): number => {
    const index = FORMATS.indexOf(formatOf(flag) ?? '');
    return flag === 'fuzzy' ? -1 : index < 0 ? FORMATS.length : index;
  };
  return [...new Set(flags)].sort((a, b) => rank(a) - rank(b));
}

export function splitFlags(text: string): string[] {
  // gettext also takes spaces between flags, but `range: 1..5` has one inside.
  return text
    .split(',')
    .flatMap((part) => (part.includes(':') ? part.trim() : part.split(/\s+/)))
    .filter(Boolean);
}

/** The flags of an entry that no extractor gives, such as Weblate's `max-length:20`, unless the model has its own. */
export function flagsOfTranslators(own: readonly string[], model: readonly string[]): string[] {
  const nameOf = (flag: string): string => flag.split(':', 1)[0]!;
  const isGettexts = (flag: string): boolean =>
    /^(?:fuzzy|(?:no-)?wrap|range:.*)$/.test(flag) || FORMATS.includes(formatOf(flag) ?? '');
  return own.filter((flag) => !isGettexts(flag) && !model.some((each) => nameOf(each) === nameOf(flag)));
}
