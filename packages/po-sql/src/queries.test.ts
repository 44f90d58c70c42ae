import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, thrownBy } from '../../../testing/sandbox.js';
import { DE, opened, RU } from './testing/catalogs.js';

describe('a table', () => {
  it('has a row for the header and each entry', () => {
    const rows = opened({ separator: '|' }).db.all('SELECT * FROM de');
    expect(rows).toMatchObject([
      { msgid: '', msgctxt: null, msgstr: expect.stringContaining('Language: de') },
      {
        msgid: 'door',
        msgstr: 'Tür',
        msgstr_0: null,
        comment: 'one|two',
        automatic: '',
        reference: 'old.ts:1|b.ts:2',
        php_format: -1,
        c_format: 0,
      },
      { msgid_plural: '%d keys', msgstr: null, msgstr_1: '%d Schlüssel', msgstr_2: null, c_format: 1 },
      { msgctxt: 'car' },
      { fuzzy: 1, previous_msgid: 'Hi [_1]', previous_msgctxt: null },
      { msgstr: '' },
      { obsolete: 1 },
    ]);
  });

  it.each([
    'SELECT de.msgstr, ru.msgstr FROM de JOIN ru USING (msgid)',
    'SELECT de.po.msgstr, "ru.po".msgstr FROM de.po JOIN "ru.po" ON de.msgid = ru.po.msgid',
    "SELECT a.msgstr, b.msgstr FROM 'de.po' a JOIN [RU.PO] b USING (msgid)",
    'WITH a AS (SELECT * FROM de) SELECT a.msgstr, russian.msgstr FROM a JOIN russian.po USING (msgid)',
  ])('is named in any way in %s', (sql) => {
    const { db } = opened({ tables: { russian: 'ru/LC_MESSAGES/app.po' } }, { 'ru/LC_MESSAGES/app.po': RU });
    expect(db.get(`${sql} WHERE 'de.po' <> 'de' ORDER BY 1 DESC`)).toEqual({
      msgstr: 'Tür',
      'msgstr:1': 'Дверь',
    });
  });

  it('is read only when used, and a SELECT writes nothing', () => {
    const { db, dir } = opened(
      {},
      { 'bad.po': 'msgid "', 'nul.po': 'msgid "a\\0b"\nmsgstr ""', 'is.po': RU, 'app.pot': RU },
    );
    const stamps = () => [dir, join(dir, 'de.po')].map((path) => statSync(path).mtimeMs);
    const before = stamps();
    expect(db.get('SELECT count(*) AS n FROM de, is.po, app.pot')).toEqual({ n: 63 });
    expect(() => db.all('SELECT * FROM bad')).toThrow(/bad\.po:1:7/);
    for (let round = 0; round < 2; round++) expect(() => db.all('SELECT * FROM nul')).toThrow(/NUL/);
    expect(thrownBy(() => db.prepare('SELECT * FROM fr')).code).toBe('ERR_PO_SQL_NO_TABLE');
    expect(stamps()).toEqual(before);
  });
});

describe('a statement', () => {
  it('takes positional and named parameters, and refuses missing ones and a NUL', () => {
    const { db } = opened();
    expect(db.get('SELECT ? AS a, ?1 AS b, ? AS c', ['x', true])).toEqual({ a: 'x', b: 'x', c: 1 });
    const statement = db.prepare("SELECT :a || @b || :a || ':c' AS text");
    expect([statement.columns, statement.all({ a: 1, '@b': 2 })]).toEqual([['text'], [{ text: '121:c' }]]);
    for (const params of [{ a: 1 }, [1], { a: 'x\0y', b: 1 }])
      expect(thrownBy(() => statement.get(params)).code).toBe('ERR_PO_SQL_PARAMETER');
  });

  it.each([
    ["'Дверь' LIKE '%ВЕР_'", 1],
    ["'ΟΔΟΣ' LIKE 'οδος'", 1],
    ["'a\nb😀' LIKE 'a%_' AND 'ab' NOT LIKE 'a'", 1],
    ["('5%' LIKE '5!%' ESCAPE '!') - ('50' LIKE '5!%' ESCAPE '!')", 1],
    [`'${'a'.repeat(300)}' LIKE '${'%a'.repeat(40)}b'`, 0],
    ["NULL LIKE 'a'", null],
    ["lower('TÜR') || upper('é')", 'türÉ'],
    ["maketext_to_gettext('[quant,_1,file]')", '%quant(%1,file)'],
    ["header_field(build_header(json_object('language', 'fr')), 'LANGUAGE')", 'fr'],
  ])('computes %s', (expression, value) => {
    expect(opened().db.get(`SELECT ${expression} AS value`)).toEqual({ value });
  });

  it('cannot reach a file outside the folder', () => {
    const outside = folder({ 'secret.po': DE });
    const { db, dir } = opened();
    symlinkSync(join(outside, 'secret.po'), join(dir, 'link.po'));
    symlinkSync(join(outside, 'new.po'), join(dir, 'dangling.po'));
    const up = `../${outside.split('/').at(-1)}`;
    for (const sql of [
      `SELECT * FROM "${up}/secret.po"`,
      `DROP TABLE "${outside}/secret"`,
      `CREATE TABLE "${up}/new"`,
      'SELECT * FROM link',
      'CREATE TABLE dangling',
      `/* SELECT */ attach '${outside}/a.db' AS a`,
      `VACUUM INTO '${outside}/b.db'`,
      `SELECT 1; VACUUM INTO '${outside}/c.db'`,
      `PRAGMA temp_store_directory = '${outside}'`,
    ]) {
      expect(thrownBy(() => db.run(sql)).code, sql).toMatch(
        sql.includes(';') ? 'ERR_PO_SQL' : 'ERR_PO_SQL_REFUSED',
      );
    }
    expect(readdirSync(outside)).toEqual(['secret.po']);
  });
});

describe("the README's queries", () => {
  const queries = /```sql\n([^]*?)```/
    .exec(readFileSync(join(import.meta.dirname, '../README.md'), 'utf8'))[1]
    .trim()
    .split('\n\n');
  const answers = [
    [{ msgid: '%d key' }, { msgid: 'door' }],
    [{ translated: 3, fuzzy: 1, untranslated: 1 }],
    [{ msgid: 'door', msgstr: 'Дверь' }],
    [{ msgstr: 'Tür', ids: 2 }],
    [{ previous_msgid: 'Hi [_1]', msgid: 'Hello [_1]', msgstr: 'Hallo [_1]' }],
    [{ rule: 'nplurals=3; plural=n%3;' }],
    { changes: 1 },
    { changes: 3 },
    { changes: 1 },
    { changes: 1 },
  ];

  it('are ten', () => expect(queries).toHaveLength(answers.length));

  it.each(queries.map((sql, index) => [sql.split('\n')[0], sql, answers[index]]))(
    '%s',
    (_title, sql, answer) => {
      expect(opened().db[Array.isArray(answer) ? 'all' : 'run'](sql)).toEqual(answer);
    },
  );
});
