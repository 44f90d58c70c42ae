import { connect } from '@log-message/po-sql';
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Check } from './check.js';
import { DJANGO, djangoCatalogs, gnu, inScratchFolder } from './gnu.js';

const COUNTS = `SELECT total(text <> '' AND NOT fuzzy) AS translated, total(text <> '' AND fuzzy) AS fuzzy, total(text = '') AS untranslated
  FROM (SELECT coalesce(msgstr, msgstr_0) AS text, fuzzy FROM t WHERE NOT obsolete AND (msgid <> '' OR msgctxt IS NOT NULL))`;

const CHANGES = [
  "UPDATE t SET fuzzy = 1, previous_msgid = 'old ' || msgid WHERE rowid % 5 = 2",
  "UPDATE t SET msgstr = upper(msgstr), comment = 'one' || char(10) || 'two' WHERE rowid % 5 = 3 AND msgid_plural IS NULL",
  'UPDATE t SET obsolete = 1 WHERE rowid % 11 = 4',
  'DELETE FROM t WHERE rowid % 13 = 5',
  `INSERT INTO t (msgctxt, msgid, msgid_plural, msgstr_0, c_format) VALUES ('', 'a "b" \\', 'c', 'ü', -1)`,
  'CREATE TABLE copy',
  'INSERT OR REPLACE INTO copy SELECT * FROM t',
];

function statistics(path: string): unknown {
  const { ok, stderr } = gnu('msgfmt', ['--statistics', '-o', '/dev/null', path]);
  const count = (kind: string): number => Number(new RegExp(`(\\d+) ${kind}`).exec(stderr)?.[1] ?? 0);
  return ok
    ? { translated: count('translated'), fuzzy: count('fuzzy'), untranslated: count('untranslated') }
    : stderr;
}

export const djangoCounts: Check = (_shared, tally) => {
  for (const path of djangoCatalogs()) {
    const db = connect({ dir: DJANGO, tables: { t: path } });
    tally.same(path, db.get(COUNTS), statistics(path));
    db.close();
  }
};

export const djangoWrites: Check = (_shared, tally) => {
  for (const path of djangoCatalogs().filter((_, index) => index % 4 === 0)) {
    inScratchFolder((dir) => {
      copyFileSync(path, join(dir, 't.po'));
      const db = connect({ dir });
      db.transaction(() => CHANGES.forEach((sql) => db.run(sql)));
      for (const name of readdirSync(dir))
        tally.same(`${name} from ${path}`, db.get(COUNTS), statistics(join(dir, name)));
      db.close();
    });
  }
};
