import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { join } from 'node:path';
import { folder, ROOT } from '../sandbox.js';
import { npmInstall, run } from './consumer.js';
import { commandWith, expectThreeUses, newProject } from './three-uses.js';

it("the README's tarballs hold only what is needed, and serve the same three", () => {
  const [dir, packs] = [newProject(), folder()];
  run(ROOT, 'sh', '-c', commandWith('run tarballs').replace('/tmp/packs', packs));
  expect(readdirSync(packs).map((name) => name.split('-')[2])).toEqual(
    'base config core handlers hold item simple stack targets testing'.split(' '),
  );
  run(dir, 'sh', '-c', commandWith('*.tgz').replace('/tmp/packs', packs));
  expect(readdirSync(join(dir, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['@log-message']);
  npmInstall(dir, 'express', 'pino', 'jest');
  expectThreeUses(dir, '@log-message');
});

it.each([
  ['pnpm@10', (files) => ({ pnpm: { overrides: files } })],
  ['yarn@1', (files) => ({ resolutions: files })],
])('%s installs tarballs with the list that is printed', (manager, manifest) => {
  const packs = folder();
  const files = JSON.parse(
    /^\{[^]*/m.exec(run(ROOT, 'pnpm', 'run', 'tarballs', packs, '@log-message/simple'))[0],
  );
  const dir = folder({ 'package.json': JSON.stringify(manifest(files)) });
  run(dir, 'sh', '-c', `npx --yes ${manager} add ${packs}/*.tgz`);
  expect(run(dir, 'node', '-e', "require('@log-message/simple').msg('hello', true)")).toContain('hello');
});

it('tarballs names a package that there is not', () => {
  const { status, stderr } = spawnSync('node', ['scripts/tarballs.js', folder(), 'cor'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no package "cor"[^]*core/)]);
});
