import { describe, expect, it } from 'vitest';
import { thrownBy } from '../../../testing/sandbox.js';
import { DE, opened } from './testing/catalogs.js';

const HEADER = 'Project-Id-Version: thé 1\nContent-Type: text/plain; charset=UTF-8\n';
const WRITTEN =
  'msgid ""\nmsgstr ""\n"Project-Id-Version: thé 1\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n';
const TEA = 'msgid "tea"\nmsgstr "thé"\n';

describe('an INSERT with no msgid', () => {
  it.each(['fr', 'cy', 'texts'])('replaces the generated header of %s.po, once', (name) => {
    const { db, read } = opened({ charset: 'ISO-8859-1' });
    db.run(`CREATE TABLE ${name}.po (msgid VARCHAR, msgstr VARCHAR)`);
    const insert = db.prepare(`INSERT INTO ${name}.po (comment, msgstr) VALUES (?, ?)`);
    expect(insert.run(['one\ntwo', HEADER])).toEqual({ changes: 1 });
    expect(db.run(`INSERT INTO ${name} (msgid, msgstr) VALUES ('tea', 'thé')`)).toEqual({ changes: 1 });
    expect(() => insert.run(['', HEADER])).toThrow(/UPDATE/);
    expect(read(`${name}.po`)).toBe(`# one\n# two\n${WRITTEN}\n${TEA}`);
  });

  it('works from another connection, among other rows, and in the charset that it names', () => {
    const { db, dir, read } = opened();
    db.run('CREATE TABLE fr');
    const latin = (text) => text.replace('UTF-8', 'ISO-8859-1');
    const sql = "INSERT INTO fr (msgid, msgstr) VALUES ('tea', 'thé'), (NULL, ?)";
    expect(opened({ dir }).db.run(sql, [latin(HEADER)])).toEqual({ changes: 2 });
    expect(read('fr.po', 'latin1')).toBe(`${latin(WRITTEN)}\n${TEA}`);
  });

  it('gives a header to a file that has none', () => {
    const { db, read } = opened({}, { 'fr.po': TEA });
    db.run('INSERT INTO fr (msgstr) VALUES (?)', [HEADER]);
    expect(read('fr.po')).toBe(`${WRITTEN}\n${TEA}`);
  });

  it('is undone with the statement that it is part of', () => {
    const { db, read } = opened();
    db.transaction(() => {
      db.run('CREATE TABLE fr');
      thrownBy(() => db.run('INSERT INTO fr (msgstr) VALUES (?), (?)', [HEADER, 'thé']));
      expect(db.run('DELETE FROM fr WHERE fuzzy')).toEqual({ changes: 0 });
    });
    expect(read('fr.po')).toMatch(/Language: fr/);
  });

  it.each(['INSERT', 'REPLACE'])('never erases a real header by %s', (verb) => {
    const { db, read } = opened();
    expect(thrownBy(() => db.run(`${verb} INTO de (msgstr) VALUES (?)`, [HEADER])).code).toBe('ERR_PO_SQL');
    expect(read()).toBe(DE);
  });

  it.each([
    "comment = 'Mine'",
    "msgstr = msgstr || 'X-Mine: 1'",
    "msgstr = replace(msgstr, 'n > 1', 'n > 2')",
  ])('keeps a generated header after SET %s', (change) => {
    const { db } = opened();
    db.run('CREATE TABLE fr');
    db.run(`UPDATE fr SET ${change}`);
    expect(() => db.run('INSERT INTO fr (msgstr) VALUES (?)', [HEADER])).toThrow(/NOT NULL/);
  });

  it.each([
    ['thé', null],
    ['Erreur: thé', null],
    [null, null],
    [HEADER, 'menu'],
  ])('still fails for the text %j in the context %j', (...values) => {
    const { db } = opened();
    db.run('CREATE TABLE fr');
    expect(() => db.run('INSERT INTO fr (msgstr, msgctxt) VALUES (?, ?)', values)).toThrow(/NOT NULL/);
  });

  it('may have an empty one, also with the minimal header, but only once', () => {
    const { db, read } = opened();
    db.run('CREATE TABLE fr.po');
    const insert = "INSERT INTO fr.po (msgid, msgstr) VALUES ('tea', 'thé'), ('', build_header(NULL))";
    expect(db.run(insert)).toEqual({ changes: 2 });
    const minimal =
      '"MIME-Version: 1.0\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Content-Transfer-Encoding: 8bit\\n"\n';
    expect(read('fr.po')).toBe(`msgid ""\nmsgstr ""\n${minimal}\n${TEA}`);
    expect(thrownBy(() => db.run("INSERT INTO fr (msgid, msgstr) VALUES ('', ?)", [HEADER])).code).toBe(
      'ERR_PO_DUPLICATE',
    );
  });

  it('differs from one that copies an empty msgid', () => {
    const { db, read } = opened();
    db.run('CREATE TABLE fr');
    db.run('INSERT OR IGNORE INTO fr SELECT * FROM de');
    expect(read('fr.po')).toMatch(/Language: fr/);
  });
});

describe('build_header', () => {
  it.each([
    [{ 'Project-Id-Version': 'shop 2' }, 'Project-Id-Version: shop 2'],
    [{ 'X-Generator': 'ours' }, 'X-Generator: ours'],
    [{ Language: 'de_AT' }, 'Language: de_AT'],
    [{ 'PO-Revision-Date': 'some day' }, 'PO-Revision-Date: some day'],
    [
      { 'Last-Translator-Name': 'Ana', 'Last-Translator-Mail': 'a@b.example' },
      'Last-Translator: Ana <a@b.example>',
    ],
    [{ 'Content-Type': 'text/plain', charset: 'utf-8' }, 'Content-Type: text/plain; charset=utf-8'],
    [{ extended: ['X-One', '1', 'X-Two', '2'] }, 'X-Two: 2'],
  ])('takes %j', (parts, line) => {
    const { db, read } = opened();
    db.run("UPDATE de SET msgstr = build_header(?) WHERE msgid = ''", [JSON.stringify(parts)]);
    expect(read()).toContain(`"${line}\\n"`);
  });
});
