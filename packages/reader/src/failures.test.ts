import { describe, expect, it } from 'vitest';
import { readText } from './testing/read.js';

const lines = (...texts: string[]): string => `${texts.join('\n')}\n`;
const FRAME = '    at send (/app/mail.js:3:9)';
const LOG4JS = '[2026-03-02T09:00:05.000] [ERROR] api - ';
const NEST = '[Nest] 7  - 03/21/2026, 9:00:00 AM   ERROR [log-message] ';
const SUMMARY = 'Released the held messages: failed';
const TIME = '2026-03-02T09:00:01.000Z';

describe('a line of hold', () => {
  it.each([
    ['summary', SUMMARY, { released: 1 }],
    ['operation', 'SELECT 1', { io: { kind: 'sql' } }],
    ['notice of withheld stories', 'The held messages of 2 failures were withheld', { withheld: 2 }],
  ])('has the time in its field, if it is a %s', async (_name, text, fields) => {
    const [item] = await readText(lines(`${LOG4JS}${text} ${JSON.stringify({ ...fields, time: TIME })}`));
    expect(item).toMatchObject({ time: Date.parse(TIME), data: fields });
  });

  it("differs in that from the program's own line", async () => {
    const [item] = await readText(lines(`${LOG4JS}booked {"time":"${TIME}"}`));
    expect(item.time).not.toBe(Date.parse(TIME));
  });

  it('is read as log4js printed it for an earlier version', async () => {
    const members = [`  path: '/a, b',`, '  err: TypeError: lost', `  ${FRAME} {`, `    code: 'E1'`, '  },'];
    const items = await readText(
      lines(`${LOG4JS}${SUMMARY} {`, ...members, '  status: 500,', `  time: ${TIME}`, '}'),
    );
    expect(items).toMatchObject([
      {
        time: Date.parse(TIME),
        data: { path: '/a, b', status: 500 },
        error: { name: 'TypeError', message: 'lost' },
      },
    ]);
  });

  it('is read as log4js printed a short one for an earlier version', async () => {
    const [item] = await readText(
      lines(`${LOG4JS}3 earlier messages were dropped { requestId: 'a', dropped: 3 }`),
    );
    expect(item.data).toEqual({ requestId: 'a', dropped: 3 });
  });

  it.each([
    ['no error', [`${LOG4JS}${SUMMARY} {"released":1}`]],
    ['another error', [`${NEST}${SUMMARY} {"err":"Error: late"}`]],
    ['a stack of its own', [`${NEST}${SUMMARY} {"err":"Error: down"}`, 'Error: down', FRAME]],
    ['its fields below it', [`${LOG4JS}${SUMMARY} {`, '  released: 1', '}']],
  ])('leaves the stack of console.error alone, if it has %s', async (_name, summary) => {
    const items = await readText(lines(...summary, 'Error: down', FRAME));
    expect(items.slice(1)).toMatchObject([{ level: 'error', error: { message: 'down' } }]);
  });

  it('keeps its own stack when the message has several lines', async () => {
    const items = await readText(
      lines(`${NEST}${SUMMARY} {"err":"Error: a\\nb"} +2ms`, 'Error: a', 'b', FRAME),
    );
    expect(items).toMatchObject([{ error: { message: 'a\nb', stack: `Error: a\nb\n${FRAME}` } }]);
  });
});

describe('a failure in text', () => {
  const node = (...thrown: string[]): string[] => [
    '/app/a.js:1',
    '  throw it;',
    '  ^',
    '',
    ...thrown,
    '',
    'Node.js v22.1.0',
  ];
  const goroutine = ['goroutine 4 [running]:', 'main.pay(0x0)', '\t/app/pay.go:8 +0x1d'];
  const stackWith = (text: string): unknown => expect.stringContaining(text);

  it.each<[string, string[], object]>([
    [
      "a panic in Go's server",
      ['2026/03/02 09:00:01 http: panic serving [::1]:4000: no card', ...goroutine],
      { name: 'panic', message: 'no card', stack: stackWith('pay.go:8') },
    ],
    [
      'a panic with a signal',
      ['panic: nil pointer', '[signal SIGSEGV: segmentation violation]', '', ...goroutine],
      { name: 'panic', message: 'nil pointer' },
    ],
    [
      "Python's exception group",
      [
        '  + Exception Group Traceback (most recent call last):',
        '  |   File "/app/a.py", line 2, in run',
        '  | ExceptionGroup: tasks (1 sub-exception)',
        '  +-+---------------- 1 ----------------',
        "    | KeyError: 'id'",
        '    +------------------------------------',
      ],
      { name: 'ExceptionGroup', errors: [{ name: 'KeyError', message: "'id'" }] },
    ],
    [
      "an unhandled 'error' event",
      node('Error: ENOENT: no such file', "Emitted 'error' event on ReadStream instance at:", FRAME),
      { message: 'ENOENT: no such file', stack: stackWith(FRAME) },
    ],
    [
      'a thrown text',
      node('no ink', '(Use `node --trace-uncaught ...` to show where)'),
      { message: 'no ink' },
    ],
    ['a thrown object', node('{', '  code: 7', '}'), { message: '{ code: 7 }' }],
    [
      'a rejection with no error',
      node('UnhandledPromiseRejection: The reason was "no".', FRAME),
      { name: 'UnhandledPromiseRejection', message: 'The reason was "no".' },
    ],
    [
      "Spring's trace",
      [
        '2026-03-02 09:00:00 ERROR 7 --- [main] a.Web : failed',
        '',
        'a.PayException: refused',
        '\tat a.Pay.run(Pay.java:3) ~[classes/:na]',
        'Caused by: java.io.IOException: reset',
        '\t... 3 more',
      ],
      { name: 'a.PayException', stack: stackWith('Caused by: java.io.IOException') },
    ],
    [
      ".NET's trace",
      [
        'fail: Shop[1]',
        '      System.Exception: no',
        '       ---> System.IO.IOException: reset',
        '         at Shop.Pay() in /Pay.cs:line 3',
      ],
      { name: 'System.Exception', stack: stackWith('Pay.cs:line 3') },
    ],
  ])('is one item with an error, if it is %s', async (_name, text, error) => {
    const level = expect.stringMatching(/error|panic/);
    expect(await readText(lines(...text))).toMatchObject([{ level, error }]);
  });

  it('stays one item when words follow the end of a printed object', async () => {
    const text = lines(`${LOG4JS}failed: {`, '  "id": 1', '}. It became {', '  "id": 2', '}');
    expect(await readText(text)).toHaveLength(1);
  });

  it('is not seen in a list of places', async () => {
    expect(await readText(lines('/app/a.js:1', '/app/b.js:2', '/app/c.js:3'))).toHaveLength(3);
  });
});
