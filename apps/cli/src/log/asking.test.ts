import fc from 'fast-check';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { afterTest, folder, hasTool } from '../../../../testing/sandbox.js';
import { MAIN, running, shell } from '../testing/logmsg.js';

const START = Date.UTC(2026, 2, 2, 9);
const line = (second, level, msg, more = {}) =>
  `${JSON.stringify({ level, time: START + second * 1000, name: 'app', msg, ...more })}\n`;
const err = {
  message: 'declined',
  stack: 'Error: declined',
  code: 'E_CARD',
  cause: { message: 'timeout', stack: 'Error: timeout' },
};
const FILES = {
  a:
    line(1, 30, 'one', { reqId: 'A', url: '/health', res: { statusCode: 200 } }) +
    line(2, 20, 'two', { reqId: 'B', url: '/pay', 'http.method': 'POST', note: 'say "hi"' }) +
    line(3, 40, 'three', { job: 1 }) +
    line(4, 50, 'four', { reqId: 'B', traceId: 'T', res: { statusCode: 503 }, err }) +
    line(5, 30, 'five', { reqId: 'C', traceId: 'T', job: 1 }) +
    line(6, 30, 'six', { traceId: 'T' }) +
    line(7, 60, 'seven', { id: 'BIG' }).replace('"BIG"', '9007199254740993'),
};
const run = (command, files = FILES) => shell(folder(files), command);
const words = (text) => text.match(/(?<=\] )\w+|^--$/gm)?.join(' ') ?? '';
const soon = (read) => expect.poll(read, { timeout: 15_000 });

