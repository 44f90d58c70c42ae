import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { afterTest, project, runScript, thrownBy } from '../../../testing/sandbox.js';
import { DE, opened, RU } from './testing/catalogs.js';

const DOOR = "msgid = 'door' AND msgctxt IS NULL";

describe('a change', () => {
  it.each([
    [`UPDATE de SET msgstr = 'Pforte' WHERE ${DOOR}`, 'msgstr "Tür"', 'msgstr "Pforte"'],
    [
      `UPDATE de SET fuzzy = 1, php_format = 0 WHERE ${DOOR}`,
      '#, my-flag, no-php-format',
      '#, fuzzy, my-flag',
    ],
    [
      `UPDATE de SET reference = 'a.ts:1 my b.ts:2' WHERE ${DOOR}`,
      'old.ts:1 b.ts:2',
      'a.ts:1 \u2068my b.ts\u2069:2',
    ],
    [
      "UPDATE de SET msgstr = replace(msgstr, 'Language: de', 'Language: de_AT')",
      'Language: de',
      'Language: de_AT',
    ],
    ['UPDATE de SET msgstr_1 = NULL', 'msgstr[1] "%d Schlüssel"\n', ''],
    ["DELETE FROM de WHERE msgid = 'wall'", 'msgid "wall"\nmsgstr ""\n\n', ''],
    [
      "INSERT INTO de (msgid, msgid_plural) VALUES ('a', 'b')",
      '#~ msgid',
      'msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n\n#~ msgid',
    ],
    [
      "INSERT INTO de (msgid, msgstr) VALUES ('wall', 'Wand') ON CONFLICT DO UPDATE SET msgstr = excluded.msgstr",
      '"wall"\nmsgstr ""',
      '"wall"\nmsgstr "Wand"',
    ],
    ["REPLACE INTO de (msgid, msgstr) VALUES ('roof', 'Dach')", /#~ /g, ''],
  ])('by %s touches only its own lines', (sql, from, to) => {
    const { db, dir, read } = opened();
    db.run(sql);
    expect(read()).toBe(DE.replace(from, to));
    expect(db.all('SELECT * FROM de ORDER BY 1, 3')).toEqual(
      opened({ dir }).db.all('SELECT * FROM de ORDER BY 1, 3'),
    );
  });

  it('keeps a U+FEFF that starts a text, and shields a backslash that ends a comment', () => {
    const entry = 'msgid "\ufeffan id that is longer than a few bytes"\nmsgstr "x"\n';
    const { db, read } = opened({}, { 'xx.po': entry });
    db.run("UPDATE xx SET comment = 'C:\\'");
    expect([read('xx.po'), db.get('SELECT comment FROM xx')]).toEqual([
      `# C:\\ \n${entry}`,
      { comment: 'C:\\' },
    ]);
  });

  it('keeps forms that have no column, swaps ids, and puts the header first', () => {
    const seven = `msgid "a"\nmsgid_plural "as"\n${[0, 1, 2, 3, 4, 5, 6].map((form) => `msgstr[${form}] "${form}"\n`).join('')}\nmsgid "b"\nmsgstr ""\n`;
    const { db, read } = opened({}, { 'xx.po': `${seven}\nmsgid ""\nmsgstr "A: 1\\n"\n` });
    db.transaction(() =>
      [
        ['a', 'c'],
        ['b', 'a'],
        ['c', 'b'],
      ].forEach(([from, to]) => db.run('UPDATE xx SET msgid = ? WHERE msgid = ?', [to, from])),
    );
    expect(read('xx.po')).toBe(
      `msgid ""\nmsgstr "A: 1\\n"\n\n${seven.replace(/"[ab]"/g, (id) => (id === '"a"' ? '"b"' : '"a"'))}`,
    );
  });

  it.each([
    ["INSERT INTO de (msgid) VALUES ('new'), ('door')", /duplicate/],
    ["INSERT OR FAIL INTO de (msgid) VALUES ('new'), ('roof')", /duplicate/],
    ["INSERT INTO de (msgstr) VALUES ('x')", /NOT NULL.*msgid/],
    ['UPDATE de SET fuzzy = 2', /fuzzy IN/],
    ["UPDATE de SET msgstr_0 = 'x' WHERE msgid = 'wall'", /de\.po: .*"wall".*msgid_plural/],
    ["UPDATE de SET msgstr = 'x' WHERE c_format", /msgstr_0/],
    ["UPDATE de SET msgstr = 'a' || char(0) || 'b' WHERE msgid = 'wall'", /NUL/],
    ["UPDATE de SET msgstr = 'Wand' || char(10) WHERE msgid = 'wall'", /line end/],
    ["UPDATE de SET msgstr = replace(msgstr, 'UTF-8', 'ASCII')", /cannot hold "ü"/],
    ["UPDATE de SET msgstr = replace(msgstr, 'n!=1', 'n!')", /plural rule/],
    ['UPDATE de SET obsolete = 1', /header/],
    ["UPDATE de SET msgstr = char(4) WHERE msgid = 'wall'", /"msgstr"/],
    ["UPDATE de SET msgstr = replace(msgstr, 'UTF-8', 'UTF-16')", /UTF-16/],
    ['UPDATE de SET rowid = rowid + 100', /rowid/],
    ['CREATE TABLE de', /already exists/],
    ['CREATE TABLE fr AS SELECT * FROM de', /INSERT/],
  ])('by %s fails, and leaves the file and the table as they were', (sql, message) => {
    const { db, dir, read } = opened();
    const rows = db.all('SELECT * FROM de');
    expect(() => db.run(sql)).toThrow(message);
    db.run('UPDATE ru SET fuzzy = 0');
    expect([read(), db.all('SELECT * FROM de'), readdirSync(dir)]).toEqual([DE, rows, ['de.po', 'ru.po']]);
    db.run("DELETE FROM de WHERE msgid = 'roof'");
    expect(read()).toBe(DE.slice(0, DE.indexOf('\n#~')));
  });
});

describe('CREATE and DROP', () => {
  it('make and delete files', () => {
    const { db, dir, read } = opened({ eol: '\r\n', charset: 'ISO-8859-1' });
    for (const sql of [
      'CREATE TABLE fr.po (ignored TEXT)',
      'CREATE TABLE IF NOT EXISTS de',
      "INSERT INTO fr (msgid, msgstr) VALUES ('tea', 'thé')",
      'DROP TABLE "ru.po"',
      'DROP TABLE IF EXISTS ru',
    ])
      db.run(sql);
    expect(read('fr.po', 'latin1')).toMatch(
      /^msgid ""\r\n[^]*Language: fr[^]*charset=ISO-8859-1[^]*msgstr "thé"\r\n$/,
    );
    expect([readdirSync(dir), read(), thrownBy(() => db.all('SELECT * FROM ru')).code]).toEqual([
      ['de.po', 'fr.po'],
      DE,
      'ERR_PO_SQL_NO_TABLE',
    ]);
  });
});

describe('a transaction', () => {
  it('writes at its end, and an inner one can fail alone', () => {
    const { db, read } = opened();
    const result = db.transaction(() => {
      db.run('DELETE FROM de WHERE obsolete');
      thrownBy(() =>
        db.transaction(() => ['DELETE FROM ru', 'DROP TABLE de', 'nonsense'].forEach((sql) => db.run(sql))),
      );
      expect(read()).toBe(DE);
      return db.get('SELECT (SELECT count(*) FROM de) + (SELECT count(*) FROM ru) AS n');
    });
    expect([result, read().includes('roof'), read('ru.po')]).toEqual([{ n: 9 }, false, RU]);
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['awaits', () => Promise.resolve()],
    ['ends with a bad row', (db) => db.run("UPDATE de SET msgstr_3 = 'x'")],
    ['changes one file under two names', (db) => db.run('UPDATE alias SET fuzzy = 1')],
  ])('that %s changes no file', (_name, ending) => {
    const { db, dir, read } = opened({ tables: { alias: 'ru.po' } });
    thrownBy(() =>
      db.transaction(
        () => (
          ['CREATE TABLE fr', "DELETE FROM ru WHERE msgid = 'wall'"].forEach((sql) => db.run(sql)),
          ending(db)
        ),
      ),
    );
    expect([readdirSync(dir), read(), read('ru.po'), db.all('SELECT * FROM ru').length]).toEqual([
      ['de.po', 'ru.po'],
      DE,
      RU,
      3,
    ]);
  });

  it('refuses an async function before it runs', () => {
    let ran = false;
    expect(() => opened().db.transaction(async () => (ran = true))).toThrow(/await/);
    expect(ran).toBe(false);
  });

  it('can be spelled in SQL, or only previewed', () => {
    const { db, dir, read } = opened();
    const sql = "UPDATE ru SET msgstr = 'x' WHERE msgid = 'wall'";
    expect(db.preview(() => db.run(sql))).toEqual([
      { path: join(dir, 'ru.po'), before: RU, after: RU.replace('Стена', 'x') },
    ]);
    for (const step of ['BEGIN', sql, 'ROLLBACK', 'BEGIN', 'UPDATE ru SET fuzzy = 0', 'COMMIT']) db.run(step);
    expect(read('ru.po')).toBe(RU);
  });
});

describe('other writers', () => {
  it("have their edits read first, and an editor's save during a transaction is not overwritten", () => {
    const { db, dir, read } = opened();
    const wall = db.prepare("SELECT msgstr FROM ru WHERE msgid = 'wall'");
    wall.get();
    writeFileSync(join(dir, 'ru.po'), RU.replace('Стена', 'Стены'));
    expect(wall.get()).toEqual({ msgstr: 'Стены' });
    const error = thrownBy(() =>
      db.transaction(() => (db.run('DELETE FROM ru'), writeFileSync(join(dir, 'ru.po'), RU))),
    );
    expect([error.code, read('ru.po'), wall.get()]).toEqual(['ERR_PO_SQL_CONFLICT', RU, { msgstr: 'Стена' }]);
  });

  it('in other processes lose no row', () => {
    const { db, dir } = opened();
    const script = `import { connect } from '@log-message/po-sql'; const db = connect({ dir: ${JSON.stringify(dir)}, lockTimeoutMs: 50000 });
      for (let i = 0; i < 25; i++) db.transaction(() => db.run('INSERT INTO ru (msgid) VALUES (?)', ['row ' + db.get('SELECT count(*) AS n FROM ru').n]));`;
    expect(runScript(script, { shell: 'for i in 1 2 3 4; do node main.js & done; wait' }).stderr).toBe('');
    expect([db.get('SELECT count(*) AS n FROM ru'), readdirSync(dir)]).toEqual([
      { n: 103 },
      ['de.po', 'ru.po'],
    ]);
  });

  it("are waited for up to a time, and a dead one's lock is recovered", async () => {
    const { db, dir } = opened({ lockTimeoutMs: 200 });
    const script = `import { connect } from '@log-message/po-sql'; connect({ dir: ${JSON.stringify(dir)} }).run('BEGIN'); console.log('locked'); setInterval(() => {}, 1000);`;
    const holder = spawn('node', ['main.js'], { cwd: project({ 'main.js': script }) });
    afterTest(() => void holder.kill());
    await once(holder.stdout, 'data');
    expect(thrownBy(() => db.run('DELETE FROM ru'))).toMatchObject({
      code: 'ERR_PO_SQL_LOCKED',
      message: expect.stringContaining(String(holder.pid)),
    });
    expect(db.all('SELECT * FROM ru')).toHaveLength(3);
    holder.kill('SIGKILL');
    await once(holder, 'exit');
    expect([db.run('DELETE FROM ru'), readdirSync(dir)]).toEqual([{ changes: 3 }, ['de.po', 'ru.po']]);
  });
});
