import { createMatcher } from '@log-message/item';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { PassThrough } from 'node:stream';
import zlib from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { collectWarnings, hasTool, thrownBy } from '../../../testing/sandbox.js';
import { readJournal } from './index.js';
import { ENVELOPES, readText, wrapped } from './testing/read.js';

const TIME = Date.UTC(2026, 2, 21, 9, 30, 5);
const ISO = '2026-03-21T09:30:05Z';
const UUID = '8f507cfc-aaaa-4697-b07a-ac58fc914c95';
const one = async (line, options) => {
  const items = await readText(typeof line === 'string' ? line : JSON.stringify(line), {}, options);
  expect(items).toHaveLength(1);
  return items[0];
};
const messages = async (...args) => (await readText(...args)).map((item) => item.message);

describe('JSON', () => {
  it.each([
    ['zap', { level: 'error', ts: TIME / 1000, logger: 'db', msg: 'm' }],
    ['zap for development', { L: 'ERROR', T: ISO, N: 'db', M: 'm' }],
    ['slog', { time: '2026-03-21T10:30:05+01:00', level: 'ERROR+2', msg: 'm', logger: 'db' }],
    ['zerolog', { level: 'error', time: TIME * 1000, message: 'm', service: 'db' }],
    ['hclog', { '@level': 'error', '@message': 'm', '@module': 'db', '@timestamp': ISO }],
    [
      'python-json-logger',
      { asctime: '2026-03-21 09:30:05,000', levelname: 'ERROR', name: 'db', message: 'm' },
    ],
    ['structlog', { event: 'm', level: 'error', logger: 'db', timestamp: ISO }],
    [
      'Loguru',
      {
        text: 't',
        record: { message: 'm', level: { name: 'ERROR' }, name: 'db', time: { timestamp: TIME / 1000 } },
      },
    ],
    ['Logback', { '@timestamp': ISO, level: 'ERROR', level_value: 40000, logger_name: 'db', message: 'm' }],
    [
      'Log4j',
      {
        instant: { epochSecond: TIME / 1000, nanoOfSecond: 0 },
        level: 'ERROR',
        loggerName: 'db',
        message: 'm',
        loggerFqcn: 'x',
      },
    ],
    ['java.util.logging', { timestamp: ISO, level: 'SEVERE', loggerName: 'db', message: 'm' }],
    ['ECS', { '@timestamp': ISO, log: { level: 'error', logger: 'db' }, message: 'm' }],
    ['.NET', { Timestamp: ISO, LogLevel: 'Error', Category: 'db', Message: 'm' }],
    ['Serilog', { '@t': ISO, '@l': 'Error', '@mt': 'm', SourceContext: 'db' }],
    ['Monolog', { message: 'm', level: 400, level_name: 'ERROR', channel: 'db', datetime: ISO }],
    ['GELF', { short_message: 'm', level: 3, timestamp: TIME / 1000, service: 'db' }],
    ['keys in capitals', { LEVEL: 'Error', TIME: String(TIME * 1e6), NAME: 'db', MSG: 'm' }],
    [
      "winston, with a caller's time",
      { level: 'error', message: 'm', label: 'db', name: 'x', time: 250, timestamp: ISO },
    ],
    [
      'GCP',
      { jsonPayload: { message: 'm' }, severity: 'ERROR', timestamp: ISO, logName: 'projects/p/logs/db' },
    ],
    [
      'a CloudWatch subscription',
      { logEvents: [{ timestamp: TIME, message: '{"level":50,"name":"db","msg":"m"}' }] },
    ],
    [
      'OTLP',
      {
        resourceLogs: [
          {
            scopeLogs: [
              {
                scope: { name: 'db' },
                logRecords: [
                  { timeUnixNano: `${TIME}000000`, severityNumber: 17, body: { stringValue: 'm' } },
                ],
              },
            ],
          },
        ],
      },
    ],
  ])('of %s', async (_name, record) => {
    expect(await one(record)).toMatchObject({ level: 'error', time: TIME, tag: 'db', message: 'm' });
  });

  it('takes no field of the caller for a level or a time', async () => {
    expect(await one({ msg: 'm', severity: 'high', ts: 12, event: 'x' })).toMatchObject({
      level: 'log',
      time: 0,
    });
    expect((await one({ level: 3, message: 'm' })).level).toBe('log');
    expect((await one({ level: 'info', message: 'm', time: 250 })).time).toBe(0);
  });

  it('still finds a level as it was written, and a key where it was', async () => {
    const text = '{"level":"WARNING","msg":"a","ts":1700000000,"logger":"db"}\n{"level":"crit","msg":"b"}';
    for (const query of [
      { level: 'WARNING' },
      { level: 'warn' },
      { level: /^WARN/ },
      { data: { logger: 'db' } },
    ])
      expect(await messages(text, query)).toEqual(['a']);
    expect(await messages(text, { level: 'fatal' })).toEqual(['b']);
  });

  it("takes pino's own level and time, where the caller gave more", async () => {
    const item = await one(`{"level":50,"time":${TIME},"level":"gold","time":1500,"msg":"m"}`);
    expect(item).toMatchObject({ level: 'error', time: TIME, data: { _level: 'gold', _time: 1500 } });
    expect((await one({ insertId: 'a', severity: 'ERROR', jsonPayload: { level: 'gold' } })).level).toBe(
      'error',
    );
  });

  it.each([
    'alert-service-1  | ',
    'Mar  2 09:00:00 log-01 error-api[1]: ',
    '0|my api   | ',
    `${ISO} i-0abc `,
    `${ISO} box api: `,
  ])('after %s', async (prefix) => {
    expect(await one(`${prefix}{"level":50,"msg":"m"}`)).toMatchObject({ level: 'error', message: 'm' });
  });

  it('keeps the digits of large integers', async () => {
    const text =
      '{"msg":"a 9007199254740993,","id":9007199254740993,"n":[-12345678901234567890,1234567890123456,1e21]}';
    expect(await readText(text, { data: { id: 9007199254740993n } })).toMatchObject([
      {
        message: 'a 9007199254740993,',
        data: { id: '9007199254740993', n: ['-12345678901234567890', 1234567890123456, 1e21] },
      },
    ]);
    expect(await readText(text, { data: { id: 9007199254740992n } })).toEqual([]);
  });

  it('reads the level and time of a line that was cut short', async () => {
    expect(await one(`{"level":50,"time":${TIME},"msg":"paym`)).toMatchObject({ level: 'error', time: TIME });
  });
});

