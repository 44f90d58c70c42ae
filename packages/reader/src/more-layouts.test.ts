import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { readJournal } from './index.js';
import { readText } from './testing/read.js';

const NINE = Date.parse('2026-03-02T09:00:00Z');

describe('a time', () => {
  it.each([
    '20260302-09:00:00',
    '20260302 090000',
    '20260302T100000+0100',
    '260302 090000',
    '260302  9:00:00',
    '1772442000.000',
    '1772442000000',
    '[1772442000]',
  ])('may be written %s', async (stamp) =>
    expect(await readText(`${stamp} ERROR lost`)).toMatchObject([{ time: NINE, level: 'error' }]),
  );

  it.each(['1772442000 called', '123456 654321 moved'])('is not read from %s', async (line) =>
    expect(await readText(line)).toMatchObject([{ time: 0 }]),
  );
});

describe('a level', () => {
  it.each([
    ['[2026-03-02 09:00:00 VRB] up', 'trace', 'NONE'],
    ['[2026-03-02T09:00:00Z WARN  app::net] up', 'warn', 'app::net'],
    ['2026-03-02 09:00:00 0 [Note] up', 'info', 'NONE'],
    ['2026-03-02 09:00:00 | W | up', 'warn', 'NONE'],
    ['2026-03-02T09:00:00Z E STORAGE  [main] up', 'error', 'STORAGE'],
    ['03-02 09:00:00.000 W/Net( 41): up', 'warn', 'Net'],
    ['2026-03-02 09:00:00 I think so', 'log', 'NONE'],
    ['2026-03-02 09:00:00 I/O: slow', 'log', 'NONE'],
  ])('in %s is %s', async (line, level, tag) => expect(await readText(line)).toMatchObject([{ level, tag }]));
});

describe('a query for a message', () => {
  it.each([/^lost$/, /^\[2026.*lost$/])('finds a line of text by %s', async (message) =>
    expect(await readText('[2026-03-02T09:00:00Z ERROR db] lost', { message })).toHaveLength(1),
  );
});

describe('fields', () => {
  it.each([
    ['W3C', '#Version: 1.0\n#Fields: date time cs-method sc-status\n2026-03-02 09:00:00 PUT 503'],
    [
      'Zeek',
      '#separator \\x09\n#fields\tts\tmethod\tstatus_code\n#types\ttime\tstring\tcount\n1772442000.000000\tPUT\t503',
    ],
    [
      'Cloudflare',
      '{"ClientRequestMethod":"PUT","EdgeResponseStatus":503,"EdgeStartTimestamp":1772442000000000000}',
    ],
  ])('of %s have the usual names', async (_name, text) =>
    expect(await readText(text, { data: { status: 503 } })).toMatchObject([
      { time: NINE, data: { method: 'PUT' } },
    ]),
  );

  it("of MySQL's slow log belong to their query", async () => {
    const query = (seconds) =>
      `# User@Host: a[a] @ localhost []\n# Query_time: ${seconds}  Rows_sent: 1\nSET timestamp=1772442000;\nselect 1\nfrom t;\n`;
    expect(
      await readText(`# Time: 2026-03-02T09:00:00.000000Z\n${query('2.500000')}${query('4.000000')}`),
    ).toMatchObject([
      { time: NINE, data: { Query_time: 2.5 } },
      { time: NINE, data: { Query_time: 4 } },
    ]);
  });
});

describe('a stack trace is one item', () => {
  it.each([
    '[2026-03-02 09:00:00] app.ERROR: lost {"exception":"x\n[stacktrace]\n#0 /a.php(2): run()\n#1 {main}\n"} ',
    '[02-Mar-2026 09:00:00 UTC] PHP Fatal error: lost\nStack trace:\n#0 {main}\n  thrown in /a.php on line 2',
    ['Warning:  lost', 'Stack trace:', '  1. {main}() /a.php:0']
      .map((line) => `[02-Mar-2026 09:00:00 UTC] PHP ${line}`)
      .join('\n'),
  ])('from PHP: %j', async (text) => expect(await readText(text)).toHaveLength(1));

  it('when it comes in two writes', async () => {
    async function* writes() {
      yield Buffer.from('2026-03-02 09:00:00 ERROR lost\n    at a (/a.js:1:1)\n');
      // The pause is the input here: it is longer than the quiet after which a plain line is given.
      await sleep(1000);
      yield Buffer.from('    at b (/b.js:1:1)\n');
    }
    const items = [];
    for await (const item of readJournal(writes())) items.push(item);
    expect(items).toHaveLength(1);
  });
});
