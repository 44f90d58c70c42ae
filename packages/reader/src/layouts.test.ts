import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import morgan from 'morgan';
import { describe, expect, it, vi } from 'vitest';
import { afterTest, collectWarnings, folder, hasTool, ROOT } from '../../../testing/sandbox.js';
import { LAYOUTS } from './records/layouts.js';
import { readText } from './testing/read.js';

const ISO = '2026-03-02T09:00:00Z';
const levels = async (text) => (await readText(text)).map((item) => item.level);
const isRecent = (item) => Math.abs(item.time - Date.now()) < 60_000;

describe('the layouts', () => {
  const LEVELS = {
    Redis: 'warning',
    "PostgreSQL's details": 'info',
    "Go's crash": 'fatal',
    "Lambda's own lines": 'info',
    'The dump of simple': 'croak',
    'The dump of simple, with a tag': 'log',
  };

  it.each(LAYOUTS)('read the sample of $name', async ({ name, sample, isAccess }) => {
    const [item] = await readText(sample);
    expect(item.level).toBe(LEVELS[name] ?? (isAccess ? 'log' : 'error'));
    if (isAccess) expect(item.data).toMatchObject({ method: 'GET', url: '/a', status: 500 });
    expect(new Date(item.time).toISOString()).toMatch(
      sample.includes('00:00') ? /-03-\d\dT09:00:00/ : /^1970/,
    );
  });

  it('read the same once a long stack trace has switched the quick test on', async () => {
    const levels = async () =>
      (await Promise.all(LAYOUTS.map(({ sample }) => readText(`api-1  | ${sample}`)))).map(
        ([item]) => item.level,
      );
    await readText('    at pay (/app/pay.js:1:2)\n'.repeat(3000));
    expect(await levels()).toEqual(
      LAYOUTS.map(({ name, isAccess }) => LEVELS[name] ?? (isAccess ? 'log' : 'error')),
    );
  });

  it('are all in the docs, with their samples', () => {
    const section = readFileSync(join(ROOT, 'docs/reading-logs.md'), 'utf8')
      .split('\n| Layout')[1]
      .split('\n\n')[0];
    const rows = [...section.matchAll(/^\| (.*?) +\| `(.*)` +\|$/gm)].map(([, name, sample]) => [
      name,
      sample,
    ]);
    const shown = (sample) => sample.trim().replaceAll('\t', '⇥').replaceAll('|', '\\|');
    expect(rows).toEqual(LAYOUTS.map(({ name, sample }) => [name, shown(sample)]));
  });
});