describe('text', () => {
  it.each([
    [`time=${ISO} level=ERROR msg="a \\"b\\"" logger=db`, 'db'],
    [`${ISO} ERROR failed`],
    ['2026-03-21 09:30:05,000 db           ERROR    failed', 'db'],
    ['[2026-03-21 09:30:05,000: ERROR/MainProcess] failed'],
    [`${ISO}\t${UUID}\tERROR\tinfo: failed`],
    [`${ISO} ${UUID} Task timed out after 3.00 seconds`],
    [`${ISO} ecs/api/0a1b2c ERROR: failed`],
    ['2026-03-21\xa009:30:05\xa0ERROR\xa0failed'],
    [`${ISO} [db] Error: failed`, 'db'],
    [`${ISO} error [db] failed`, 'db'],
    [`[${ISO}][ERROR] failed`],
    [`ERROR [2026-03-21 09:30:05] failed`],
    [`2026/03/21 09:30:05 [error] 7#7: failed`],
    [`2026-03-21 09:30:05.000 UTC [77] ERROR:  failed`],
    [`2026-03-21 09:30:05.000 [main] ERROR c.e.Db - failed`, 'c.e.Db'],
    [`2026-03-21T09:30:05.000Z ERROR 77 --- [app] [   main] c.e.Db   : failed`, 'c.e.Db'],
    [`2026-03-21 09:30:05.000 | ERROR    | db:run:3 - failed`, 'db:run:3'],
    [`2026-03-21T10:30:05.000+0100\tERROR\tdb\tdb/a.go:3\tfailed\t{"n": 1}`, 'db'],
    [`21-Mar-2026 09:30:05.000 SEVERE [main] failed`, 'main'],
    [`[Nest] 7  - 03/21/2026, 9:30:05\u202fAM   ERROR [db] failed`, 'db'],
    [`${ISO}\t${UUID}\tERROR\tfailed`],
    [`[ERROR]\t${ISO}\t${UUID}\tfailed`],
    [`<11>1 ${ISO} box db 7 - - failed`, 'db'],
  ])('%s', async (line, tag = 'NONE') => {
    expect(await one(line)).toMatchObject({ level: 'error', time: TIME, tag, message: line });
  });

  it.each([
    'user saw an error',
    'got ERROR from upstream',
    'Error handling is on',
    'errors: 0',
    'HTTP server up',
    'log rotated',
    'error.log opened',
  ])('finds no level in "%s"', async (text) => {
    expect(await one(`${ISO} ${text}`)).toMatchObject({ level: 'log', time: TIME });
    expect((await one(`${ISO} INFO ${text}`)).level).toBe('info');
  });

  it.each([
    [
      'Java',
      'java.lang.IllegalStateException: no\n\tat a.B.c(B.java:1)\nCaused by: a.Fault: x\n\tat a.B.d(Native Method)\n\t... 3 more',
    ],
    [
      'Go',
      'goroutine 1 [running]:\nmain.pay(0x1)\n\t/app/pay.go:12 +0x1d\nmain.main()\n\t/app/main.go:5 +0x2',
    ],
    ['Node', "TypeError: no\n    at pay (/app/pay.js:1:2) {\n  error: 'x',\n  info: 3\n}"],
  ])("gives %s's trace to the item above it", async (_name, trace) => {
    const text = `${ISO} WARN failed\n${trace}\nlistening\n${ISO} INFO next`;
    expect(await messages(text)).toEqual([`${ISO} WARN failed\n${trace}`, 'listening', `${ISO} INFO next`]);
    expect(await messages(text, { message: /failed$/ })).toHaveLength(1);
    expect(await messages(text, {}, { format: 'lines' })).toEqual(text.split('\n'));
  });

  it('takes a trace with no logger for an error, and leaves other plain lines apart', async () => {
    const items = await readText(
      '{"level":30,"msg":"up"}\nTypeError: no\n    at pay (/a.js:1:2)\nlist:\n  at least one',
    );
    expect(items.map((item) => item.level)).toEqual(['info', 'error', 'log', 'log']);
  });

  it("finds what a runtime prints as it crashes, also at journald's usual priority", async () => {
    const levels = async (text) => (await readText(text)).map((item) => item.level);
    expect(await levels(`${ISO} INFO up\nException in thread "main" a.B: x\n\tat a.B.c(B.java:1)`)).toEqual([
      'info',
      'error',
    ]);
    expect(await levels('fatal error: concurrent map writes')).toEqual(['fatal']);
    expect(await levels(wrapped('up\nTypeError: no\n    at pay (/a.js:1:2)', ENVELOPES.journald))).toEqual([
      'info',
      'error',
    ]);
  });

  it("keeps a trace's level when another container interrupts it", async () => {
    const text = [
      `a | ${ISO} WARN retry`,
      'a | Error: soft',
      `b | ${ISO} INFO ok n=1`,
      'a |     at g (/a.js:1:2)',
    ].join('\n');
    expect(await messages(text, { level: 'warn' })).toEqual([
      expect.stringContaining('retry'),
      expect.stringContaining('at g'),
    ]);
    expect([
      await messages(text, { level: 'error' }),
      (await messages(text, { data: { n: 1 } })).length,
    ]).toEqual([[], 1]);
  });

  it('says that a search for errors passed over what may be a crash after an info line', async () => {
    const warnings = collectWarnings();
    const trace = 'TypeError: no\n    at pay (/a.js:1:2)';
    await messages(`${ISO} INFO up\n${trace}`, { level: 'info' });
    await messages(`${ISO} WARN up\n${trace}\n${ISO} INFO retrying after ${trace}`, { level: 'error' });
    expect(warnings).toEqual([]);
    await messages(`${ISO} INFO up\n${trace}`, { minLevel: 'error' });
    expect(warnings).toEqual([
      expect.stringMatching(/1 of 1 items .* may be a crash, such as: "TypeError: no"/),
    ]);
  });

  it('joins the pieces of each stream apart', async () => {
    const text = ['stdout P {"msg":', 'stderr P {"msg":"b', 'stdout F "a"}', 'stderr F "}', 'stdout P cut'];
    expect(await messages(text.map((line) => `${ISO} ${line}`).join('\n'))).toEqual([
      'a',
      'b',
      `${ISO} stdout P cut`,
    ]);
  });

  it('gives the last line of a live stream without waiting for the next', async () => {
    const stream = new PassThrough();
    stream.write(`${ISO} ERROR failed\n`);
    const items = readJournal(stream, { level: 'error' })[Symbol.asyncIterator]();
    expect((await items.next()).value.message).toMatch(/failed/);
    stream.end('    at pay (/a.js:1:2)\n');
    expect((await items.next()).value.message).toMatch(/at pay/);
  });

  it('reads any layout by a pattern', async () => {
    const pattern =
      /^(?<user>\w+);(?<day>\d+)\/(?<month>\d+)\/(?<year>\d+) (?<clock>\S+);(?<level>\w);(?<tag>\w+);/g;
    const text = 'ann;02/03/26 09:00:00;E;db;failed';
    const expected = { level: 'error', tag: 'db', time: Date.UTC(2026, 2, 2, 9), data: { user: 'ann' } };
    for (const each of [text, ENVELOPES.cri(text), ENVELOPES.docker(text)])
      expect(await one(each, { pattern })).toMatchObject(expected);
  });

  it.each([{ pattern: /(\w+)/ }, { pattern: 'a' }, { zone: 'Mars/Base' }, { format: 'text' }])(
    'refuses %o',
    (options) => {
      expect(thrownBy(() => readJournal('log', {}, options)).code).toBe('ERR_LOG_OPTION');
    },
  );

  it('takes time in step with the length of a hostile line', async () => {
    const lines = [' ', '[', 'a=', '{"', 'a', '1', '\t', ' at ', '[a] '].flatMap((part) =>
      ['', `${ISO} `].map((start) => `${start}${part.repeat(300_000)}!`),
    );
    expect((await messages(lines.join('\n'))).join('\n')).toBe(lines.join('\n'));
  });
});

