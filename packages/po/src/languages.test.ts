import { describe, expect, it } from 'vitest';
import { Catalog } from './index.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const CODES = LETTERS.flatMap((a) => LETTERS.flatMap((b) => ['', ...LETTERS].map((c) => a + b + c)));
/** These have gettext's customary rule, which leaves out or reorders some of CLDR's categories. */
const CUSTOMARY = ['ca', 'es', 'fr', 'he', 'it', 'lv', 'pt'];
const ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'];
const COUNTS = [
  ...Array(1201).keys(),
  2000,
  20_000,
  21_000,
  40_000,
  100_000,
  1_000_000,
  1_100_000,
  2_000_000,
];

it('a new catalog has the plural rule of Intl.PluralRules, for every language that it knows', () => {
  const languages = Intl.PluralRules.supportedLocalesOf(CODES).filter(
    (code) => !CUSTOMARY.includes(code.split('-')[0]),
  );
  const wrong = languages.filter((language) => {
    const rules = new Intl.PluralRules(language);
    const categories = COUNTS.map((count) => rules.select(count));
    const used = ORDER.filter((category) => categories.includes(category));
    const catalog = Catalog.create({ language });
    return (
      catalog.nplurals !== used.length ||
      COUNTS.some((count, at) => used[catalog.pluralIndex(count)] !== categories[at])
    );
  });
  expect([wrong, languages.length > 200]).toEqual([[], true]);
});

it('the language of a new catalog may be an old code, have a region, or come from its file', () => {
  const catalogs = [
    { language: 'in' },
    { language: 'cy_GB.UTF-8' },
    { filename: 'po/gd.po' },
    { Language: 'ga' },
  ];
  expect(catalogs.map((init) => Catalog.create(init).nplurals)).toEqual([1, 6, 4, 5]);
});

describe('a fraction', () => {
  it.each([
    ['en', [1.5, 0.5, -1.5, 1.0001], 1],
    ['fr', [1.5, 0.5], 0],
    ['fr', [2.5], 1],
    ['ru', [1.5, 5.5, 21.1], 1],
    ['cs', [0.5, 5.5], 1],
    ['lv', [0.1], 0],
    ['ar', [1.5], 5],
    ['ja', [1.5], 0],
    [undefined, [1.5], 1],
  ])('in %s, such as %j, takes form %i', (language, counts, form) => {
    for (const count of counts) expect(Catalog.create({ language }).pluralIndex(count)).toBe(form);
  });
});
