import { truncateSync, appendFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { afterTest, folder } from '../../../../testing/sandbox.js';
import { viewing } from '../../../../testing/viewing.js';
import { watchForCut } from '../sources/watch-for-cut.js';
import { error, seeded, START } from '../testing/incident.js';
import { shell } from '../testing/logmsg.js';

const HOUR = 3_600_000;
const lines = (records) =>
  records
    .map(
      ({ at, ...each }, n) =>
        `${JSON.stringify({ level: 30, time: START + (at ?? n), msg: 'm', ...each })}\n`,
    )
    .join('');
const run = (records, flags = '') =>
  shell(folder({ log: lines(records) }), `logmsg failures log ${flags}`).stdout;
const report = (records) => JSON.parse(run(records, '--json'));
const counts = (records) => report(records).kinds.map(({ count }) => count);
const summary = (requestId, err, more) => ({
  level: 50,
  requestId,
  reason: 'error',
  released: 1,
  durationMs: 5,
  err,
  ...more,
});
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).flat();
const down = error('Error', 'the mailer is down');

describe('logmsg failures', () => {
  it('counts an error with no id and its summary once, whichever comes first', () => {
    const own = { level: 50, err: down };
    expect(counts([own, summary('a', 'Error: the mailer is down'), summary('b', down), own])).toEqual([2]);
  });

  it('keeps the same error apart from a summary that came an hour later', () => {
    expect(counts([{ level: 50, err: down }, summary('a', down, { at: HOUR })])).toEqual([2]);
  });

  it('names a request by its real error, and not by the sanitized one', () => {
    const sanitized = error('Error', 'An internal server error occurred');
    const { kinds } = report([{ level: 50, requestId: 'a', msg: 'no database' }, summary('a', sanitized)]);
    expect(kinds).toMatchObject([{ title: 'no database' }]);
  });

  it('tells apart the requests that have the same id after a restart', () => {
    const life = (start, url, statusCode) =>
      times(5, (n) => [
        { at: start + n, pid: 1, reqId: `req-${n + 1}`, req: { method: 'GET', url } },
        { at: start + n, pid: 1, reqId: `req-${n + 1}`, res: { statusCode } },
      ]);
    expect(report([...life(0, '/home', 200), ...life(HOUR, '/pay', 500)])).toMatchObject({
      requests: 10,
      kinds: [{ title: 'failed 500 GET /pay', count: 5 }],
    });
  });

  it('gives no total where only failures have ids', () => {
    expect(run([summary('a', down), summary('b', down)])).toMatch(/^2 requests failed\n/);
  });

  it('does not mark a steady failure as new after a quiet night', () => {
    const day = times(400, (n) => ({
      at: 9 * HOUR + n * 9000,
      requestId: `r${n}`,
      status: n % 10 === 5 ? 500 : 200,
    }));
    expect(run([{ at: 0, requestId: 'night', status: 200 }, ...day])).not.toMatch(/NEW/);
  });

  it('finds the commonest kind after 130,000 others', () => {
    const word = (n) => [...String(n)].map((digit) => 'ghijklmnop'[digit]).join('');
    const log = lines(
      times(140_000, (n) => ({ level: 50, requestId: `r${n}`, msg: n < 130_000 ? word(n) : 'no database' })),
    );
    expect(shell(folder({ log }), 'logmsg failures log').stdout).toMatch(/ 10000 {2}no database/);
  }, 60_000);

  it('gives each kind its own command in a log with no times', () => {
    const dir = folder({ log: 'ERROR:mail:no relay\nERROR:shop:no stock\n' });
    const [command] = shell(dir, 'logmsg failures log').stdout.match(/logmsg query .*/);
    expect(shell(dir, command).stdout).toMatch(/no relay/);
  });

  it('counts a detached job apart from its request, and an aborted request once', () => {
    const aborted = summary('a', undefined, { level: 40, reason: 'aborted' });
    const later = { requestId: 'a', status: 500 };
    expect(report([aborted, later, summary('a', down, { detachedId: 'job' })]).failed).toBe(2);
  });

  it('names the very address where an operation always went to one', () => {
    const io = { kind: 'http', status: 503, durationMs: 3 };
    const call = (requestId) => ({ level: 20, requestId, msg: 'GET http://10.0.0.8:81/stock 503', io });
    expect(run(['a', 'b'].flatMap((id) => [call(id), summary(id, down)]))).toContain(
      'GET http://10.0.0.8:81/stock 503 in 100%',
    );
  });

  it("counts a plain error's message as one kind, with its name or without", () => {
    const records = [
      { level: 50, requestId: 'a', msg: 'no relay' },
      summary('b', { type: 'Error', message: 'no relay' }),
    ];
    expect(report(records).kinds).toMatchObject([{ title: 'Error: no relay', count: 2 }]);
  });

  it('shows the I/O that went wrong in most stories, which fails no request itself', () => {
    const call = (n, status) => ({
      level: 20,
      requestId: `r${n}`,
      msg: `GET http://stock/items/${n} ${status}`,
      io: { kind: 'http', status, durationMs: 3 },
    });
    const records = [
      ...times(4, (n) => [call(n, n === 0 ? 200 : 404), summary(`r${n}`, down)]),
      call(9, 503),
    ];
    expect(report(records).kinds).toMatchObject([
      { count: 4, io: [{ title: 'GET http://stock/items/<n> 404', share: 0.75 }] },
    ]);
    expect(run(records)).toContain('GET http://stock/items/<n> 404 in 75% of its stories');
  });
});

it('a file that was emptied and has grown again is known to be cut', async () => {
  const path = join(folder({ log: 'old\n' }), 'log');
  const file = await open(path);
  afterTest(() => file.close());
  const wasCut = await watchForCut(file);
  appendFileSync(path, 'more\n');
  expect(await wasCut()).toBe(false);
  truncateSync(path);
  appendFileSync(path, 'a longer line\n');
  expect(await wasCut()).toBe(true);
});

it.each([1, 2, 3])(
  'the page and the command give the same kinds in either order of the files, with seed %i',
  async (seed) => {
    const random = seeded(seed);
    const oneOf = (...values) => values[Math.floor(random() * values.length)];
    const service = (name) =>
      lines(
        times(150, (n) => {
          const at = n * 100 + oneOf(0, 1);
          const ids = oneOf({ traceId: `t${n}` }, { requestId: `${name}${n}` }, {});
          const err = oneOf(
            down,
            error('TypeError', `${name} has no rate`),
            error('Error', 'Internal Server Error'),
          );
          const ending = oneOf(
            [{ status: 200 }],
            [{ status: 503 }],
            [{ level: 60, msg: `${name} is out of memory` }],
            [{ level: 50, err, traceId: undefined, requestId: undefined }, summary(ids.requestId, err)],
          );
          return [{ method: 'GET', url: `/${name}` }, ...ending].map((each) => ({ at, ...ids, ...each }));
        }),
      );
    const dir = folder({ a: service('gate'), b: service('shop') });
    const brief = (kinds) => kinds.map(({ title, count, io }) => ({ title, count, io }));
    const ofCommand = (files) =>
      brief(JSON.parse(shell(dir, `logmsg failures ${files} --json`).stdout).kinds);
    const { ask, settled } = await viewing(dir, ['a', 'b']);
    await settled({});
    const ofPage = brief(await ask('kinds', {}));
    expect(ofCommand('a b')).toEqual(ofPage);
    expect(ofCommand('b a')).toEqual(ofPage);
  },
);
