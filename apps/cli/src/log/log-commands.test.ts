import { RedisStore } from '@log-message/redis';
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { startRedis } from '../../../../testing/redis-server.js';
import { afterTest, folder, hasTool } from '../../../../testing/sandbox.js';
import { MAIN, running, shell } from '../testing/logmsg.js';

const line = (second, level, name, msg, more = {}) =>
  `${JSON.stringify({ level, time: Date.UTC(2026, 2, 2, 9, 0, second), name, msg, ...more })}\n`;
const FILES = {
  a: line(1, 30, 'db', 'one') + line(5, 50, 'db', 'five', { n: 5 }) + line(3, 20, 'net', 'three'),
  b: line(2, 30, 'net', 'two') + line(4, 30, 'DB', 'two'),
};
const run = (command, files = FILES) => shell(folder(files), command);
const words = (text) => text.match(/(?<=\] )\w+/g)?.join(' ');
const soon = (read) => expect.poll(read, { timeout: 15_000 });

describe('logmsg query', () => {
  it('prints time, level, tag, message and data', () => {
    expect(run('logmsg query a --level error')).toEqual({
      stdout: '2026-03-02T09:00:05.000Z ERROR [db] five {"n":5}\n',
      stderr: '',
      status: 0,
    });
  });

  it.each([
    ['a b', 'one two three two five'],
    ['- b --tag ^db -i < a', 'one two five'],
    ['a b --message "^t" --first 2', 'two three'],
    ['a b --final 2', 'two five'],
    ['a b --field n=5', 'five'],
    ['a --since "2026-03-02 09:00:03" --until 2026-03-02T10:00:05+01:00', 'three'],
    ['a --since 9000w --until 1s --json | logmsg query -', 'one three five'],
  ])('%s', (args, expected) => {
    expect(words(run(`logmsg query ${args}`).stdout)).toBe(expected);
  });

  it('counts, and exits 1 when nothing matches', () => {
    expect([run('logmsg query a b --count'), run('logmsg query a --count --since 1s')]).toMatchObject([
      { stdout: '5\n', status: 0 },
      { stdout: '0\n', status: 1 },
    ]);
  });

  it.each([
    ['query a gone', /gone/],
    ['query .', /EISDIR/],
    ['query a --tag "("', /--tag/],
    ['query a --since 2026-02-30', /--since/],
    ['query a --first 1 --final 1', /cannot be used/],
    ['query a --levle x', /--level/],
    ['query a > /dev/full', /ENOSPC/],
    ['query redis://:secret@:x', /^(?!.*secret)/],
  ])('%s exits 2 with one line', (args, cause) => {
    const { stdout, stderr, status } = run(`logmsg ${args}`);
    expect([stdout, status, stderr]).toEqual(['', 2, expect.stringMatching(/^logmsg: .*\n$/)]);
    expect(stderr).toMatch(cause);
  });

  it('shows frames and stacks with --trace, and escapes control characters', () => {
    const frames = [{ file: '/a\x1b.ts', line: 1, column: 2 }];
    const log = JSON.stringify({
      logmsg: 1,
      id: 0,
      time: 1,
      tag: 'T\n',
      level: 'log',
      message: 'a\nb\x1b[31m\x9b',
      frames,
      error: { message: 'e', stack: 'Error: e' },
    });
    expect(run('logmsg query log --trace', { log }).stdout).toBe(
      '1970-01-01T00:00:00.001Z LOG   [T\\n] a\n  b\\x1b[31m\\x9b {"err":"e"}\n    at /a\\x1b.ts:1:2\n  Error: e\n',
    );
    expect(run('logmsg query log --json', { log }).stdout).toContain('\\u009b');
  });

  it('keeps to a small heap on short lines', () => {
    expect(run(`seq 1500000 > log; node --max-old-space-size=96 ${MAIN} query log --count`).stdout).toBe(
      '1500000\n',
    );
  });

  it('is quiet on a closed pipe, and stops reading an endless one', () => {
    expect(run('logmsg query big | head -1', { big: FILES.a.repeat(9000) })).toMatchObject({
      stderr: '',
      status: 0,
    });
    expect(run('logmsg query - --first 1 < <(yes)').stdout).toBe('- LOG   y\n');
  });

  it.skipIf(!hasTool('script'))('uses colour only on a terminal without NO_COLOR', () => {
    const onTerminal = (env) => run(`${env} TERM=xterm script -qec 'node ${MAIN} query a' /dev/null`).stdout;
    expect(onTerminal('NO_COLOR=')).toContain('\x1b[31mERROR');
    expect(onTerminal('NO_COLOR=1')).not.toContain('\x1b');
  });

  it('follows a file through half lines, rotation and truncation', async () => {
    const dir = folder(FILES);
    const path = join(dir, 'a');
    const six = line(6, 30, 'db', 'six');
    appendFileSync(path, six.slice(0, 20));
    const output = running(dir, 'query', 'a', '--final', '1', '--follow');
    await soon(() => words(output())).toBe('five');
    appendFileSync(path, six.slice(20));
    renameSync(path, `${path}.1`);
    writeFileSync(path, line(7, 30, 'db', 'seventeen'));
    await soon(() => words(output())).toBe('five six seventeen');
    writeFileSync(path, line(8, 30, 'db', 'new'));
    await soon(() => words(output())).toBe('five six seventeen new');
  });

  it.skipIf(!hasTool('redis-server'))('reads and follows Redis, beside a file', async () => {
    const { url } = await startRedis();
    const store = await RedisStore.connect(url, { key: 'k', tag: 'R' });
    afterTest(() => store.close());
    for (const message of ['x', 'y']) await store.store(message);
    expect(words(run(`logmsg query ${url} b --key k`).stdout)).toBe('two two x y');
    const output = running(folder(), 'query', url, '--key', 'k', '--final', '1', '-f');
    await soon(() => words(output())).toBe('y');
    await store.store('z');
    await soon(() => words(output())).toBe('y z');
  });
});

describe('logmsg stats', () => {
  it('counts by level, tag, message and time', () => {
    const { stdout } = run('logmsg stats a b --top 1');
    expect(stdout).toMatch(
      /^5 items\n\nBy level\n {2}3 {2}info\n[^]*By tag\n {2}2 {2}db\n\nCommonest messages\n {2}2 {2}two\n/,
    );
    expect(stdout.match(/09:00:0\d █+/g)).toHaveLength(5);
  });

  it('widens the histogram with the span, and keeps the common among many rare messages', () => {
    const log = Array.from({ length: 60_000 }, (_, i) =>
      line(i, 30, 'a', i % 100 ? `rare ${i}` : 'common'),
    ).join('');
    const { buckets, bucketMs, messages, approximate } = JSON.parse(
      run('logmsg stats log --json', { log }).stdout,
    );
    expect([bucketMs, buckets[0][1], buckets.length, messages[0], approximate]).toEqual([
      36e5,
      3600,
      17,
      ['common', 600],
      true,
    ]);
  });
});

it('logmsg has help with examples, and a version', () => {
  for (const args of ['', 'query', 'stats'])
    expect(run(`logmsg ${args} --help`)).toMatchObject({
      stdout: expect.stringContaining('Examples:'),
      status: 0,
    });
  expect(run('logmsg --version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