describe('logmsg query', () => {
  it.each([
    ['--min-level warn', 'three four seven'],
    ["--field 'level>=warn'", 'three four seven'],
    ['--field job=1.0', 'three five'],
    ['--level WARN --level fatal', 'three seven'],
    ["--message '(e)\\1' --message '(?<x>w)'", 'two three'],
    ["--field 'res.statusCode>=500'", 'four'],
    ["--field 'res.statusCode < 503'", 'one'],
    ["--field 'url!=/health' --field 'reqId~^[AB]'", 'two four'],
    ['--field http.method=POST', 'two'],
    ['--field err.cause.message==timeout', 'four'],
    ['--field level=error --field name=app', 'four'],
    ['--field id=9007199254740993', 'seven'],
    ['--field id=9007199254740992', ''],
    ["--field 'id>9007199254740992'", 'seven'],
    ['--grep e_card -i', 'four'],
    ['--grep \'say "hi"\' --grep /pay', 'two'],
    ["--regex '/^post$/i'", 'two'],
    ["--since '2026-03-02 18:00:07' --zone Asia/Tokyo", 'seven'],
    ['--level error --story', 'two four six'],
    ['--message six --story', 'four five six'],
    ['--message three --story-by job', 'three five'],
    ["--message 'one|four' --story --first 1", 'one'],
    ["--message 'one|four' --story --final 1", 'two four six'],
    ["--message 'one|six' --context 1", 'one two -- five six seven'],
    ["--message 'one|four' -C 1", 'one two three four five'],
    ["--message 'two|six' --context 1 --first 1", 'one two three'],
    ["--message 'one|six' --context 2 --final 1", 'four five six seven'],
  ])('%s', (flags, expected) => {
    const { stdout, stderr } = run(`logmsg query a ${flags}`);
    expect([words(stdout), stderr]).toEqual([expected, '']);
  });

  it.each([
    '--field status',
    "--field 'a~('",
    "--field 'a>'",
    '--min-level wran',
    "--field 'level>=wran'",
    '--zone Mars',
    "--pattern '(\\w+)'",
    '--format xml',
    "--regex '/(/'",
  ])('%s is refused by name', (flags) => {
    const { stderr, status } = run(`logmsg query a ${flags}`);
    expect([status, stderr]).toEqual([2, expect.stringContaining(flags.split(' ')[0])]);
  });

  it('shows the code and cause of an error, a zone, the source, and the fields that were asked for', () => {
    const shown = (flags) => run(`logmsg query a --level error ${flags}`, { ...FILES, b: '' }).stdout;
    expect(shown('b --zone Asia/Kolkata --hide traceId,res.statusCode')).toBe(
      '2026-03-02T14:30:04.000+05:30 ERROR a [app] four {"reqId":"B","res":{},"err":"declined (E_CARD), caused by: timeout"}\n',
    );
    expect(shown('--only res.statusCode,err.code --trace')).toMatch(
      /four {"res":{"statusCode":503},"err":{"code":"E_CARD"}}\n {2}Error: declined\n {2}Caused by: Error: timeout\n$/,
    );
    const { data, error, source } = JSON.parse(shown('b --only reqId --json'));
    expect([data, error, source]).toEqual([{ reqId: 'B' }, undefined, 'a']);
    expect(run('logmsg query a --final 1 --json | logmsg query -').stdout).toContain('9007199254740993');
  });

  it.each([
    ['status>=500', /no line .* has the field status/],
    ['url>1', /url has values such as .*compare with 1/],
    ['reqId>500ms', /compare with 500ms/],
  ])('says why %s can match nothing', (expression, why) => {
    expect(run(`logmsg query a --field '${expression}'`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(why),
    });
  });

  it.each([
    '--level error',
    '--field level=error',
    '--field level=ERR',
    '--min-level wrn',
    "--field 'level>=wrn'",
    "--field 'level!=inf'",
    '--field msg=lost',
  ])('finds a level in any spelling, and a message in logfmt: %s', (flags) => {
    const log = 'level=SEVERE msg=lost\nlevel=info msg=up\n{"level":"err","msg":"lost"}\n';
    expect(run(`logmsg query log --count ${flags}`, { log })).toMatchObject({ stdout: '2\n', stderr: '' });
  });

  it('warns that a source with no times sorts first in a merge', () => {
    expect(run('logmsg query a b', { ...FILES, b: 'info: up\n' }).stderr).toMatch(
      /^logmsg: b has no times .* before all others/,
    );
  });

  it('hides a field in a list, and in a line that has no message', () => {
    const log = '{"level":30,"token":"SECRET","items":[{"id":1,"token":"SECRET"}]}';
    for (const flags of ['--hide token,items.token', '--only items.id --json'])
      expect(run(`logmsg query log ${flags}`, { log }).stdout).toMatch(/^(?!.*SECRET).*"items":\[{"id":1}\]/);
  });

  it('shows text without its prefix, and as it is with --format lines', () => {
    const log = '\x1b[31m[2026-03-02T09:00:00.000] [ERROR] db - \x1b[39mlost\n    at a (/a.js:1:2)\n';
    expect(run('logmsg query log', { log }).stdout).toBe(
      '2026-03-02T09:00:00.000Z ERROR [db] lost\n      at a (/a.js:1:2)\n',
    );
    expect(run('logmsg query log --format lines', { log }).stdout).toMatch(
      /^- LOG {3}\\x1b.*lost\n- LOG {7}at a/,
    );
  });

  it('says once that a filter could not judge the lines, and not for a stray one', () => {
    const files = { odd: 'E;one\nI;two\n', few: `banner\n${FILES.a.repeat(10)}` };
    expect(run('logmsg query odd odd --level error --since 1d', files)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^logmsg: 4 of 4 lines in odd have no level .*"E;one".* no time .*--pattern\.\n$/,
      ),
    });
    expect(
      run("logmsg query odd --level error --pattern '^(?P<level>\\w);(?<message>.*)'", files),
    ).toMatchObject({ stdout: '- ERROR one\n', stderr: '' });
    expect([
      run('logmsg query few --level error', files).stderr,
      run('logmsg query odd --grep one', files).stderr,
    ]).toEqual(['', '']);
  });

  it("tells a story from a pipe, apart from another process's request of the same number", () => {
    const from = (pid, second, level, msg) =>
      line(second, level, msg, { pid, hostname: 'h', reqId: 'req-1' });
    const log =
      from(1, 1, 30, 'mine') + from(2, 2, 30, 'other') + from(1, 3, 50, 'failed') + line(4, 50, 'alone');
    const { stdout, stderr } = run('cat log | logmsg query - --level error --story', { log });
    expect([words(stdout), stderr]).toEqual([
      'mine failed alone',
      expect.stringMatching(/1 of the matches name no request/),
    ]);
  });

  it('tells a story apart from the requests that had its id before and after a restart', () => {
    const life = (second, name, level) =>
      line(second, 30, `${name}_began`, { pid: 1, reqId: 'req-1', req: { method: 'GET', url: '/' } }) +
      line(second + 1, level, `${name}_asked`, { pid: 1, reqId: 'req-2' }) +
      line(second + 2, 30, `${name}_answered`, { pid: 1, reqId: 'req-2' });
    const log = life(1, 'before', 30) + life(20, 'mine', 50) + life(40, 'after', 30);
    expect(words(run('logmsg query log --level error --story', { log }).stdout)).toBe(
      'mine_asked mine_answered',
    );
  });

  it('finds with --field and --grep what it finds when every line is parsed', () => {
    const value = fc.constantFrom(
      '500',
      '5e2',
      '500.0',
      '"500"',
      '"é"',
      '"\\u00e9"',
      '"a\\/b"',
      '"a/b"',
      '[1, 2]',
      'true',
    );
    const pair = fc.tuple(fc.constantFrom('n', 'm'), value).map(([key, text]) => `"${key}":${text}`);
    const lines = fc.sample(fc.array(pair, { minLength: 1, maxLength: 3 }), { seed: 5, numRuns: 400 });
    const dir = folder({ log: lines.map((pairs) => `{"level":30,${pairs}}\n`).join('') });
    for (const flags of [
      '--field n=500',
      '--field n=é',
      '--field n=a/b',
      "--field 'n=[1,2]'",
      "--field 'n>=500'",
      "--field 'n<501' --field m=true",
      '--grep É -i',
      '--grep a/b',
      "--regex '^.$'",
      '--regex \'"."\'',
    ]) {
      // A pattern turns the short cuts off.
      const [quick, whole] = ['', "--pattern '(?<never>$.)'"].map((more) =>
        shell(dir, `logmsg query log ${flags} ${more}`),
      );
      expect([flags, quick]).toEqual([flags, { ...whole, status: 0 }]);
    }
  });

  it('gives the same newest items from the end of a file as from all of it', () => {
    const many = (from, count) =>
      Array.from({ length: count }, (_, n) =>
        line(from + n - (n % 1000 === 999 ? 900 : 0), n % 9000 ? 30 : 50, `m${n}`, { pad: 'x'.repeat(200) }),
      ).join('');
    const dir = folder({
      log: many(0, 40_000),
      joined: many(50_000, 10_000) + many(0, 30_000),
      crlf: many(0, 40_000).replaceAll('\n', '\r\n'),
    });
    for (const [file, flags] of [
      ['log', '--final 3'],
      ['log', '--final 1500'],
      ['log', '--level error --final 1'],
      ['joined', '--final 2'],
      ['crlf', '--final 2'],
    ]) {
      // A packed file can only be read from its start.
      const [tail, whole] = ['cat', 'gzip -1'].map((copy) =>
        shell(dir, `${copy} < ${file} > copy; logmsg query copy --json ${flags} | md5sum`),
      );
      expect([file, flags, tail]).toEqual([file, flags, whole]);
    }
  });
});

