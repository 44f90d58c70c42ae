import { languageOf, matchesFor, normalize } from './locale-names.js';

const MAX_HEADER_LENGTH = 1000;

/** The best of the `available` locales for an `Accept-Language` header, as it is spelled there. */
export function pickLocale(
  acceptLanguage: string | null | undefined,
  available: readonly string[],
): string | undefined {
  const ranges = (acceptLanguage ?? '')
    .slice(0, MAX_HEADER_LENGTH)
    .split(',')
    .map((part) => {
      const [name = '', quality = '1'] = part.split(/;\s*q\s*=/i);
      return { name: name.trim(), quality: Number(quality) || 0 };
    });
  const refused = ranges.filter(({ quality }) => quality <= 0).map(({ name }) => normalize(name));
  const allowed = [available].flat().filter((locale) => !refused.includes(normalize(locale)));

  for (const { name } of ranges.filter(({ quality }) => quality > 0).sort((a, b) => b.quality - a.quality)) {
    if (name === '*') return allowed.find((locale) => !refused.includes(languageOf(locale)));
    const [best] = matchesFor(
      name,
      allowed.flatMap((locale) => normalize(locale) ?? []),
    );
    // Another region of the language is closer than the next language.
    const match =
      (best && allowed.find((locale) => normalize(locale) === best)) ??
      allowed.find((locale) => languageOf(locale) !== undefined && languageOf(locale) === languageOf(name));
    if (match) return match;
  }
  return undefined;
}
