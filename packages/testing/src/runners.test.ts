import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { project, ROOT } from '../../../testing/sandbox.js';

const HERE = join(import.meta.dirname, '..');

function withLibraries(files, ...names) {
  const dir = project({ 'package.json': '{}', ...files });
  for (const name of names) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(
      realpathSync(join(['vitest', '@types/node'].includes(name) ? ROOT : HERE, 'node_modules', name)),
      join(dir, 'node_modules', name),
    );
  }
  return dir;
}

it('Jest, with no settings, loads every package and runs the matchers', () => {
  const test = `const { logMatchers, recordLogs } = require('@log-message/testing');
    expect.extend(logMatchers);
    test('loads', () => { for (const name of ${JSON.stringify(readdirSync(join(ROOT, 'packages')))}) require('@log-message/' + name); });
    test('records', async () => {
      const log = require('@log-message/hold').createHold(), logs = recordLogs(log), shared = recordLogs();
      await log.scope(async () => (await null, log.debug('held', { user: { id: 7 } })), { requestId: 'r' });
      require('@log-message/simple').debug('quiet');
      expect(logs).toHaveLogged({ data: { 'user.id': 7, requestId: 'r' } });
      expect(shared.first().location).toMatch(/a\\.test\\.js:7:/);
      expect(() => expect(logs).not.toHaveLogged({ mesage: 'x' })).toThrow(/mesage/);
      expect(() => expect(logs).toHaveLogged({ level: 'info' })).toThrow(/got 'debug'/);
    });
    test('wraps a catalog and queries it', () => {
      const { Catalog, writeCatalog } = require('@log-message/po'), catalog = Catalog.create({ language: 'de' });
      catalog.add({ msgid: 'long '.repeat(40) });
      writeCatalog(catalog, 'de.po');
      const db = require('@log-message/po-sql').connect({ dir: '.' });
      expect(db.all('SELECT max(length(msgid)) AS n FROM de')).toEqual([{ n: 200 }]);
    });`;
  const { stderr, status } = spawnSync(join(HERE, 'node_modules/.bin/jest'), {
    cwd: withLibraries({ 'a.test.js': test }),
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/3 passed/)]);
});

it.each([
  ['Vitest', 'a.mts', 'nodenext', "import { expect } from 'vitest';", 'vitest', ''],
  ["Jest's globals", 'a.ts', 'node16', '', '@types/jest', 'jest'],
  ['@jest/globals', 'a.ts', 'node16', "import { expect } from '@jest/globals';", '@jest/globals', ''],
])('the matchers have their types in %s', (_name, file, module, imports, library, types) => {
  const code = `${imports} import { logMatchers, recordLogs } from '@log-message/testing';
    expect.extend(logMatchers);
    using logs = recordLogs();
    expect(logs).toHaveLogged({ message: /a/ });
    expect(logs).not.toHaveLoggedTimes(2, { minLevel: 'warn' });
    // @ts-expect-error
    expect(logs).toHaveLogged({ mesage: 'a' });`;
  const flags = [
    '--strict',
    '--noEmit',
    '--skipLibCheck',
    '--target',
    'es2022',
    '--module',
    module,
    ...(types ? ['--types', types] : []),
  ];
  const { stdout, status } = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), [...flags, file], {
    cwd: withLibraries({ [file]: code }, library),
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});

