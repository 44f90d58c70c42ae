import { readdirSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { thrownBy } from '../../../testing/sandbox.js';
import { DE, opened } from './testing/catalogs.js';

const list = (length, item, separator = ',') => Array.from({ length }, (_, at) => item(at)).join(separator);
const union = (length) => list(length, (at) => `SELECT ${at}`, ' UNION ');
const nest = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);
const chain = (length, column) =>
  `WITH c0 AS (SELECT 'a' AS x), ${list(length, (at) => `c${at + 1} AS (SELECT ${column} AS x FROM c${at})`)} SELECT x FROM c${length}`;
const insert = (length, text) =>
  `INSERT INTO de (msgid, msgstr) VALUES ${list(length, (at) => `('k${at}', ${text(at)})`)} RETURNING msgid`;

describe('a large statement', () => {
  it.each([
    ['500 UNIONs', union(500), 500],
    [
      '900 ORs',
      `SELECT 1 FROM ru WHERE msgid = 'door' OR ${list(900, (at) => `msgid = '${at}'`, ' OR ')}`,
      1,
    ],
    ['a long IN list', `SELECT 1 WHERE -7 IN (${list(10_000, (at) => -at)})`, 1],
    ['a long CASE', `SELECT CASE ${list(900, (at) => `WHEN msgid = '${at}' THEN 1`, ' ')} END FROM ru`, 3],
    ['many rows', insert(2000, () => "lower('X')"), 2000],
    ['many rows with subqueries', insert(2000, () => "(SELECT 'x')"), 2000],
    ['nested calls', `SELECT ${nest(500, 'trim(', 'msgid', ')')} FROM ru`, 3],
    ['nested subqueries', nest(140, 'SELECT DISTINCT * FROM (', 'SELECT 1', ')'), 1],
    ['a chain of WITH tables', chain(130, 'max(x) OVER ()'), 1],
    ['deep JSON', `SELECT json_patch(j, j) FROM (SELECT '${nest(999, '{"a":', '1', '}')}' AS j)`, 1],
    ['a long GLOB', `SELECT 1 WHERE '${'a'.repeat(1000)}' GLOB '${'*a'.repeat(1000)}'`, 1],
  ])('runs with %s', (_, sql, rows) => {
    expect(opened().db.all(sql)).toHaveLength(rows);
  });

  it.each([
    ['UNIONs in UNIONs', nest(3, 'SELECT * FROM (', 'SELECT 1', `) UNION ${union(400)}`)],
    ['brackets', `SELECT ${nest(100_000, '(', '1', ')')}`],
    ['CASEs', `SELECT ${nest(700, 'CASE WHEN 1 THEN ', '1', ' END')}`],
    ['WITH tables', chain(2000, 'x')],
    ['expressions through WITH tables', chain(20, `x${" || 'a'".repeat(100)}`)],
    ['plain rows among computed ones', insert(3000, (at) => (at % 3 ? "'x'" : "(SELECT 'x')"))],
    ['counted rows', `SELECT count(*) FROM (VALUES ${list(5000, () => '(random())')})`],
    ['a GLOB pattern', `SELECT 'a' GLOB '${'*a'.repeat(1001)}'`],
    ['a GLOB parameter', "SELECT 'a' GLOB ?", ['*a'.repeat(1001)]],
    ['a table name', `CREATE TABLE ${'ü'.repeat(127)}`],
  ])('is refused for %s', (_, sql, params = []) => {
    const { db } = opened();
    expect(thrownBy(() => db.all(sql, params)).code).toBe('ERR_PO_SQL_LIMIT');
    expect(db.all('SELECT 1 FROM ru')).toHaveLength(3);
  });
});

it('writes nothing after a crash, and a new connection works', () => {
  const [{ db, dir, read }, other] = [opened(), opened()];
  const crash = "SELECT printf('%.24000c', 'a') GLOB replace(printf('%.24000c', 'a'), 'a', '*a')";
  // With little stack left, so that it crashes on any machine.
  const atStackEnd = (fn) => {
    try {
      const left = atStackEnd(fn);
      if (left === 0) fn();
      return left - 1;
    } catch (error) {
      if (error instanceof RangeError) return 2000;
      throw error;
    }
  };
  other.db.run('BEGIN');
  other.db.run('DROP TABLE de');
  const swallowing = () => {
    db.run("UPDATE de SET msgstr = 'Mauer' WHERE msgid = 'wall'");
    expect(thrownBy(() => atStackEnd(() => db.get(crash))).code).toBe('ERR_PO_SQL_CRASHED');
  };
  expect(thrownBy(() => db.transaction(swallowing)).code).toBe('ERR_PO_SQL_CRASHED');
  expect(thrownBy(() => other.db.run('COMMIT')).code).toBe('ERR_PO_SQL_CRASHED');
  expect(thrownBy(() => db.run('DROP TABLE ru')).code).toBe('ERR_PO_SQL_CRASHED');
  expect([read(), other.read()]).toEqual([DE, DE]);
  expect(readdirSync(dir)).toEqual(['de.po', 'ru.po']);
  expect(opened({ dir }).db.run("DELETE FROM de WHERE msgid = 'wall'").changes).toBe(1);
});

it('binds a bigint of 64 bits, and refuses a larger one', () => {
  const { db } = opened();
  for (const n of [2n ** 63n - 1n, -(2n ** 63n)]) expect(db.get('SELECT ? AS n', [n])).toEqual({ n });
  for (const n of [2n ** 63n, -(2n ** 63n) - 1n])
    expect(thrownBy(() => db.get('SELECT ?', [n])).code).toBe('ERR_PO_SQL_PARAMETER');
});

it('names a folder that has vanished', () => {
  const { db, dir } = opened();
  db.run('BEGIN');
  db.run('DELETE FROM de WHERE obsolete');
  rmSync(dir, { recursive: true });
  db.run('ROLLBACK');
  for (const sql of ['SELECT * FROM de', 'SELECT * FROM ru', 'DELETE FROM de', 'CREATE TABLE fr'])
    expect(thrownBy(() => db.run(sql))).toMatchObject({ code: 'ERR_PO_FILE', file: dir });
});
