import { localeOf } from './locale-of.js';

/** 1 and 2 first, as every rule that translators write agrees with CLDR there. */
const WHOLE_NUMBERS = [...Array.from({ length: 200 }, (_, index) => index + 1), 0];

/**
 * gettext's rules know only whole numbers. This gives, for a fraction, one of the same plural category in the
 * language, or else 2.
 */
export function wholeCounts(language: string | undefined): (fraction: number) => number {
  const [supported] = Intl.PluralRules.supportedLocalesOf(localeOf(language ?? '')?.baseName ?? []);
  if (!supported) return () => 2;
  const rules = new Intl.PluralRules(supported, { maximumFractionDigits: 15 });
  const byCategory = new Map(WHOLE_NUMBERS.toReversed().map((whole) => [rules.select(whole), whole]));
  return (fraction) => byCategory.get(rules.select(fraction)) ?? 2;
}