describe('logmsg query --follow', () => {
  const rotate = (dir, how) => {
    writeFileSync(join(dir, 'conf'), `${dir}/a {\n${how}\nrotate 3\n}\n`);
    expect(spawnSync('logrotate', ['-f', '-s', 'state', 'conf'], { cwd: dir, encoding: 'utf8' }).stderr).toBe(
      '',
    );
  };

  it.skipIf(!hasTool('logrotate')).each(['create', 'copytruncate'])(
    'misses nothing through logrotate with %s',
    async (how) => {
      const dir = folder();
      // With no O_APPEND, a write after a truncation leaves a hole.
      const file = openSync(join(dir, 'a'), 'w');
      afterTest(() => closeSync(file));
      writeSync(file, line(1, 30, 'one'));
      const output = running(dir, 'query', 'a', '-f');
      await soon(() => words(output())).toBe('one');
      rotate(dir, how);
      writeSync(file, line(2, 30, 'two'));
      await soon(() => words(output())).toBe('one two');
      appendFileSync(join(dir, 'a'), line(3, 30, 'three'));
      await soon(() => words(output())).toBe('one two three');
      if (how === 'copytruncate') rotate(dir, how);
      appendFileSync(join(dir, 'a'), line(4, 30, 'four'));
      await soon(() => words(output())).toBe('one two three four');
      writeSync(file, line(5, 30, 'five'));
      await soon(() => words(output())).toBe('one two three four five');
    },
  );

  it('tells the story of a request that fails later', async () => {
    const dir = folder({
      a:
        line(1, 20, 'early', { reqId: 'A' }) +
        line(2, 20, 'other', { reqId: 'B' }) +
        line(3, 50, 'old', { reqId: 'C' }),
    });
    const output = running(dir, 'query', 'a', '-f', '--story', '--level', 'error');
    await soon(() => words(output())).toBe('old');
    appendFileSync(
      join(dir, 'a'),
      line(4, 50, 'failed', { reqId: 'A' }) + line(5, 30, 'after', { reqId: 'A' }),
    );
    await soon(() => words(output())).toBe('old early failed after');
  });

  it.each(['', '--follow'])("%s keeps a program's last lines after Ctrl-C", async (flags) => {
    const app = `const say = (msg) => console.log(JSON.stringify({ name: 'app', msg })); say('up');
      const alive = setInterval(() => {}, 1000); process.on('SIGINT', () => setTimeout(() => (say('down'), clearInterval(alive)), 200));`;
    const group = spawn('sh', ['-c', `node app.js | node ${MAIN} query - ${flags}`], {
      cwd: folder({ 'app.js': app }),
      detached: true,
    });
    let output = '';
    const ended = once(
      group.stdout.on('data', (text) => (output += text)),
      'end',
    );
    await soon(() => words(output)).toBe('up');
    process.kill(-group.pid, 'SIGINT');
    await ended;
    expect(words(output)).toBe('up down');
  });
});
