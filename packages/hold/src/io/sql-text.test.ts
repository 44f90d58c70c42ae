import { expect, test } from 'vitest';
import { describeSql, describeSqlError, sqlSubject } from './sql-text.js';

test.each([
  ['pg', `select "a1", 'it''s', E'a\\'b' from t2 where x = $1`, 'select "a1", ?, ? from t2 where x = $1'],
  ['pg', `select 'a\\', $x$ $$ ' $x$, 1.5e-3 /* a /* b */ c */ -- d`, 'select ?, ?, ?'],
  ['pg', 'select $$ann… 9 more characters', 'select ? …'],
  ['pg', 'delete from t where id in ($1, $2, $3, $4)', 'delete from t where id in ($1, …)'],
  ['mysql', 'select `a`, "b\\"c", 0xff, x\'0a\' # d', 'select `a`, ?, ?, ?'],
  ['mysql', "insert into t values (1, 'a'), (2, null), (3, 'an", 'insert into t values (?, ?), …, (?, ?'],
] as const)('in %s, %s loses its values', (dialect, sql, text) => {
  expect(describeSql(sql, dialect)).toBe(text);
});

test.each([50, 900])('a list of %i columns leaves room for the table and the condition', (length) => {
  const columns = Array.from({ length }, (_, n) => `"u"."c${n}" AS "c${n}"`);
  const subject = sqlSubject(`SELECT ${columns.join(', ')} FROM "u" WHERE id = 7`).slice(0, 4000);
  expect(describeSql(subject, 'pg')).toBe('SELECT "u"."c0" AS "c0", … FROM "u" WHERE id = ?');
});

test.each([
  ['relation "users" does not exist', 'relation "users" does not exist'],
  ["Table 'test.users' doesn't exist", "Table 'test.users' doesn't exist"],
  ["Unknown column 'a' in 'field list'", "Unknown column 'a' in 'field list'"],
  ['invalid input syntax for type integer: "a" table "b"', 'invalid input syntax for type integer: ?'],
  ["Duplicate entry 'o'ann@x' for key 'email'", "Duplicate entry ? for key 'email'"],
])('the error %s keeps only its names', (message, text) => {
  expect(describeSqlError(message)).toBe(text);
});