describe('what real programs write', () => {
  it.skipIf(!hasTool('redis-server'))('Redis', async () => {
    const cwd = folder({ 'dump.rdb': 'not a dump' });
    const { stdout } = spawnSync('redis-server', ['--port', '0', '--unixsocket', 'socket'], {
      cwd,
      env: { ...process.env, TZ: 'UTC' },
    });
    const items = await readText([stdout]);
    expect(items.filter((item) => item.level === 'log' || !isRecent(item))).toEqual([]);
    expect(items.at(-1)).toMatchObject({
      level: 'warning',
      message: expect.stringMatching(/Fatal error loading/),
    });
  });

  it('npm, on the terminal and in its log file', async () => {
    const cwd = folder({ 'package.json': '{}' });
    const args = [
      'run',
      'missing',
      '--logs-dir=logs',
      '--loglevel=notice',
      '--offline',
      '--no-update-notifier',
    ];
    const { stderr } = spawnSync('npm', args, { cwd });
    const warnings = collectWarnings();
    for (const bytes of [stderr, readFileSync(join(cwd, 'logs', readdirSync(join(cwd, 'logs'))[0]))])
      expect((await readText([bytes], { level: 'error' }))[0].message).toMatch(/error Missing script/);
    expect(warnings).toEqual([]);
  });

  it.each(['combined', 'common', 'dev', 'short', 'tiny'])("morgan's %s", async (format) => {
    let text = '';
    const log = morgan(format, { stream: { write: (line) => (text += line) } });
    const server = createServer((req, res) =>
      log(req, res, () => res.writeHead(Number(req.url.slice(1, 4))).end()),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    afterTest(() => server.close().closeAllConnections());
    for (const path of ['200', '503?a=b'])
      await fetch(`http://127.0.0.1:${server.address().port}/${path}`, { method: 'PUT' });
    await vi.waitFor(() => expect(text).toMatch(/503.*\n/));
    expect((await readText(text)).map((item) => item.data)).toMatchObject([
      { method: 'PUT', url: '/200', status: 200 },
      { method: 'PUT', url: '/503?a=b', status: 503 },
    ]);
  });

  it.each(['@nestjs/common', 'nest-oldest'])('%s, with objects and a stack', async (name) => {
    const script = `const log = new (require('${name}').ConsoleLogger)('Db');
      log.log({ error: 'none', warn: { info: 'x'.repeat(80), list: [1, 2] } }); log.log({}); log.log(['a', { b: 'x'.repeat(80) }]);
      log.error('lost', new Error('no route').stack); log.warn('slow');`;
    const options = { cwd: join(ROOT, 'packages/hold'), env: { ...process.env, TZ: 'UTC' } };
    const items = await readText([
      spawnSync('sh', ['-c', '"$0" -e "$1" 2>&1', process.execPath, script], options).stdout,
    ]);
    expect(items.map((item) => item.level)).toEqual(['info', 'info', 'info', 'error', 'warn']);
    expect(items[3].error.message).toBe('no route');
  });
});

describe('lines that belong together', () => {
  it.each([
    ['ERROR shop: lost\n INFO shop: up\n WARN shop: slow', ['error', 'info', 'warn']],
    ['CRITICAL down\n    INFO up\n   ERROR lost', ['fatal', 'info', 'error']],
    ['verbose: a\n   info: b\n  error: c', ['verbose', 'info', 'error']],
    [`${ISO} INFO config:\n  debug: true\n  error: stop`, ['info']],
    [`${ISO} INFO codes {\n  ERROR: 3\n}`, ['info']],
    [
      `${ISO} INFO up\n ⨯ Error: lost\n    at Page (app/page.tsx:4:9)\n GET /a 500 in 3ms`,
      ['info', 'error', 'log'],
    ],
    ['info: Shop.Api[0]\n      error: none\nfail: Shop.Api[1]\n      lost', ['info', 'error']],
    [
      `${ISO} INFO up\nthread 'main' panicked at src/main.rs:2:5:\nlost\nnote: run with \`RUST_BACKTRACE=1\``,
      ['info', 'error'],
    ],
    [
      `${ISO}\tERROR\ta.go:3\tlost\t{"n": 1}\nmain.(*Db).Run\n\t/app/a.go:3\nruntime.main\n\t/go/proc.go:250`,
      ['error'],
    ],
    [
      `${ISO}\tWARN\ta.go:3\tlost\nmain.main\n        /app/a.go:3\nruntime.main\n        /go/proc.go:250`,
      ['warn'],
    ],
  ])('in %j', async (text, expected) => {
    expect(await levels(text)).toEqual(expected);
  });

  it("gives Laravel's context as fields", async () => {
    const [item] = await readText('[2026-03-02 09:00:00] app.ERROR: lost {"user":7} []');
    expect(item).toMatchObject({ tag: 'app', data: { user: 7 } });
  });
});

describe('JSON and logfmt', () => {
  it.each([
    `{"time":"${ISO}","level":40,"levelname":"ERROR","message":"lost"}`,
    `{"level":30,"time":"${ISO}","Severity":"ERROR","message":"lost"}`,
    `{"level":"gold","time":"${ISO}","severity":"ERROR","message":"lost"}`,
    `{"time":"${ISO}","level":"ERROR","msg":"lost","level":"gold","time":"2020-01-01T00:00:00Z"}`,
    `{"time":"${ISO}","level":"ERROR","msg":"lost","level":"info"}`,
    `{"level":50,"time":${Date.parse(ISO)},"severity":"notice","msg":"lost"}`,
    `time=${ISO} level=ERROR msg=lost level=gold`,
    `logger=db t=${ISO} level=error msg=lost`,
    `{"t":{"$date":"${ISO}"},"s":"E","c":"NET","msg":"lost"}`,
    `{"timeMillis":${Date.parse(ISO)},"level":"ERROR","message":"lost"}`,
    '{"timestamp":"2026-03-02 09:00:00.000 UTC","error_severity":"ERROR","message":"lost"}',
    '{"time_local":"02/Mar/2026:09:00:00 +0000","level":"error"}',
  ])('finds the level and time of %s', async (line) => {
    expect(await readText(`${line}\n`, { level: 'error' })).toMatchObject([{ time: Date.parse(ISO) }]);
    expect(await readText(`${line}\n`, { minLevel: 'wrn', since: Date.parse(ISO) })).toHaveLength(1);
  });
});