describe('times', () => {
  const timeOf = async (time, zone) => (await one({ level: 30, time }, { zone })).time;

  it.each([
    '2026-03-21 09:30:05',
    '21.03.2026 09:30:05',
    '3/21/2026, 9:30:05 AM',
    '21/Mar/2026:10:30:05 +0100',
    'Sat, 21 Mar 2026 09:30:05 GMT',
    'Sat Mar 21 2026 10:30:05 GMT+0100 (Central European Standard Time)',
    'Sat Mar 21 09:30:05 UTC 2026',
    'March 21, 2026 2:30:05 AM PDT',
    '2026-03-21 10:30:05 +0100 CET',
    '2026-03-21 09:30:05:305',
  ])('reads %s, in whatever zone the process is', async (time) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    expect(await timeOf(time)).toBe(TIME);
  });

  it('takes a zone for times that name none', async () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    expect([
      await timeOf('2026-03-21 18:30:05', 'local'),
      await timeOf('2026-03-21 15:00:05', 'Asia/Kolkata'),
      await timeOf('2026-03-21 05:30:05', 'America/New_York'),
      await timeOf('2026-03-21 11:30:05', '+02:00'),
      await timeOf(ISO, 'Asia/Kolkata'),
    ]).toEqual(Array(5).fill(TIME));
    expect(await timeOf('2026-03-29 03:30:00', 'Europe/Berlin')).toBe(Date.UTC(2026, 2, 29, 1, 30));
    expect(await timeOf('2026-10-25 02:30:00', 'Europe/Berlin')).toBe(Date.UTC(2026, 9, 25, 0, 30));
  });

  it.each([
    '02/03/2026 09:00:00',
    '26-03-02 09:00:00',
    '09:00:00',
    '2026-02-30T09:00:00Z',
    '2026-03-02 09:00:00 IST',
  ])('does not guess at %s, nor borrow a time for it', async (time) => {
    const warnings = collectWarnings();
    const text = `${ISO} INFO a\n${time} INFO b\n${JSON.stringify({ level: 30, time })}`;
    expect((await readText(text, { until: Infinity })).map((item) => item.time)).toEqual([TIME, 0, 0]);
    expect(warnings).toEqual([expect.stringMatching(/^LOG_LINES_UNREAD: 2 of 3 lines .* no time .*INFO b/)]);
  });
});

