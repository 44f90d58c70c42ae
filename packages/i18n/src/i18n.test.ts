import { Catalog, compileMo } from '@log-message/po';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { afterTest, collectWarnings, folder, heapUsed, thrownBy } from '../../../testing/sandbox.js';
import * as i18n from './index.js';

const {
  bindtextdomain,
  createLocalizer,
  expandGettext,
  expandMaketext,
  gettext,
  ngettext,
  setLocale,
  textdomain,
  Translator,
  withLocale,
} = i18n;

function catalog(texts, init = {}, more = []) {
  const made = Catalog.create(init);
  for (const entry of [...Object.entries(texts).map(([msgid, msgstr]) => ({ msgid, msgstr })), ...more])
    made.add(entry);
  return made;
}
const po = (...args) => catalog(...args).toBytes();
const bind = (files) => {
  const dir = folder(files);
  afterTest(bindtextdomain('messages', dir));
  return dir;
};

beforeEach(() => ['LANGUAGE', 'LC_ALL', 'LC_MESSAGES', 'LANG'].forEach((name) => vi.stubEnv(name, '')));

describe('a translator', () => {
  it('finds PO and MO catalogs in each layout and charset, the first folder first', () => {
    const first = folder({
      'de/LC_MESSAGES/app.mo': compileMo(catalog({ door: 'Tür' }, { charset: 'ISO-8859-1' })),
      'app/ru.po': po({ door: 'дверь' }, { charset: 'KOI8-R' }),
      'pt_BR.UTF-8.PO': po({ door: 'porta' }),
    });
    const second = folder({ 'de.po': po({ door: 'Pforte', wall: 'Wand' }) });
    const translator = new Translator({
      path: [first, second],
      catalogs: { fr: catalog({ door: 'porte' }).toCompactJSON() },
    });
    const texts = ['de', 'ru', 'pt-br', 'fr', 'it'].map((locale) =>
      translator.translate('door', { domain: 'app', locale }),
    );
    expect(texts).toEqual(['Tür', 'дверь', 'porta', 'porte', 'door']);
    expect(translator.translate('wall', { domain: 'app', locale: 'de' })).toBe('Wand');
    expect(translator.locales('app')).toEqual(['de', 'fr', 'pt_BR.UTF-8', 'ru']);
  });

  it('caches until it is reloaded', () => {
    const dir = bind({ 'de.po': po({ door: 'Tür' }) });
    afterTest(setLocale('de'));
    gettext('door');
    writeFileSync(join(dir, 'de.po'), po({ door: 'Pforte' }));
    expect([gettext('door'), i18n.reloadCatalogs(), gettext('door')]).toEqual(['Tür', undefined, 'Pforte']);
  });

  it('falls back, message by message, to the language, the next locale, i-default and the key', () => {
    bind({
      'pt_BR.po': po({ a: 'BR' }),
      'pt.po': po({ a: 'pt', b: 'pt' }),
      'es.po': po({ b: 'es', c: 'es' }),
      'i-default.po': po({ c: 'i', d: 'i' }),
    });
    for (const first of ['pt-BR', 'pt_BR.UTF-8@x']) {
      expect(withLocale([first, 'es'], () => ['a', 'b', 'c', 'd', 'constructor', ''].map(gettext))).toEqual([
        'BR',
        'pt',
        'es',
        'i',
        'constructor',
        '',
      ]);
    }
    expect(withLocale('C:es', () => gettext('b'))).toBe('b');
  });

  it('lets no locale leave the folder or grow the cache', () => {
    const dir = folder({ 'in/de.po': po({ a: 'in' }), 'out.po': po({ a: 'out' }) });
    afterTest(bindtextdomain('messages', join(dir, 'in')));
    for (const locale of ['../out', join(dir, 'out'), 'de/../../out', 'de\0', {}])
      expect(withLocale(locale, () => gettext('a'))).toBe('a');
    const before = heapUsed();
    for (let n = 0; n < 30_000; n++) withLocale(`de-${n}:${'x'.repeat(1000)}`, () => i18n.__('[numf,_1]', n));
    expect(heapUsed() - before).toBeLessThan(2_000_000);
  });
});

describe('the locale', () => {
  it('comes from withLocale, setLocale, LANGUAGE, LC_ALL, LC_MESSAGES and LANG, in that order', () => {
    const seen = [];
    for (const [name, value] of Object.entries({
      LANG: 'a',
      LC_MESSAGES: 'b',
      LC_ALL: 'c',
      LANGUAGE: 'd:e',
    })) {
      vi.stubEnv(name, value);
      seen.push(i18n.getLocales());
    }
    const undo = setLocale('f');
    seen.push(i18n.getLocales(), withLocale('g', i18n.getLocales), withLocale(undefined, i18n.getLocales));
    undo();
    expect([...seen, i18n.getLocales()].join(' ')).toBe('a b c d,e f g f d,e');
  });

  it('holds across awaits in overlapping requests', async () => {
    bind({ 'de.po': po({ door: 'Tür' }), 'fr.po': po({ door: 'porte' }) });
    const request = (locale) =>
      withLocale(locale, async () => (await new Promise(setImmediate), gettext('door')));
    expect(await Promise.all(['de', 'fr', 'de'].map(request))).toEqual(['Tür', 'porte', 'Tür']);
  });

  it.each([
    ['fr-CH, de;q=0.9, en;q=0.8', 'de'],
    ['en;q=0.2, PT-br;q=0.7', 'pt_BR'],
    ['pt-PT, de;q=0.5', 'pt_BR'],
    ['zh-Hant-TW', 'zh_TW'],
    ['en;q=0, *', 'de'],
    ['ja, ../x;q=abc', undefined],
    [undefined, undefined],
  ])('is picked from Accept-Language: %s', (header, expected) => {
    expect(i18n.pickLocale(header, ['en', 'de', 'pt_BR', 'zh_CN', 'zh_TW'])).toBe(expected);
  });
});

