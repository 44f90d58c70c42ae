import { expect, it } from 'vitest';
import { collectWarnings, folder } from '../../../testing/sandbox.js';
import { pickLocale, Translator } from './index.js';

const po = (text) => `msgid "a"\nmsgstr "${text}"\n`;
const translatorOf = (...files) =>
  new Translator({ path: folder(Object.fromEntries(files.map((file) => [file, po(file)]))) });

it.each([
  ['zh-HK', 'zh_CN zh_TW', 'zh_TW'],
  ['zh-CN', 'zh_Hant zh_Hans', 'zh_Hans'],
  ['zh', 'zh_TW zh_CN', 'zh_CN'],
  ['zh-TW', 'zh zh_HK', 'zh_HK'],
  ['zh-Hant', 'zh_CN zh_HK zh_TW', 'zh_TW'],
  ['zh-Hant-HK', 'zh_TW zh_HK', 'zh_HK'],
  ['zh-Hans-HK', 'zh_HK zh_CN', 'zh_CN'],
  ['sr-Latn', 'sr sr@latin', 'sr@latin'],
  ['sr-Latn-RS', 'sr_RS sr@ijekavianlatin sr@latin', 'sr@latin'],
  ['sr_RS@latin', 'sr sr_Latn', 'sr_Latn'],
  ['sr-RS', 'sr@latin sr', 'sr'],
  ['sr-Latn', 'sr', 'sr'],
  ['uz-Cyrl', 'uz uz@cyrillic', 'uz@cyrillic'],
  ['de-AT', 'de_CH de', 'de'],
])('%s among %s is served by %s', (locale, names, best) => {
  const available = names.split(' ');
  expect(pickLocale(locale, available)).toBe(best);
  expect(translatorOf(...available.map((name) => `${name}.po`)).translate('a', { locale })).toBe(
    `${best}.po`,
  );
});

it('a catalog of another region or script alone does not come before the next locale', () => {
  const translator = translatorOf('pt_PT.po', 'zh_CN.po', 'en.po');
  expect(['pt_BR:en', 'zh_TW:en'].map((locale) => translator.translate('a', { locale }))).toEqual([
    'en.po',
    'en.po',
  ]);
});

it.each([
  ['de.po', ['de.bak.po', 'de.2024-01-01.po', 'de.UTF-8.po', 'de.old/LC_MESSAGES/messages.po']],
  ['de.UTF-8.po', ['de.bak.po', 'messages/de.old.po']],
])('the plainest name wins: %s', (plain, others) => {
  const translator = translatorOf(plain, ...others);
  expect([translator.translate('a', { locale: 'de' }), translator.locales()]).toEqual([
    plain,
    [plain.slice(0, -3)],
  ]);
});

it('lists only what is a locale', () => {
  expect(
    translatorOf('messages.po', 'app.po', 'de.po', 'fil.po', 'pirate/LC_MESSAGES/messages.po').locales(),
  ).toEqual(['de', 'fil', 'pirate']);
});

it("takes a fraction's form from the language", () => {
  const catalog = (rule) =>
    `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=${rule};\\n"\n\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "one"\nmsgstr[1] "more"\n`;
  const translator = new Translator({
    path: folder({ 'en.po': catalog('n != 1'), 'fr.po': catalog('n > 1') }),
  });
  expect(['en', 'fr_CA'].map((locale) => translator.translate('a', { locale, count: 1.5 }))).toEqual([
    'more',
    'one',
  ]);
});

it('warns of an unknown option', () => {
  const warnings = collectWarnings();
  new Translator({ paths: ['.'] });
  expect(warnings).toEqual([expect.stringContaining('did you mean "path"')]);
});
