import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { collectWarnings, folder, thrownBy } from '../../../testing/sandbox.js';
import {
  buildHeader,
  Catalog,
  Entry,
  Header,
  parseHeader,
  parsePo,
  readCatalog,
  writeCatalog,
} from './index.js';

const fieldsOf = (text) => Object.fromEntries(new Header(text));

it('an unknown key gets one warning, with the likely name', () => {
  const warnings = collectWarnings();
  const catalog = Catalog.create({ langauge: 'de' });
  for (const msgid of ['a', 'b']) catalog.add({ msgid, msgid_plural: 'many' });
  new Entry({ msgid: 'a', reference: [] });
  buildHeader({ translater: {} });
  Catalog.fromJSON(parsePo('#, fuzzy\nmsgid  "a"\nmsgstr "b"\n').toJSON()).add(new Entry(catalog.entries[1]));
  expect(warnings.map((text) => /did you mean "(\w+)"/.exec(text)?.[1])).toEqual([
    'language',
    'msgidPlural',
    'references',
    'translator',
  ]);
});

describe('a header', () => {
  it("is built from its fields' own names, and those of Locale::PO::Utils", () => {
    const text = buildHeader({
      'X-Generator': 'tool',
      'project-id-version': 'shop 1',
      'PO-Revision-Date': 'some day',
      'Last-Translator-Name': 'Translator',
      'Last-Translator-Mail': 't@example.org',
      'Content-Type': 'text/plain',
      charset: 'KOI8-R',
      extended: ['X-Poedit-Language', 'German'],
    });
    expect(text.split('\n')).toEqual([
      'Project-Id-Version: shop 1',
      'PO-Revision-Date: some day',
      'Last-Translator: Translator <t@example.org>',
      'MIME-Version: 1.0',
      'Content-Type: text/plain; charset=KOI8-R',
      'Content-Transfer-Encoding: 8bit',
      'X-Generator: tool',
      'X-Poedit-Language: German',
      '',
    ]);
    expect(Catalog.create({ language: 'de', 'Plural-Forms': 'nplurals=1; plural=0;' }).nplurals).toBe(1);
  });

  const odd = `Project-Id-Version: a\nReport-Msgid-Bugs-To: \nPOT-Creation-Date: 2020-01-02 03:04+0200
PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\nLast-Translator: A <a@example.org>, 2020\nMIME-Version: 1.0
Content-Type: text/plain; charset="KOI8-R"\nContent-Transfer-Encoding: 7bit\nGenerated-By: tool\n`;

  it('loses nothing on being taken apart and built again', () => {
    expect([buildHeader(parseHeader(odd)), parseHeader(odd).charset]).toEqual([odd, 'KOI8-R']);
  });

  it('takes a part that was changed in between', () => {
    const parts = { ...parseHeader(odd), revised: new Date(0), charset: 'UTF-8' };
    parts.created.setTime(0);
    expect(fieldsOf(buildHeader(parts))).toMatchObject({
      'POT-Creation-Date': '1970-01-01 00:00+0000',
      'PO-Revision-Date': '1970-01-01 00:00+0000',
      'Content-Type': 'text/plain; charset=UTF-8',
    });
  });
});

it('a reference that is given twice is listed once, and its file stays as it was', () => {
  const text = '#: a:1 b:2\n#: a:1\nmsgid "a"\nmsgstr ""\n';
  const catalog = parsePo(text);
  const made = new Entry({ msgid: 'a', references: ['a:1', 'b:2', 'a:1'] });
  expect([catalog.entries[0].references, made.references, catalog.toString()]).toEqual([
    ['a:1', 'b:2'],
    ['a:1', 'b:2'],
    text,
  ]);
});

it('counts the references that are left, and retires the entries with none', () => {
  const catalog = parsePo(
    '#: a:1 b:1 c:1\nmsgid "kept"\nmsgstr ""\n\n#: a:2\nmsgid "done"\nmsgstr "new"\n\n#: c:2\nmsgid "empty"\nmsgstr ""\n\n#~ msgid "done"\n#~ msgstr "old"\n',
  );
  expect([
    catalog.removeReferencesTo('a'),
    catalog.keepReferencesTo(['b']),
    catalog.entries[0].removeReferencesTo('x'),
  ]).toEqual([3, 1, 1]);
  catalog.retireUnreferenced();
  expect(catalog.toString()).toBe('#: b:1\nmsgid "kept"\nmsgstr ""\n\n#~ msgid "done"\n#~ msgstr "new"\n');
});

it('a catalog is written to its own filename by default', () => {
  const filename = join(folder(), 'de.po');
  writeCatalog(Catalog.create({ filename }));
  expect(readCatalog(filename).header.get('Language')).toBe('de');
  expect(thrownBy(() => writeCatalog(Catalog.create())).code).toBe('ERR_PO_FILE');
});
