import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, hasTool, thrownBy } from '../../../testing/sandbox.js';
import { compileMo, parseMo, parsePo, readCatalog, writeCatalog } from './index.js';
import { gnu, header, text, UNTIDY } from './testing/samples.js';

const numbered = (count) =>
  Array.from({ length: count }, (_, n) => `msgid "${['é', '😀', 'ｚ'][n % 3]} ${n}"\nmsgstr "t${n}"\n`).join(
    '\n',
  );
const DEPENDENT = `${header()}
#, c-format
msgctxt "c"
msgid "%<PRIu32> of %08<PRIxMAX>, 100%%"
msgid_plural "%<PRIu32> more of %08<PRIxMAX>"
msgstr[0] "%<PRIu32> von %08<PRIxMAX>"
msgstr[1] "%<PRIu32> mehr von %08<PRIxMAX>"

msgid "plain %<PRIu32>"
msgstr "no flag %<PRIu32>"
`;
const OUTDIGITS = `${DEPENDENT}\n#, c-format\nmsgid "%d"\nmsgstr "%Id"\n`;

const OLD = `${header()}
# mine
#: old.ts:1
msgid "Open the door"
msgstr "Tür öffnen"

msgid "%d file"
msgstr "%d Datei"

msgid "Stays %s"
msgstr "Bleibt"

#. note
#: old.ts:9
msgid "Vanishes"
msgstr "Verschwindet"

msgid "Never translated"
msgstr ""

#~ msgid "Comes back"
#~ msgstr "Kommt zurück"
`;
const TEMPLATE = `${header()}
#: new.ts:1
msgid "Comes back"
msgstr ""

#. hint
#: new.ts:2
msgid "Open the doors"
msgstr ""

#, c-format
msgid "%d file"
msgid_plural "%d files"
msgstr[0] ""
msgstr[1] ""

#, c-format
msgid "Stays %s"
msgstr ""

msgid "Quite unlike"
msgstr ""
`;
const ids = (entries) => entries.map((entry) => entry.msgid);

describe.skipIf(!hasTool('msgfmt'))('beside GNU gettext', () => {
  it.each([
    ['every kind of entry', UNTIDY],
    ['system-dependent strings', DEPENDENT],
    ['the I flag', OUTDIGITS],
    ...[0, 1, 2, 3, 6, 500].map((count) => [`${count} entries`, `${header()}\n${numbered(count)}`]),
  ])('compileMo writes the bytes of msgfmt for %s, in both byte orders', (_name, po) => {
    for (const endianness of ['little', 'big']) {
      const theirs = gnu('msgfmt', [`--endianness=${endianness}`, '-o', '-', '-'], po);
      expect(Buffer.from(compileMo(parsePo(po), { endianness }))).toEqual(theirs);
      expect(parseMo(theirs).toCompactJSON()).toEqual(parsePo(po).toCompactJSON());
    }
  });

  it('reformat lays text out as msgcat does', () => {
    const long = 'Some words that go on for a while, see https://example.org/a/b-c or “this” '.repeat(3);
    const po = `${header()}\n#: ${'some/long/path.ts:1 '.replace(/.+/, (each) => [1, 2, 3, 4, 5].map((n) => n + each).join(''))}\nmsgid "${long}\\nnext\\t"\nmsgstr "${'日本語の文章、'.repeat(12)}"\n\n#~ msgid "${long}"\n#~ msgstr "x"\n\n#, no-wrap\nmsgid "${long}!"\nmsgstr ""\n`;
    expect(parsePo(po).toString({ reformat: true })).toBe(text(gnu('msgcat', ['-'], po)));
  });

  it('update gives the file of msgmerge --previous', () => {
    const dir = folder({ 'old.po': OLD, 'new.pot': TEMPLATE });
    const catalog = parsePo(OLD);
    const changes = catalog.update(parsePo(TEMPLATE));
    expect(catalog.toString()).toBe(
      text(gnu('msgmerge', ['--previous', join(dir, 'old.po'), join(dir, 'new.pot')])),
    );
    expect(Object.values(changes).map(ids)).toEqual([
      ['Quite unlike'],
      ['Never translated'],
      ['Open the doors', '%d file', 'Stays %s'],
      ['Vanishes'],
    ]);
  });
});

describe('sync and merge', () => {
  it('keep the translations of the target, and report their changes', () => {
    const [synced, merged] = [parsePo(OLD), parsePo(OLD)];
    const added = ['Comes back', 'Open the doors', 'Quite unlike'];
    expect(Object.values(synced.sync(parsePo(TEMPLATE))).map(ids)).toEqual([
      added,
      ['Open the door', 'Vanishes', 'Never translated'],
    ]);
    expect(Object.values(merged.merge(parsePo(TEMPLATE))).map(ids)).toEqual([added, []]);
    expect([
      synced.translate('Stays %s'),
      synced.translate('Comes back'),
      merged.translate('Vanishes'),
    ]).toEqual(['Bleibt', 'Kommt zurück', 'Verschwindet']);
  });

  it("take no other language's translations", () => {
    const translationIn = (filename) => {
      const target = parsePo(header(), { filename });
      target.merge(parsePo(OLD, { filename: 'de.po' }));
      return target.find('Vanishes').msgstr[0];
    };
    expect(['de_AT.po', 'fr.po'].map(translationIn)).toEqual(['Verschwindet', '']);
  });
});

describe('parseMo', () => {
  it('refuses a count or an offset past the end before it allocates', () => {
    for (const at of [8, 12, 28, 32]) {
      const bytes = Buffer.from(compileMo(parsePo(UNTIDY)));
      bytes.writeUInt32LE(0xfffffff0, at);
      expect(thrownBy(() => parseMo(bytes)).code).toBe('ERR_PO_MO');
    }
  });
});

describe('writeCatalog', () => {
  it("keeps the file's mode and a symlink to it, and leaves nothing else behind", () => {
    const dir = folder({ 'real.po': UNTIDY });
    chmodSync(join(dir, 'real.po'), 0o640);
    symlinkSync('real.po', join(dir, 'link.po'));
    const catalog = readCatalog(join(dir, 'link.po'));
    catalog.add({ msgid: 'new', msgstr: 'neu' });
    writeCatalog(catalog, join(dir, 'link.po'));
    expect(readCatalog(join(dir, 'real.po')).translate('new')).toBe('neu');
    expect([
      lstatSync(join(dir, 'link.po')).isSymbolicLink(),
      statSync(join(dir, 'real.po')).mode & 0o777,
      readdirSync(dir),
    ]).toEqual([true, 0o640, ['link.po', 'real.po']]);
  });

  it('leaves the file alone if the charset cannot hold a character', () => {
    const path = join(folder({ 'de.po': header('ISO-8859-1') }), 'de.po');
    const catalog = readCatalog(path);
    catalog.add({ msgid: 'price', msgstr: '5 €' });
    expect(() => writeCatalog(catalog, path)).toThrow(/U\+20AC/);
    expect(readFileSync(path, 'utf8')).toBe(header('ISO-8859-1'));
  });

  it('and readCatalog name a file that they cannot reach', () => {
    const path = join(folder(), 'no/de.po');
    for (const use of [() => readCatalog(path), () => writeCatalog(parsePo(''), path)])
      expect(thrownBy(use)).toMatchObject({ code: 'ERR_PO_FILE', file: path });
  });
});
