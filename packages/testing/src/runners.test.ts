import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { project, ROOT } from '../../../testing/sandbox.js';

const HERE = join(import.meta.dirname, '..');

function withLibraries(files, ...names) {
  const dir = project({ 'package.json': '{}', ...files });
  for (const name of names) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(
      realpathSync(join(name === 'vitest' ? ROOT : HERE, 'node_modules', name)),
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
