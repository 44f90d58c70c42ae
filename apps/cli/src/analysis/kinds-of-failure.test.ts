import { describe, expect, it } from 'vitest';
import { folder } from '../../../../testing/sandbox.js';
import { shell } from '../testing/logmsg.js';

const run = (log: string, command: string): string => shell(folder({ log }), command).stdout;
const titles = (log: string): string[] =>
  (JSON.parse(run(log, 'logmsg failures log --json')).kinds as { title: string }[])
    .map(({ title }) => title)
    .sort();
const lines = (records: object[]): string =>
  records.map((each) => `${JSON.stringify({ level: 50, time: 1e12, ...each })}\n`).join('');
const messages = (texts: string[]): string => lines(texts.map((msg) => ({ msg })));
const errors = (...all: object[]): string =>
  lines(all.map((err) => ({ err: { type: 'Error', message: 'no', ...err } })));
const LOCKED = ['ida', 'omar', 'li', 'noor'].map((name) => `account ${name} is locked`);

describe('one fault is one kind', () => {
  it.each([
    ["cannot open '<*>'", "cannot open '/tmp/a b.txt'", "cannot open 'c.txt'"],
    ['no route to <*>', 'no route to eu.example.com', 'no route to us.example.com'],
    ['stock fell to <n>', 'stock fell to -4', 'stock fell to 12'],
    ['lost <id>.part', ...['1', 'a'].map((end) => `lost 8f507cfc-aaaa-4697-b07a-ac58fc914c9${end}.part`)],
    ['port 5432 was silent for <n> s', 'port 5432 was silent for 3 s', 'port 5432 was silent for 9 s'],
    ['account <*> is locked', ...LOCKED],
    [
      'no seat for <*> on the way to <*>',
      ...['a', 'b', 'c', 'd'].map((x) => `no seat for ${x} on the way to ${x}o`),
    ],
  ])('gives %s', (title, ...texts) => {
    expect(titles(messages(texts))).toEqual([title]);
  });

  it('leaves out a line number that a deploy moved', () => {
    const at = (line: number): object => ({ stack: `Error: no\n    at pay (/app/src/pay.js:${line}:3)` });
    expect(titles(errors(at(4), at(9)))).toEqual(['Error: no at pay (src/pay.js)']);
  });

  it('does not depend on the order of the lines', () => {
    const texts = [
      ...LOCKED,
      'account 7 is locked',
      'account li is gone',
      'took 1 s',
      'took 2 s',
      'took 2s s',
    ];
    expect(titles(messages(texts.toReversed()))).toEqual(titles(messages(texts)));
  });

  it('is one row in stats', () => {
    expect(run(messages(LOCKED), 'logmsg stats log')).toContain('4  account <*> is locked');
  });
});

describe('two faults are two kinds', () => {
  it.each([
    ['the bank answered 401', 'the bank answered 503'],
    ['the link was refused', 'the link was reset'],
    ['cart.sum is not a function', 'cart.add is not a function'],
    ['\nBad call:\n\nNo name.', '\nBad call:\n\nToo long.'],
    ['[\n  { "code": "too_big" }\n]', '[\n  { "code": "custom" }\n]'],
    ['job failed: "disk full"', 'job failed: "no such user"'],
    ['EACCES', 'ENOENT', 'EMFILE', 'EPIPE'].map((code) => `the write gave ${code}`),
  ])('keeps %j apart from %j', (...texts) => {
    expect(titles(errors(...texts.map((message) => ({ message }))))).toHaveLength(texts.length);
  });

  it.each([
    ['Error: no (429)', { response: { status: 429 } }],
    ['Error: no, caused by late', { cause: { message: 'wrapped', cause: { message: 'late' } } }],
    ['Error: no, caused by a, caused by b', { errors: [{ message: 'b' }, { message: 'a' }] }],
    ['Error: no, caused by a.Late: slow', { stack: 'Error: no\nCaused by: a.Late: slow' }],
    ['Error: no at main.pay (app/pay.go:7)', { stack: 'no\nmain.pay(0x1)\n\t/app/pay.go:7 +0x1d' }],
    ['Error: no at a.Pay.go (Pay.java:7)', { stack: 'no\n\tat a.Pay.go(Pay.java:7) ~[app.jar:1]' }],
    ['Error: no at A.Pay.Go (A/Pay.cs:7)', { stack: 'no\n   at A.Pay.Go(Int32 n) in /A/Pay.cs:line 7' }],
  ])('gives %s', (title, error) => {
    expect(titles(errors(error))).toEqual([title]);
  });
});