describe('withLogs', () => {
  // Each test logs `said-` and its name. The two side by side wait for each other, so their lines interleave.
  const SHARED = `const say = (name) => debug('said-' + name);
    const fail = () => { throw new Error('boom'); };
    let arrived = 0, open; const both = new Promise((resolve) => (open = resolve));
    const meet = async (name) => { say(name); if (++arrived % 2 === 0) open(); await both; say(name); if (name !== 'quiet') fail(); };
    test('passes', withLogs(() => say('quiet')));
    test('throws', withLogs(() => { say('throws'); fail(); }));
    test('rejects', withLogs(async () => { await null; say('rejects'); throw 'text'; }));
    const hangs = withLogs(() => { say('hangs'); return new Promise(() => {}); });`;
  const REQUIRES = `const { withLogs } = require('@log-message/testing'), { debug } = require('@log-message/simple');`;
  const EACH = `test.each([['row', 2]])('row', withLogs((name, n) => { say(name + n); fail(); }));
    test('hangs', hangs, 20);
    test.concurrent.each(['left', 'quiet'])('%s', withLogs(meet));`;
  const ALWAYS = ['throws', 'rejects', 'hangs', 'left', 'left'];

  function outputOf(file, code, args, ...libraries) {
    const env = Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST'));
    const { stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: withLibraries({ [file]: code }, ...libraries),
      env: { ...Object.fromEntries(env), NO_COLOR: '1' },
      encoding: 'utf8',
    });
    return stdout + stderr;
  }
  const said = (output) => [...output.matchAll(/DEBUG said-(\w+)/g)].map(([, name]) => name).sort();

  it('shows the lines of the tests that fail in Vitest', () => {
    const code = `import { withLogs } from '@log-message/testing'; import { debug } from '@log-message/simple';
      import { test, expect } from 'vitest'; ${SHARED} ${EACH}
      const extended = test.extend({ db: async ({}, use) => use('fixture'), unused: async ({}, use) => fail() });
      extended('fixture', withLogs(({ db }) => { say(db); fail(); }));
      extended.for(['for'])('for', withLogs((name, { db }) => { say(name + db); fail(); }));
      test('soft', withLogs(() => { say('soft'); expect.soft(1).toBe(2); }));
      test.fails('meant to', withLogs(() => { say('quiet'); fail(); }));
      test('skips', withLogs(({ skip }) => { say('quiet'); skip(); }));`;
    const output = outputOf(
      'a.test.mjs',
      code,
      [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=dot'],
      'vitest',
    );
    expect(said(output)).toEqual([...ALWAYS, 'row2', 'fixture', 'forfixture', 'soft'].sort());
    expect(output).toContain('8 failed | 2 passed');
  }, 60_000);

  it('shows the lines of the tests that fail in Jest', () => {
    const code = `${REQUIRES} ${SHARED} ${EACH}
      test('done', withLogs((done) => { setImmediate(() => { say('done'); done(new Error('boom')); }); }));
      test('callback', withLogs((done) => { setImmediate(() => { say('callback'); fail(); }); }));
      test('too few', withLogs(() => { say('few'); expect.assertions(1); }));
      test.each([1])('done passes', withLogs((n, done) => { say('quiet'); setImmediate(done); }));`;
    const output = outputOf('a.test.js', code, [join(HERE, 'node_modules/jest/bin/jest.js')]);
    expect(said(output)).toEqual([...ALWAYS, 'row2', 'done', 'callback', 'few'].sort());
    expect(output).toContain('8 failed, 3 passed');
  }, 60_000);

  it('shows the lines of the tests that fail in node:test', () => {
    const code = `const { test, describe } = require('node:test'); ${REQUIRES} ${SHARED}
      const alive = setInterval(() => {}, 1000);
      test('hangs', { timeout: 20 }, hangs);
      describe('side by side', { concurrency: true }, () => {
        for (const name of ['left', 'quiet']) test(name, withLogs(() => meet(name)));
      });
      test('done', withLogs((t, done) => { setImmediate(() => { say(t.name); done(new Error('boom')); }); }));
      test('last', () => clearInterval(alive));`;
    const output = outputOf('a.test.js', code, ['--test-reporter=tap', 'a.test.js']);
    expect(said(output)).toEqual([...ALWAYS, 'done'].sort());
    expect(output).toContain('# pass 3');
  }, 60_000);

  it.each([
    [
      'vitest',
      `import { test } from 'vitest';
      test.extend<{ db: string }>({ db: 'a' })('a', withLogs(({ db }) => {
        db.toUpperCase();
        // @ts-expect-error
        db.toFixed();
      }));
      test.each([1])('b', withLogs((n) => void n.toFixed()));`,
    ],
    [
      '@jest/globals',
      `import { test, expect } from '@jest/globals';
      test('a', withLogs((done) => { done(); }));
      test('b', withLogs(async () => expect(recordLogs()).toHaveLogged({ message: expect.any(String) })));
      test.each([1])('c', withLogs((n: number) => void n.toFixed()));`,
    ],
    [
      '@types/node',
      `import { test } from 'node:test';
      test('a', withLogs((t, done) => { t.diagnostic('a'); done(); }));
      test('b', withLogs(async () => {}));`,
    ],
  ])(
    "keeps the types of a test's arguments with %s",
    (library, tests) => {
      const code = `import { recordLogs, withLogs } from '@log-message/testing'; ${tests}`;
      const flags = ['--strict', '--noEmit', '--skipLibCheck', '--target', 'es2022', '--module', 'nodenext'];
      const types = library === '@types/node' ? ['--types', 'node'] : [];
      const { stdout } = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), [...flags, ...types, 'a.mts'], {
        cwd: withLibraries({ 'a.mts': code }, library),
        encoding: 'utf8',
      });
      expect(stdout).toBe('');
    },
    60_000,
  );
});
