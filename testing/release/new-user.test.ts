import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folder, ROOT } from '../sandbox.js';
import { checkout, npmInstall, run } from './consumer.js';

const DOCS = ['README.md', 'docs/install.md'].map((page) => readFileSync(join(ROOT, page), 'utf8')).join('');
const commandWith = (words) =>
  DOCS.split('\n')
    .find((line) => /^np[mx] /.test(line) && line.includes(words))
    .replace(/ +#.*/, '');

const SCRIPT = `import { debug, dumpOnFailure } from 'OURS/simple'; dumpOnFailure(); debug('read 3 files'); process.exitCode = 1;`;
const SERVICE = `const express = require('express'), pino = require('pino');
  const { createHold, holdPino, httpScope } = require('OURS/hold');
  const log = createHold(), logger = pino({ level: 'debug' }, holdPino(log)), app = express();
  app.use(httpScope(log));
  app.get('/:status', (req, res) => (logger.debug('step ' + req.params.status), res.sendStatus(Number(req.params.status))));
  const server = app.listen(0, '127.0.0.1', async () => {
    for (const status of [200, 500]) await fetch('http://127.0.0.1:' + server.address().port + '/' + status);
    server.close();
  });`;
const TEST = `const { debug } = require('OURS/simple'), { logMatchers, recordLogs } = require('OURS/testing');
  expect.extend(logMatchers);
  test('logs', () => { const logs = recordLogs(); debug('quiet'); expect(logs).toHaveLogged({ message: 'quiet' }); });`;

const newProject = () => folder({ 'package.json': '{}' });

function expectThreeUses(dir, ours) {
  for (const [name, code] of Object.entries({
    'script.mjs': SCRIPT,
    'service.js': SERVICE,
    'a.test.js': TEST,
  }))
    writeFileSync(join(dir, name), code.replaceAll('OURS', ours));
  expect(spawnSync('node', ['script.mjs'], { cwd: dir, encoding: 'utf8' }).stderr).toContain('read 3 files');
  expect(run(dir, 'node', 'service.js').match(/step \d+/g)).toEqual(['step 500']);
  run(dir, join(dir, 'node_modules/.bin/jest'));
}

it.each([10, 12])(
  'the documented install from git works with npm %i, for a script, a service and a Jest test',
  (version) => {
    const dir = newProject();
    npmInstall(dir, 'express', 'pino', 'jest');
    const command = commandWith('git+file:').replace('/path/to/checkout', checkout());
    // npm 12 needs a newer Node than we do.
    expect(
      run(dir, 'npx', '--yes', '-p', `npm@${version}`, '-p', 'node@24', '-c', `npm -v && ${command}`),
    ).toMatch(new RegExp(`^${version}\\.`));
    expectThreeUses(dir, 'log-message');
  },
);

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
