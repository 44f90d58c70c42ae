import { expect, it } from 'vitest';
import { folder } from '../../../../testing/sandbox.js';
import { shell } from '../testing/logmsg.js';

function story(records: object[], flags: string): string {
  const lines = records.map(
    (fields) => `${JSON.stringify({ level: 20, time: 1772442000000, msg: 'step', ...fields })}\n`,
  );
  return shell(folder({ 'app.log': lines.join('') }), `logmsg query app.log ${flags}`).stdout;
}

it.each([
  [{ kind: 'sql', rows: 0, durationMs: 5 }, '(sql, 5 ms, NO ROWS)'],
  [{ kind: 'sql', rows: 24, count: 12, durationMs: 40 }, '(sql, 12 times, 40 ms, 24 rows)'],
  [{ kind: 'http', status: 404, durationMs: 13 }, '(http, 13 ms, FAILED, status 404)'],
  [{ kind: 'http', pending: true, durationMs: 995 }, '(http, 995 ms, PENDING)'],
  [{ reads: 3 }, '{"io":{"reads":3}}'],
])('prints the io field %j as %s', (io, text) => {
  expect(
    story([{ requestId: 'a', io }], '--story --hide requestId')
      .trimEnd()
      .split(' step ')[1],
  ).toBe(text);
});

const HOUR = 3_600_000;
const life = (start, url, level) =>
  [1, 2, 14].flatMap((n) => [
    { time: 1772442000000 + start + n, pid: 1, reqId: `req-${n}`, req: { method: 'GET', url } },
    {
      time: 1772442000000 + start + n,
      pid: 1,
      reqId: `req-${n}`,
      level: n === 14 ? level : 30,
      res: { statusCode: 200 },
    },
  ]);

it.each(['', '--first 1', '--final 1'])(
  'keeps out the requests that had the same id in other runs %s',
  (flags) => {
    const lives = [...life(0, '/before', 30), ...life(HOUR, '/pay', 50), ...life(2 * HOUR, '/after', 30)];
    // A log may begin in the middle of a run.
    for (const records of [lives, lives.slice(4)])
      expect(story(records, `--level error --story ${flags}`).match(/"\/\w+"/g)).toEqual(['"/pay"']);
  },
);

it('keeps a request whole that began before the first one wrote its only line', () => {
  const line = (after, id, more) => ({ time: 1772442000000 + after, pid: 1, req: { id }, ...more });
  const ended = { res: { statusCode: 500 } };
  const records = [line(0, 2), line(5000, 1, ended), line(30_000, 2, { ...ended, level: 50 })];
  expect(story(records, '--level error --story --count')).toBe('2\n');
});

it("tells a trace's story across services that name its id differently", () => {
  const records = [{ traceId: 'T' }, { requestId: 'b', trace_id: 'T' }, { trace_id: 'other' }];
  expect(story(records, '--field traceId=T --story-by traceId --count')).toBe('2\n');
});
