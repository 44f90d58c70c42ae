import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { collectWarnings } from '../../../testing/sandbox.js';
import { readFile, readText } from './testing/read.js';

const ISO = '2026-03-02T09:00:00Z';
const TIME = Date.parse(ISO);
const CALM = `${ISO} INFO up\n`.repeat(100);
const days = (items) => items.map((item) => new Date(item.time).toISOString().slice(0, 10));

async function warningsOf(text, query, options = {}) {
  const warnings = collectWarnings();
  await readText(text, query, options);
  return warnings.join('\n');
}

describe('zones', () => {
  it.each([
    '2026-03-02 06:00:00.000 -03 [7]',
    '2026-03-02 17:00:00 UTC+8',
    '2026-03-02 14:30:00 GMT+5:30',
    '2026-03-02 14:45:00 +0545',
    '[02-Mar-2026 10:00:00 Europe/Berlin]',
    '2026-03-02 06:00:00 America/Argentina/Buenos_Aires',
    '2026-03-02T10:00:00+01:00[Europe/Paris]',
    '2026-03-02 16:00:00 WIB [7]',
    '2026-03-02 10:00:00 CET,',
    '2026-03-02 10:00:00 CET:',
    '2026-03-02 09:00:00 p.m. +12',
    '2026-03-02 09:00:00 a. m.',
    '02.03.2026 09:00:00',
  ])('reads %s', async (stamp) => {
    expect(await readText(`${stamp} ERROR: lost`)).toMatchObject([{ time: TIME, level: 'error' }]);
  });

  it.each(['XYZT', 'QQQ [7]', '+0520 [7]', 'Mars/Base', 'Europe/Atlantis'])(
    'warns of one line in %s',
    async (zone) => {
      const text = `${CALM}2026-03-02 09:00:00 ${zone} ERROR: lost`;
      expect(await warningsOf(text, { since: TIME })).toMatch(/1 of 101 lines .*(time zone|no time)/);
    },
  );

  it.each(['GET /a', 'POST /a', 'START of run', 'INFO [7] up', 'UTC SELECT 1'])(
    'sees none in %s',
    async (rest) => {
      expect(await warningsOf(`2026-03-02 09:00:00 ${rest}`, { since: TIME })).toBe('');
    },
  );
});

describe('day and month', () => {
  const nest = (...dates) =>
    dates.map((date) => `[Nest] 7  - ${date}, 9:00:00 AM     LOG [Db] up\n`).join('');

  it('are settled by a line before or after, however far', async () => {
    expect(days(await readText(nest('03/31/2026', '04/01/2026')))).toEqual(['2026-03-31', '2026-04-01']);
    expect(days(await readText(nest('12/04/2026', '13/04/2026')))).toEqual(['2026-04-12', '2026-04-13']);
    const long = nest('04/12/2026').repeat(20_000) + nest('04/13/2026');
    expect(new Set(days(await readFile(long, Date.now())))).toEqual(new Set(['2026-04-12', '2026-04-13']));
  });

  it('are not settled by a date in a message, nor by lines that disagree', async () => {
    expect((await readText(nest('04/01/2026').replace('up', 'due 03/31/2026, 9:00:00 AM')))[0].time).toBe(0);
    expect((await readText(nest('03/31/2026', '04/01/2026', '31/05/2026')))[1].time).toBe(0);
  });
});

describe('a date with no year', () => {
  const syslog = (...dates) => dates.map((date) => `${date} 09:00:00 box app[7]: up\n`).join('');

  it("has that of the file's last change, and rolls over", async () => {
    expect(days(await readFile(syslog('Dec 31', 'Jan  1'), '2021-01-02'))).toEqual([
      '2020-12-31',
      '2021-01-01',
    ]);
  });

  it('stays with its neighbours in a file that was copied later', async () => {
    const items = await readFile(syslog('Dec 10', 'Dec 31', 'Jan  2'), '2021-12-20');
    expect(days(items)).toEqual(['2020-12-10', '2020-12-31', '2021-01-02']);
  });

  it.each([
    '2014-03-24 09:00:00 INFO restored',
    '2021-01-05 10:00:00 is the deadline',
    '::1 - - [24/Mar/2014:09:00:00 +0000] "GET / HTTP/1.1" 200 2',
  ])('is not moved by the text %s', async (text) => {
    expect(days(await readFile(syslog('Mar 24').replace('up', text), '2021-04-01'))).toEqual(['2021-03-24']);
  });
});

describe('warnings', () => {
  it.each([
    '!! upload failed',
    'shop|ERROR|lost',
    'Unhandled TypeError in pay',
    '{"note":"fatal: no disk"}',
    'GET /a 500 2 - 1.2 ms',
  ])('name one line with no level that a search for errors passes over: %s', async (line) => {
    expect(await warningsOf(CALM + line, { minLevel: 'error' })).toMatch(
      /1 of 101 lines .* (look like errors|status from 500)/,
    );
    expect(await warningsOf(CALM + line, { minLevel: 'info' })).toBe('');
  });

  it.each([
    'listening',
    'done with 0 errors',
    'no error',
    'opened error.log',
    '{"error":null}',
    'GET /error 200 2 - 1.2 ms',
  ])('leave %s alone', async (line) => expect(await warningsOf(CALM + line, { level: 'error' })).toBe(''));

  it.each(['20260302090001 lost', '1772442001 lost', 'shop 02-Mär-2026 09:00:01 lost', '09:00:01 lost'])(
    'name one line whose stamp a time filter could not read: %s',
    async (line) =>
      expect(await warningsOf(CALM + line, { since: TIME })).toMatch(/1 of 101 lines .* no time/),
  );

  it('say nothing of times if every item that matters has one', async () => {
    const text = `starting\n${`${ISO} ERROR query\nselect 1\nfrom t\n`.repeat(5)}09:00:01 INFO late`;
    expect(await warningsOf(text, { since: TIME, message: /query|select|from|starting/ })).toBe('');
  });

  it.each([
    ['CP1251', 'Ошибка соединения', true],
    ['KOI8-R', 'Ошибка соединения', true],
    ['SHIFT_JIS', '接続エラーです', true],
    ['GBK', '数据库连接失败', true],
    ['BIG5', '資料庫連線失敗', true],
    ['EUC-KR', '연결에 실패했습니다', true],
    ['CP1252', 'Größe überschritten, générée, “ação” €', false],
    ['UTF-8', 'Ошибка 数据库', false],
  ])('point to iconv where text in %s looks wrong', async (encoding, words, warns) => {
    const { stdout } = spawnSync('iconv', ['-f', 'UTF-8', '-t', encoding], {
      input: `${ISO} ERROR ${words}\n`,
    });
    expect(/^LOG_WRONG_ENCODING.*iconv/.test(await warningsOf([stdout], {}))).toBe(warns);
  });
});
