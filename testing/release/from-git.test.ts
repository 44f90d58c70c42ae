import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bundleForBrowser } from '../browser-bundle.js';
import { ROOT } from '../sandbox.js';
import { checkout, expectUsable, expectViewer, run, sharedInstall, tool } from './consumer.js';
import { commandWith, expectThreeUses } from './three-uses.js';

const withLibraries = sharedInstall('express', 'pino', 'jest');

/** Follows the docs. Each call builds from scratch, so a test makes all its checks on one. */
function installedFromGit(version) {
  const dir = withLibraries();
  const command = commandWith('git+file:').replace('/path/to/checkout', checkout());
  // npm 12 needs a newer Node than we do.
  const node = version === 12 ? ['-p', 'node@24'] : [];
  expect(run(dir, 'npx', '--yes', '-p', `npm@${version}`, ...node, '-c', `npm -v && ${command}`)).toMatch(
    new RegExp(`^${version}\\.`),
  );
  return dir;
}

it('the documented install from git works with npm 12, for a script, a service and a Jest test', () => {
  expectThreeUses(installedFromGit(12), 'log-message');
});

it('with npm 10 it serves the same three, and gives one package with every module and the command', async () => {
  const dir = installedFromGit(10);
  expectThreeUses(dir, 'log-message');
  expectUsable(
    dir,
    readdirSync(join(ROOT, 'packages')).map((name) => `log-message/${name}`),
  );

  const script = `import { MessageStore } from 'log-message/core'; import { openJournal } from 'log-message/journal'; import { msg } from 'log-message/simple';
    openJournal(new MessageStore(), 'app.log'); msg('hello');`;
  writeFileSync(join(dir, 'main.mjs'), script);
  run(dir, 'node', 'main.mjs');
  const logmsg = (...args) => run(dir, join(dir, 'node_modules/.bin/logmsg'), ...args);
  expect(logmsg('query', 'app.log', '--trace')).toMatch(/\[MSG\] hello\n {4}at .*main\.mjs:2:/);
  expect(logmsg('po', 'sql', '.', 'CREATE TABLE de; SELECT count(*) AS n FROM de', '--json')).toBe(
    '[{"n":1}]\n',
  );
  writeFileSync(join(dir, 'job.cjs'), "require('pino')().debug('held'); require('pino')().error('failed');");
  for (const flag of ['--import', '--require'])
    expect(run(dir, 'node', flag, 'log-message/hold/register', 'job.cjs')).toMatch(/"held"[^]*"failed"/);
  await expectViewer(dir);
  expect(await bundleForBrowser(dir, 'log-message')).toContain('MessageStore');
});

it('changeset version gives every package the same release', () => {
  const dir = checkout();
  symlinkSync(join(ROOT, 'node_modules'), join(dir, 'node_modules'));
  // Of its own, so that this still tests something just after a release.
  writeFileSync(join(dir, '.changeset/test.md'), "---\n'@log-message/item': patch\n---\n\nA change.\n");
  const versionOf = (root, name) =>
    JSON.parse(readFileSync(join(root, name, 'package.json'), 'utf8')).version;
  run(dir, tool('changeset'), 'version');
  const versions = new Set(
    ['apps/cli', ...readdirSync(join(dir, 'packages')).map((name) => `packages/${name}`)].map((name) =>
      versionOf(dir, name),
    ),
  );
  expect(versions.size).toBe(1);
  expect(versions.has(versionOf(ROOT, 'packages/core'))).toBe(false);
});
