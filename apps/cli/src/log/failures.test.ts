import { describe, expect, it } from 'vitest';
import { folder } from '../../../../testing/sandbox.js';
import { error, incident, START } from '../testing/incident.js';
import { shell } from '../testing/logmsg.js';

const run = (log, command) => shell(folder({ log }), command);
const failures = (log, flags = '') => JSON.parse(run(log, `logmsg failures log --json ${flags}`).stdout);
const jsonLines = (...records) =>
  records.map((each, n) => `${JSON.stringify({ level: 50, time: START + n, ...each })}\n`).join('');
const titles = (...records) =>
  failures(jsonLines(...records)).kinds.map(({ title, count }) => [count, title]);
const timeout = (n) =>
  error('Error', `timed out after ${n} ms on 10.0.0.${n % 200}:5432`, { code: 'ETIMEDOUT' });
const noRate = error('TypeError', "Cannot read properties of undefined (reading 'rate')");
const planted = (seed) =>
  incident(seed, 2000, ({ n, currency }, random) =>
    n > 1200 && currency === 'EUR' && random() < 0.2 ? noRate : random() < 0.05 ? timeout(n) : undefined,
  );

describe('logmsg failures', () => {
  it.each([1, 2, 3])('finds the cause that was planted in incident %i, and no other', (seed) => {
    const log = planted(seed);
    const { requests, failed, kinds } = failures(log);
    expect([requests, failed]).toEqual([2000, log.match(/"thrown"/g).length]);
    expect(kinds).toMatchObject([
      {
        title: 'Error: timed out after <n> ms on <address> (ETIMEDOUT) at price (shop/price.js:12)',
        common: [],
      },
      {
        count: log.match(/"type":"TypeError"/g).length,
        common: [{ field: 'currency', value: 'EUR', share: 1, baseline: expect.closeTo(0.31, 1) }],
      },
    ]);
  });

  it.each([0.004, 0.01, 0.03, 0.1, 0.3, 0.6])(
    'finds none where %f of the requests fail at random',
    (rate) => {
      const log = incident(rate * 1000, 1500, ({ n }, random) =>
        random() < rate ? error('Error', `no ${'abcde'[n % 5]}`) : undefined,
      );
      expect(failures(log).kinds.flatMap((kind) => kind.common)).toEqual([]);
    },
  );

  it('marks the kind that began late, and gives a command that prints its story', () => {
    const dir = folder({ log: planted(1) });
    const { stdout, stderr } = shell(dir, 'logmsg failures log');
    expect([stdout.match(/NEW \w+/g), stderr]).toEqual([['NEW TypeError'], '']);
    expect(stdout).toMatch(
      /·{14}\S{10} {2}2026-03-02 09:02:\d\d to 09:03:\d\d\n +currency=EUR in 100%, against 3\d%/,
    );
    expect(shell(dir, stdout.trim().split('\n').at(-1)).stdout).toMatch(
      /^.*incoming request.*\n.*charging.*\n.*reading 'rate'/,
    );
  });

  it('counts a request if any of its lines passes the filters, also from a pipe', () => {
    const { stdout } = run(planted(1), 'cat log | logmsg failures - --field currency=USD --json');
    const { requests, kinds } = JSON.parse(stdout);
    expect([requests, kinds.length]).toEqual([planted(1).match(/USD/g).length, 1]);
  });

  it('keeps apart what differs in its property, type, code or frame', () => {
    const reading = (name) => error('TypeError', `Cannot read properties of null (reading '${name}')`);
    const errors = [
      reading('line_1'),
      reading('line_2'),
      error('Error', 'no'),
      error('RangeError', 'no'),
      error('Error', 'no', { code: 7 }),
      error('Error', 'no', { stack: 'Error: no\n    at /a.js:1:2' }),
    ];
    expect(titles(...errors.map((err) => ({ err })))).toHaveLength(errors.length);
  });

  it.each(
    [
      ['order <n> of u-<n> took <n>ms', 'order 17 of u-42 took 1.5ms', 'order 3 of u-7 took 20ms'],
      [
        'no <id> or <id>',
        'no 8f507cfc-aaaa-4697-b07a-ac58fc914c95 or cus_N3x8Lq02b',
        'no 11111111-2222-4697-b07a-ac58fc914c95 or cus_7hH2k9PzQ',
      ],
      [
        '<address> refused <address>',
        '::1:5432 refused ann@example.org',
        '10.0.0.1:80 refused b.c@example.com',
      ],
      [
        'utf8 key expired at <time>',
        'utf8 key expired at 2026-03-02T09:00:00.000Z',
        'utf8 key expired at 10:00:01',
      ],
    ].map(([title, ...texts]) => [title.replace('or <id>', 'or cus_<id>'), ...texts]),
  )('folds messages into %s', (title, ...messages) => {
    expect(titles(...messages.map((msg) => ({ msg })))).toEqual([[2, title]]);
  });

  it('names a failure with no error by its reason, status and route, and counts errors outside requests apart', () => {
    const request = (reqId, url, end) => [
      { level: 30, reqId, req: { method: 'GET', url } },
      { level: 30, reqId, ...end },
    ];
    const log = jsonLines(
      ...request('a', '/orders/1?x=1', { res: { statusCode: 503 } }),
      ...request('b', '/orders/22', { res: { statusCode: 503 } }),
      ...request('c', '/feed', { reason: 'aborted', released: 2, durationMs: 9 }),
      ...request('d', '/feed', { res: { statusCode: 404 } }),
      { msg: 'disk full' },
    );
    expect(failures(log)).toMatchObject({
      requests: 4,
      failed: 3,
      kinds: [
        { title: 'failed 503 GET /orders/<n>', count: 2, first: START + 1, last: START + 3, example: 'b' },
        { title: 'aborted GET /feed' },
        { title: 'disk full', example: '' },
      ],
    });
    expect(run(jsonLines({ level: 30 }), 'logmsg failures log')).toMatchObject({
      status: 1,
      stdout: '0 of 0 requests failed\n',
    });
  });
});

