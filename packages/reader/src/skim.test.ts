import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ItemReader, requestIds, requestPaths, toDialect, toFilter, valuesAt } from './internal.js';

const PATHS = ['n', 'req.url', 'a.b', 'name', 'msg', 'level', 'pid', 'label', 'requestId', 'severity'];

const STARTS = {
  pino: (level) => `{"level":${level},"time":1772442000000,`,
  winston: (level) => `{"timestamp":"2026-03-02T09:00:${level}.12Z","level":"${NAMES[level]}",`,
  slog: (level) =>
    `{"time":"2026-03-02T09:${level}:07.123956789+01:00","level":"${NAMES[level].toUpperCase()}",`,
};
const NAMES = { 20: 'debug', 30: 'info', 40: 'warn', 50: 'error' };

it.each(Object.keys(STARTS))('skimming the lines of %s changes nothing that was asked for', (writer) => {
  const key = fc.constantFrom(
    ...'msg msg name tag log service context reqId req n a a.b pid hostname level time Name payload message __proto__ \\u006e x'
      .concat(writer === 'pino' ? '' : ' label requestId severity timestamp')
      .split(' '),
  );
  const value = fc.oneof(
    fc.constantFrom(
      '"db"',
      '"é\\n"',
      '"\\x"',
      '7',
      '-1.5e3',
      '01',
      '9007199254740993',
      'null',
      '[1,]',
      '{"a":1,}',
      '{"id":"r","url":"/","b":[{"c":{}}],"name":"s","logger":"l"}',
      '{"reqId":"p"}',
    ),
    fc.json({ maxDepth: 2 }),
  );
  const line = fc
    .tuple(
      fc.constantFrom(20, 30, 40, 50),
      fc.constantFrom('', '"pid":7,', '"pid":7,"hostname":"h",', '"pid":8,"hostname":"h","name":"app",'),
      fc.array(fc.tuple(key, value), { maxLength: 3 }),
      fc.constantFrom(
        '"msg":"m"}',
        '"msg":"m"}',
        '"msg":"m",}',
        '"msg":"m"} ',
        '"msg":"m"}}',
        '"msg":"m',
        '"x":1}',
      ),
    )
    .map(
      ([level, base, pairs, end]) =>
        `${STARTS[writer](level)}${base}${pairs.map(([name, json]) => `"${name}":${json},`).join('')}${writer === 'winston' ? end.replace('msg', 'message') : end}`,
    );
  let skimmed = 0;
  const read = (lines, skim) =>
    new ItemReader({ name: 'log', dialect: toDialect({}), skim })
      .push(Buffer.from(`${lines.join('\n')}\n{}\n`))
      .map((item) => [
        item.level,
        item.time,
        item.tag,
        item.message,
        requestIds(item),
        PATHS.map((path) => valuesAt(item, path)[0]),
      ]);
  const skim = { paths: [...PATHS, ...requestPaths()], unless: () => void skimmed++ };
  fc.assert(
    fc.property(
      fc.array(line, { minLength: writer === 'pino' ? 30 : 80 }),
      (lines) => void expect(read(lines, skim)).toEqual(read(lines)),
    ),
    { seed: 26, numRuns: 200 },
  );
  expect(skimmed).toBeGreaterThan(500);
});

it('skipping lines of text changes no item and no count', () => {
  const start = fc.constantFrom(
    'INFO [db] ',
    'INFO [db] ',
    'DEBUG [web] ',
    '[INFO] ',
    'info: ',
    'ERROR [db] ',
  );
  const message = fc.constantFrom(
    'ready',
    'gäst left',
    'took ms=5',
    'ERROR db - lost',
    'sent {"a":1}',
    'got Object:',
    '[x] y',
  );
  const other = fc.constantFrom(
    '    at run (/app/a.js:1:2)',
    'Error: lost',
    '',
    '/app/a.js:3\nthrow x\n^',
    'Node.js v20.1.0',
    'Traceback (most recent call last):',
    '{"level":"info","message":"m"}',
    '{"level":"error","message":"m"}',
    '  more',
  );
  const stamped = fc
    .tuple(fc.nat(9), start, message)
    .map(([second, ...rest]) => `2026-03-02T09:00:0${second}.000Z ${rest.join('')}`);
  const line = fc.oneof({ arbitrary: stamped, weight: 12 }, { arbitrary: other, weight: 1 });
  const dialect = toDialect({});
  const { query } = toFilter({ level: ['error'] }, dialect);
  const read = (bytes, cut, asked) => {
    const reader = new ItemReader({ name: 'log', dialect, query: asked });
    const items = [
      ...reader.push(bytes.subarray(0, cut)),
      ...reader.push(bytes.subarray(cut)),
      ...reader.end(),
    ];
    const { total, lacks } = reader.doubts;
    return {
      items: items.map((item) => [item.id, item.level, item.time, item.message]),
      total,
      traces: lacks.trace,
    };
  };
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 150, maxLength: 200 }),
      fc.integer({ min: 1, max: 3000 }),
      (lines, cut) => {
        const bytes = Buffer.from(lines.join('\n'));
        // A query with a `where` has every line of text parsed.
        expect(read(bytes, cut, query)).toEqual(read(bytes, cut, { ...query, where: () => true }));
      },
    ),
    { seed: 26, numRuns: 150 },
  );
});
