import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ItemReader, requestIds, requestPaths, toDialect, valuesAt } from './internal.js';

const PATHS = ['n', 'req.url', 'a.b', 'name', 'msg', 'level', 'pid'];

it('skimming changes nothing that was asked for', () => {
  const key = fc.constantFrom(
    ...'msg msg name tag log service context reqId req n a a.b pid hostname level time Name payload message __proto__ \\u006e x'.split(
      ' ',
    ),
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
        `{"level":${level},"time":1772442000000,${base}${pairs.map(([name, json]) => `"${name}":${json},`).join('')}${end}`,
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
      fc.array(line, { minLength: 30 }),
      (lines) => void expect(read(lines, skim)).toEqual(read(lines)),
    ),
    { seed: 26, numRuns: 200 },
  );
  expect(skimmed).toBeGreaterThan(500);
});
