import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folder, ROOT } from '../sandbox.js';
import { checkout, npmInstall, run } from './consumer.js';
import { startVerdaccio, VERDACCIO } from './verdaccio.js';

const COMMANDS = /^## Releases[^]*?```sh\n([^]*?)```/m.exec(
  readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8'),
)[1];
const USES = {
  simple: [[], "require('@log-message/simple').info('it works')"],
  hold: [
    ['--import', '@log-message/hold/register'],
    "const { createHold, holdLogger } = require('@log-message/hold'), log = createHold(); holdLogger(log, console); log.scope(() => (console.debug('it works'), log.release()))",
  ],
};
const MANAGERS = { npm: ['npm', 'install', '--no-audit'], pnpm: ['pnpm', 'add'], yarn: ['yarn', 'add'] };

function bytesIn(dir) {
  const files = readdirSync(dir, { recursive: true }).map((name) => statSync(join(dir, name)));
  return files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
}

it('publishes with the documented commands, and each manager installs one package by its name', async () => {
  const tools = folder({ 'package.json': '{}' });
  npmInstall(tools, VERDACCIO, 'yarn@1');
  const { url } = await startVerdaccio(tools);
  const source = checkout();
  run(source, 'pnpm', 'install', '--frozen-lockfile', '--prefer-offline');

  // Nothing is left to a default or to the user's own settings, so that nothing can be published anywhere else.
  const npmrc = join(tools, 'npmrc');
  writeFileSync(npmrc, `registry=${url}/\n@log-message:registry=${url}/\n${url.slice(5)}/:_authToken=none\n`);
  const local = (cwd, ...command) =>
    run(
      cwd,
      'env',
      `npm_config_userconfig=${npmrc}`,
      `npm_config_registry=${url}/`,
      `TURBO_CACHE_DIR=${ROOT}/.turbo/cache`,
      `YARN_REGISTRY=${url}/`,
      `npm_config_cache=${tools}/cache`,
      `YARN_CACHE_FOLDER=${tools}/yarn`,
      `PATH=${tools}/node_modules/.bin:${process.env.PATH}`,
      ...['AUTHOR', 'COMMITTER'].flatMap((who) => [
        `GIT_${who}_NAME=test`,
        `GIT_${who}_EMAIL=test@example.org`,
      ]),
      ...command,
    );
  writeFileSync(join(source, '.changeset/test.md'), "---\n'@log-message/item': patch\n---\n\nA change.\n");
  expect(local(source, 'pnpm', 'config', 'get', '@log-message:registry').trim()).toBe(`${url}/`);
  local(source, 'sh', '-ec', COMMANDS);
  expect(readdirSync(join(tools, 'storage/@log-message')).sort()).toEqual(
    [...readdirSync(join(ROOT, 'packages')), 'cli'].sort(),
  );

  for (const [manager, install] of Object.entries(MANAGERS)) {
    for (const [name, [flags, script]] of Object.entries(USES)) {
      const dir = folder({ 'package.json': '{}' });
      local(dir, ...install, `@log-message/${name}`);
      expect(run(dir, 'node', ...flags, '-e', script)).toContain('it works');
      if (manager === 'npm' && name === 'simple')
        expect(bytesIn(join(dir, 'node_modules'))).toBeLessThan(450_000);
    }
  }
});