describe('bytes', () => {
  const packed = (command) => spawnSync(command, ['-c'], { input: 'a\n' }).stdout;

  it.skipIf(!hasTool('xz') || !hasTool('zstd'))('names what it cannot unpack', async () => {
    await expect(readText([packed('xz')])).rejects.toThrow(/xz data.*"xz -dc"/);
    const twoFrames = messages([Buffer.concat([packed('zstd'), packed('zstd')])]);
    if (zlib.createZstdDecompress) expect(await twoFrames).toEqual(['a', 'a']);
    else await expect(twoFrames).rejects.toThrow(/zstd/);
  });

  it('warns of a line over the limit in each reading', async () => {
    const warnings = collectWarnings();
    for (const text of ['too long', 'also too long']) await readText(text, {}, { maxLineBytes: 3 });
    expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/^LOG_LINE_SKIPPED: stream:1:/)));
  });

  it('refuses other binary data, and reads past a hole', async () => {
    const noise = Buffer.from(fc.sample(fc.nat(255), { seed: 1, numRuns: 2000 }));
    await expect(readText([noise])).rejects.toMatchObject({
      code: 'ERR_LOG_JOURNAL_READ',
      message: /binary/,
    });
    const hole = Buffer.concat([Buffer.alloc(300_000), Buffer.from('{"level":50,"msg":"m"}')]);
    expect(await messages([hole], { level: 'error' }, { maxLineBytes: 100 })).toEqual(['m']);
  });
});

