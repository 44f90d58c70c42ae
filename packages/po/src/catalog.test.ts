import { describe, expect, it } from 'vitest';
import { thrownBy } from '../../../testing/sandbox.js';
import { buildHeader, Catalog, checkCatalog, Entry, parseHeader, parsePo } from './index.js';
import { header, UNTIDY } from './testing/samples.js';

const ids = (entries) => entries.map((entry) => entry.msgid).join(' ');

describe('an edit', () => {
  it.each([
    ['a translation', (catalog) => (catalog.entries[0].msgstr[0] = 'neu'), '"%d Lampe"', '"neu"'],
    [
      'a flag',
      (catalog) => (catalog.entries[0].fuzzy = true),
      '#,  c-format ,keep-me',
      '#, fuzzy, c-format, keep-me',
    ],
    [
      'a new comment',
      (catalog) => catalog.find('gate').addReferences('x.ts:1'),
      '#, fuzzy\n#| msgctxt',
      '#: x.ts:1\n#, fuzzy\n#| msgctxt',
    ],
    [
      'a header field',
      (catalog) => catalog.header.set('x_tool', 'a'),
      '1);\\n"\n',
      '1);\\n"\n"x-tool: a\\n"\n',
    ],
    [
      'a new entry',
      (catalog) => catalog.add({ msgid: 'new' }),
      '#~| msgid',
      'msgid "new"\nmsgstr ""\n\n#~| msgid',
    ],
    ['a removal', (catalog) => catalog.remove('gate'), /#, fuzzy\n#\| [^]*"Pforte"\n\n/, ''],
  ])('of %s changes only its own lines', (_name, edit, from, to) => {
    for (const eol of ['\n', '\r\n']) {
      const catalog = parsePo(UNTIDY.replaceAll('\n', eol));
      edit(catalog);
      expect(catalog.toString()).toBe(UNTIDY.replace(from, to).replaceAll('\n', eol));
    }
  });

  it('that a catalog cannot hold is refused', () => {
    const catalog = parsePo(UNTIDY);
    expect(thrownBy(() => catalog.add({ msgid: 'gate' })).code).toBe('ERR_PO_DUPLICATE');
    expect(thrownBy(() => (catalog.entries[0].msgid = 'gate')).code).toBe('ERR_PO_DUPLICATE');
    expect(thrownBy(() => catalog.header.set('A', 'b\nC: d')).code).toBe('ERR_PO_HEADER');
    catalog.find('gate').msgstr = ['one', 'two'];
    expect(() => catalog.toString()).toThrow(/"gate" has a "msgstr"/);
  });

  it('never puts a live entry beside an obsolete twin, which msgfmt refuses', () => {
    const catalog = parsePo(UNTIDY);
    expect(() => catalog.add({ msgid: 'attic' })).toThrow(/obsolete/);
    expect(() => (catalog.entries[0].msgid = 'attic')).toThrow(/obsolete/);
    expect([catalog.findOrAdd({ msgid: 'attic' }).obsolete, catalog.translate('attic')]).toEqual([
      false,
      'Dachböden',
    ]);
    expect(checkCatalog(parsePo('msgid "a"\nmsgstr ""\n#~ msgid "a"\n#~ msgstr "b"'))).toMatchObject([
      { kind: 'duplicate', line: 3 },
    ]);
  });

  it('of an id is seen by find', () => {
    const catalog = parsePo(UNTIDY);
    catalog.find('gate', '').msgid = 'portal';
    catalog.entries[3].obsolete = false;
    expect([
      catalog.find('gate', ''),
      catalog.translate('portal', { msgctxt: '' }),
      catalog.translate('attic'),
    ]).toEqual([undefined, 'Tor', 'Dachböden']);
  });
});

describe('an entry', () => {
  it('has format flags with three states', () => {
    const entry = Entry.parse('#, no-c-format, php-format, mine\nmsgid "a"\nmsgstr ""');
    expect(['c', 'php', 'lua'].map((language) => entry.getFormat(language))).toEqual([
      false,
      true,
      undefined,
    ]);
    entry.setFormat('c', true);
    entry.setFormat('php', undefined);
    expect(String(entry)).toBe('#, c-format, mine\nmsgid "a"\nmsgstr ""\n');
  });

  it('is active with references, and useless with neither them nor a translation', () => {
    const entry = new Entry({ msgid: 'a', references: ['a.ts:1', 'b.ts:2', 'c.xml:3(title)'] });
    entry.keepReferencesTo(['a.ts', 'c.xml']);
    entry.removeReferencesTo('a.ts');
    expect([entry.references, entry.isActive, entry.useless]).toEqual([['c.xml:3(title)'], true, false]);
    entry.removeReferencesTo('c.xml');
    expect([entry.isActive, entry.useless]).toEqual([false, true]);
  });
});

describe('a catalog', () => {
  it('translates with live, finished entries alone', () => {
    const catalog = parsePo(UNTIDY);
    expect([1, 2].map((count) => catalog.translate('%d lamp', { count }))).toEqual(['%d Lampe', '%d Lampen']);
    expect(['gate', 'attic', '', 'toString'].map((msgid) => catalog.translate(msgid))).toEqual(
      Array(4).fill(undefined),
    );
    expect({ ...catalog.toObject() }).toEqual({ '%d lamp': '%d Lampe', '\x04gate': 'Tor' });
    expect(catalog.stats()).toEqual({ translated: 2, fuzzy: 1, untranslated: 0, total: 3, obsolete: 1 });
    expect(catalog.toString({ onlyActive: true })).not.toContain('attic');
    catalog.keepReferencesTo(['a.ts', 'my file.ts']);
    catalog.removeReferencesTo('a.ts');
    expect(ids(catalog.activeEntries)).toBe('gate');
  });

  it('is created with a header, and with as many forms as its language has', () => {
    const date = new Date('2026-03-02T09:30Z');
    const catalog = Catalog.create({
      domain: 'shop',
      version: '1.0',
      language: 'ru',
      charset: 'KOI8-R',
      date,
    });
    expect(parseHeader(catalog.header)).toMatchObject({
      project: 'shop 1.0',
      created: date,
      charset: 'KOI8-R',
      language: 'ru',
    });
    expect(catalog.findOrAdd({ msgid: 'a', msgidPlural: 'b' }).msgstr).toEqual(['', '', '']);
    catalog.setRevisionDate(new Date(0));
    expect(catalog.header.get('po_revision_date')).toBe('1970-01-01 00:00+0000');
  });

  it.each([
    ['po/pt_BR.po', 'pt_BR'],
    ['x/sr@latin/LC_MESSAGES/app.mo', 'sr@latin'],
    ['de.UTF-8.po', 'de'],
    ['messages.po', undefined],
    ['src/app.po', undefined],
    ['fr/app.po', 'fr'],
    ['app.fr.po', 'fr'],
  ])('takes its language from the path %s', (filename, language) =>
    expect(parsePo('', { filename }).language).toBe(language),
  );

  it('has a compact JSON form that still translates', () => {
    const catalog = Catalog.fromJSON(JSON.parse(JSON.stringify(parsePo(UNTIDY).toCompactJSON())));
    expect([catalog.translate('%d lamp', { count: 5 }), catalog.translate('gate', { msgctxt: '' })]).toEqual([
      '%d Lampen',
      'Tor',
    ]);
  });

  it('keeps the escaped bytes of a UTF-16 file through JSON', () => {
    const bytes = Buffer.from('\ufeffmsgid "a"\nmsgstr "\\303\\244"\n', 'utf16le');
    expect(Buffer.from(Catalog.fromJSON(parsePo(bytes).toJSON()).toBytes())).toEqual(bytes);
  });

  it('takes an edit made in its JSON form, and refuses a broken one', () => {
    const json = parsePo(UNTIDY).toJSON();
    json.entries[1].msgstr[0] = 'neu';
    expect(Catalog.fromJSON(json).toString()).toBe(UNTIDY.replace('%d Lampe"', 'neu"'));
    for (const change of [
      { version: 2 },
      { entries: [{ msgid: 'a', flags: 'x' }] },
      { trailer: 'msgid "a"\nmsgstr ""' },
    ]) {
      expect(thrownBy(() => Catalog.fromJSON({ ...json, ...change })).code).toBe('ERR_PO_JSON');
    }
  });
});

describe('a header', () => {
  it('keeps the order and spelling of its fields', () => {
    const { header } = parsePo(
      'msgid ""\nmsgstr "LANGUAGE: de\\nPO-Revision-Date: 2026-01-02 03:04+0130\\nX-A: 1"',
    );
    header.set('language', 'fr').set('mime_version', '1.0').delete('x_a');
    expect(String(header)).toBe('LANGUAGE: fr\nPO-Revision-Date: 2026-01-02 03:04+0130\nMIME-Version: 1.0\n');
    expect(header.getDate('PO-Revision-Date')).toEqual(new Date('2026-01-02T01:34Z'));
  });

  it('is built from parts, and taken apart again', () => {
    expect(buildHeader()).toBe(
      'MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n',
    );
    const parts = {
      charset: 'KOI8-R',
      translator: { name: 'Translator', mail: 't@example.org' },
      team: { name: 'German' },
      bugs: { mail: 'bugs@example.org' },
      extra: { 'X-Tool': 'a: b' },
    };
    expect(parseHeader(buildHeader(parts))).toEqual(parts);
  });
});

describe('a plural rule', () => {
  const rule = (plural) => parsePo(header('UTF-8', plural));

  it.each([
    ['nplurals=3; plural=n/2', [0, 0, 1, 1]],
    ['nplurals=2; plural=n-2 > 5;', [1, 1, 0, 0]],
    ['nplurals=9; plural=1+n*2%3==1||!n?8:n;', [8, 1, 2, 8]],
    ['nplurals=2; plural=n;', [0, 1, 0, 0]],
    ['nplurals=INTEGER; plural=EXPRESSION;', [1, 0, 1, 1]],
  ])('%s gives %j', (plural, forms) => {
    expect([0, 1, 2, 3].map((count) => rule(plural).pluralIndex(count))).toEqual(forms);
  });

  it.each([
    'nplurals=2; plural=process.exit()',
    'nplurals=2; plural=(n',
    'nplurals=0; plural=0',
    'nplurals=2; plural=1/(n-1)',
    `nplurals=2; plural=${'('.repeat(200)}n${')'.repeat(200)}`,
  ])('%s is an error only when used', (plural) => {
    const catalog = rule(plural);
    expect(thrownBy(() => catalog.pluralIndex(1)).code).toBe('ERR_PO_PLURAL');
    expect(checkCatalog(catalog)).toMatchObject([{ kind: 'plural-rule', line: 1 }]);
  });
});

describe('checkCatalog', () => {
  it.each([
    [{ msgid: '%s has %d', msgstr: '%2$d hat %1$s', flags: ['c-format'] }, []],
    [{ msgid: '%s has %d', msgstr: '%d hat %s', flags: ['c-format'] }, ['placeholder']],
    [{ msgid: 'Hi %(name)s', msgstr: 'Hi %(nom)s' }, ['placeholder']],
    [{ msgid: '{price%.2f} for {name<gender}', msgstr: '{name}: {price}' }, []],
    [{ msgid: 'Hi {name}', msgstr: 'Hi' }, ['placeholder']],
    [{ msgid: '[quant,_1,file] in [_2]', msgstr: '[_1]' }, ['placeholder']],
    [{ msgid: '50% off', msgstr: '50% Rabatt' }, []],
    [{ msgid: '%s', msgstr: 'x', flags: ['no-c-format'] }, []],
    [{ msgid: 'a file', msgidPlural: '%d files', msgstr: ['eine', '%d'] }, []],
    [{ msgid: 'a file', msgidPlural: '%d files', msgstr: ['eine', 'viele'] }, ['placeholder']],
    [{ msgid: 'a', msgidPlural: 'b', msgstr: ['x'] }, ['plural-count']],
    [{ msgid: 'a\n', msgstr: 'b' }, ['newline']],
  ])('finds in %j: %j', (init, kinds) => {
    const catalog = Catalog.create();
    catalog.add(init);
    expect(checkCatalog(catalog).map((problem) => problem.kind)).toEqual(kinds);
  });
});