describe('the gettext family', () => {
  it('gives the id or its plural before any set-up', () => {
    expect([
      gettext('a'),
      ngettext('a', 'b', 1),
      i18n.npgettext('c', 'a', 'b', 0),
      i18n.__('[_1]!', 1),
      i18n.N_('[_1]'),
    ]).toEqual(['a', 'a', 'b', '1!', '[_1]']);
  });

  it("uses the current domain, contexts and the catalog's plural rule", () => {
    const more = [
      { msgctxt: 'c', msgid: 'a', msgstr: 'ctx' },
      { msgid: 'f', msgidPlural: 'fs', msgstr: ['1', '2', '5'] },
    ];
    const dir = folder({ 'app/ru.po': po({}, { language: 'ru' }, more) });
    [bindtextdomain('app', dir), textdomain('app'), setLocale('ru')].forEach(afterTest);
    expect([bindtextdomain('app'), bindtextdomain('other'), textdomain()]).toEqual([dir, undefined, 'app']);
    expect([
      i18n.pgettext('c', 'a'),
      gettext('a'),
      ...[21n, '3', 11, NaN].map((n) => ngettext('f', 'fs', n)),
    ]).toEqual(['ctx', 'a', '1', '2', '5', 'fs']);
  });

  it('passes over what is broken, with one warning each', () => {
    const warnings = collectWarnings();
    const plural = { msgid: 'f', msgidPlural: 'fs', msgstr: ['x', 'y'] };
    bind({
      'de.po': 'msgid "a',
      'fr.po': po(
        { 'Hi [_1]': 'Salut [_1', 'Bye [_1]': '[constructor,_1]' },
        { pluralForms: 'nplurals=2; plural=?' },
        [plural],
      ),
    });
    afterTest(setLocale(['de', 'fr']));
    for (let round = 0; round < 2; round++) {
      expect([
        gettext('a'),
        ngettext('f', 'fs', 2),
        i18n.maketext('Hi [_1]', 'x'),
        i18n.maketext('Bye [_1]', Object.create(null)),
      ]).toEqual(['a', 'fs', 'Hi x', 'Bye [object]']);
    }
    expect(warnings).toEqual(
      [/de\.po:1:7/, /plural rule/, /Salut/, /constructor/].map((text) => expect.stringMatching(text)),
    );
  });
});

describe('a localizer', () => {
  const catalogs = {
    de: catalog({
      '%quant(%1,file) in %2': '%quant(%1,Datei,Dateien) in [%2]',
      'Hi [_1]': 'Hallo [shout,_1]',
    }),
  };

  it('finds a maketext key in either spelling, with its own language and functions', () => {
    const { loc, locLang } = createLocalizer({
      catalogs,
      functions: { shout: (text) => text.toUpperCase() },
    });
    const undo = locLang('de');
    expect([
      loc('[quant,_1,file] in [_2]', 1234.5, '%1'),
      loc('Hi [_1]', '[_1]x'),
      withLocale('fr', () => loc('Hi [_1]', 1)),
    ]).toEqual(['1.234,5 Dateien in [%1]', 'Hallo [_1]X', 'Hi 1']);
    undo();
    expect(loc('Hi [_1]', 1)).toBe('Hi 1');
  });

  it('takes keys in gettext style', () => {
    const { loc } = createLocalizer({ style: 'gettext' });
    expect(loc('[%1] %* 100%% %tense(%2,present)', 1, 'walk')).toBe('[1] 1walk 100% walking');
    expect(thrownBy(() => createLocalizer({ style: 'printf' })).code).toBe('ERR_I18N_OPTION');
  });
});

describe('placeholders', () => {
  it.each([
    ['[*,_1,file,files,no files]', [0], 'no files'],
    ['[numerate,_1,is,are] [tense,_2,past]', [2, 'walk'], 'are walked'],
    ['~[[numf,_1]~] ~~', [1234567.891], '[1,234,567.891] ~'],
    ['[sprintf,%-4s|%+06.1f|%X|%.1e,_*]', ['a', 2.25, 255, 1234], 'a   |+002.3|FF|1.2e+03'],
    ['%quant(%1,file) [ok]', [1], '1 file [ok]'],
  ])('%s is filled in', (text, args, expected) => {
    expect(expandMaketext(text, args)).toBe(expected);
  });

  it('that are malformed are an error outside a look-up', () => {
    expect(thrownBy(() => expandMaketext('[_1', [])).code).toBe('ERR_I18N_TEMPLATE');
  });

  it('are respelled for gettext', () => {
    expect(['[_1] ~[[*,_2,a,b]~] 5% %1', 'a [b'].map(i18n.maketextToGettext)).toEqual([
      '%1 [%*(%2,a,b)] 5% %%1',
      'a [b',
    ]);
  });

  it('are not respelled if that would change their meaning', () => {
    const texts = ['[_1]0 m', '[quant,_1,a~,b,c]', '[quant,_1,file (old)]', '[INFO]'];
    expect([...texts, '100%[_1]'].map(i18n.maketextToGettext)).toEqual([...texts, '100%%%1']);
  });

  it('in braces are filled once, and unknown ones stay', () => {
    expect(expandGettext('{a} {b} {c} {toString}', { a: '{b} $&', b: 0 })).toBe('{b} $& 0 {c} {toString}');
  });
});