it('no short cut changes an answer', async () => {
  collectWarnings();
  const time = fc.constantFrom(TIME, TIME + 1000, TIME / 1000, ISO, '2026-03-21T09:30:06.000Z', 250, 'soon');
  const level = fc.constantFrom(
    30,
    50,
    55,
    3,
    '50',
    'error',
    'ERROR',
    'Warning',
    'err',
    'log',
    'audit',
    null,
  );
  const word = fc.constantFrom('db', 'é', 'a"b', '{', 'error', { level: 50, time: TIME + 1000, msg: 'db' }, [
    'db',
  ]);
  const pair = fc.oneof(
    fc.tuple(fc.constantFrom('level', 'level', 'levelname', 'severity', 'Level', 'l\\u0065vel'), level),
    fc.tuple(fc.constantFrom('time', 'timestamp', '@timestamp', 'ts', 'Time'), time),
    fc.tuple(
      fc.constantFrom('msg', 'message', 'event', 'args', 'tag', 'name', 'label', 'pid', 'log', 'stream'),
      word,
    ),
  );
  const object = fc
    .tuple(
      fc.constantFrom(
        '',
        '',
        '"level":30,',
        '"level":50,',
        `"level":30,"time":${TIME},`,
        '"logmsg":1,"id":0,"tag":"db","message":"é",',
      ),
      fc.array(pair, { minLength: 1, maxLength: 5 }),
    )
    .map(([start, pairs]) => `{${start}${pairs.map(([key, value]) => `"${key}":${JSON.stringify(value)}`)}}`);
  const line = fc.oneof(
    { arbitrary: object, weight: 6 },
    fc.tuple(object, fc.nat(60)).map(([text, length]) => `${text.slice(0, length)}}`),
    fc.tuple(object, object).map(([torn, whole]) => torn.slice(0, -3) + whole),
    fc
      .tuple(object, fc.constantFrom(...Object.values(ENVELOPES)))
      .map(([text, envelope]) => wrapped(text, envelope)),
    fc.constantFrom('db', `${ISO} ERROR db`, 'Error: db', '    at a (/a.js:1:2)', ''),
  );
  const query = fc
    .record(
      {
        level: fc.constantFrom('error', 'ERROR', 'log', /^warn$/, /info|err/),
        minLevel: fc.constantFrom('info', 'warn', 'error'),
        tag: fc.constantFrom('db', /é/, 'NONE'),
        message: fc.constantFrom('db', /^.$/, /"/, /db$/),
        since: fc.constant(TIME + 500),
        until: fc.constantFrom(TIME + 500, 1e6),
      },
      { requiredKeys: [] },
    )
    .chain((all) =>
      fc
        .subarray(Object.entries(all), { maxLength: Math.min(2, Object.keys(all).length) })
        .map(Object.fromEntries),
    );
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { minLength: 40, maxLength: 60 }),
      query,
      fc.constantFrom('auto', 'lines'),
      async (lines, query, format) => {
        const found = async (query) => JSON.stringify(await readText(lines.join('\n'), query, { format }));
        expect(await found(query)).toBe(await found({ where: createMatcher(query) }));
      },
    ),
    { seed: 16, numRuns: 500 },
  );
});