it('takes each line of an access log for a request, and warns of errors that it could not read', () => {
  const log = 'GET /a/1 200 2 - 1.2 ms\nGET /a/2 502 2 - 1.2 ms\n!! disk failure\n';
  const { stdout, stderr } = run(log, 'logmsg failures log');
  expect(stdout).toMatch(/^1 of 2 requests failed\n\n +1 {2}failed 502 GET \/a\/<n>/);
  expect(stderr).toMatch(/1 of 3 lines .* look like errors/);
});

describe('logmsg stats', () => {
  it('shows a number that is the same in every message', () => {
    const log = jsonLines({ msg: 'listening on 8080' }, { msg: 'listening on 8080' });
    expect(run(log, 'logmsg stats log').stdout).toContain('2  listening on 8080\n');
  });

  it('folds messages for people, shows a summary by its error, and counts a field', () => {
    const log = planted(1) + jsonLines({ msg: 'job 1 lost' }, { msg: 'job 22 lost' });
    const { stdout } = run(log, 'logmsg stats log --by client.os');
    for (const row of [
      /By client.os\n( +\d+ {2}(ios|web|android)\n){3}/,
      /2 {2}job <n> lost/,
      /Released, thrown: TypeError: Cannot read/,
    ])
      expect(stdout).toMatch(row);
    const failed = log.match(/"thrown"/g).length;
    expect(JSON.parse(run(log, 'logmsg stats log --by res.statusCode --json').stdout).by).toEqual([
      { value: 200, count: 2000 - failed },
      { value: 500, count: failed },
    ]);
    expect(run(log, 'logmsg stats log --by nothing').stderr).toMatch(/no item has the field nothing/);
  });
});

it('no thread and no short cut changes an answer on a large file', () => {
  const text = '2026-03-02T09:00:01Z ERROR lost\n    at a (/a.js:1:2)\nplain\n';
  const dir = folder({
    log:
      text +
      incident(9, 36_000, ({ n, client }, random) =>
        client.os === 'ios' && random() < 0.03 ? timeout(n) : undefined,
      ) +
      text,
  });
  for (const command of [
    'stats log --json --by currency',
    'failures log --json',
    'query log --level error --story --json | md5sum',
  ]) {
    // A pattern turns both off.
    const [quick, whole] = ['', "--pattern '^(?<never>$.)'"].map((more) =>
      shell(dir, `logmsg ${command.replace('log', () => `log ${more}`)}`),
    );
    expect(quick).toEqual({ ...whole, status: 0 });
  }
}, 60_000);
