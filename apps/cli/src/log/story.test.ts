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

it("tells a trace's story across services that name its id differently", () => {
  const records = [{ traceId: 'T' }, { requestId: 'b', trace_id: 'T' }, { trace_id: 'other' }];
  expect(story(records, '--field traceId=T --story-by traceId --count')).toBe('2\n');
});
