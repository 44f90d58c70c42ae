import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { folder, ROOT } from '../sandbox.js';
import { expectUsable, expectViewer, npmInstall, run, tarball, tool } from './consumer.js';

const LIBRARIES = readdirSync(join(ROOT, 'packages'));
const packs = inject('packs');

/** An empty project with just this package. Its own dependencies among ours come from the packed files too. */
function installed(name) {
  const overrides = Object.fromEntries(
    LIBRARIES.map((each) => [`@log-message/${each}`, `file:${tarball(each)}`]),
  );
  const dir = folder({
    'package.json': JSON.stringify({
      dependencies: { [`@log-message/${name}`]: `file:${tarball(name)}` },
      overrides,
    }),
  });
  npmInstall(dir);
  return dir;
}

it.each([...LIBRARIES, 'cli'])(
  '%s packs only what it needs, with source maps, and passes publint',
  (name) => {
    const files = run(packs, 'tar', '-tzf', tarball(name)).trim().split('\n');
    const command = name === 'cli' ? ['package/bin/logmsg.js'] : [];
    expect(
      files.filter((file) => !/^package\/dist\/(?!.*test).*\.(c?js|c?js\.map|d\.[cm]?ts)$/.test(file)).sort(),
    ).toEqual(['package/LICENSE', 'package/README.md', ...command, 'package/package.json']);
    expect(files.some((file) => file.endsWith('.js.map'))).toBe(true);
    run(packs, tool('publint'), 'run', '--strict', tarball(name));
  },
);

it.each(LIBRARIES)('%s has the right types, and works alone from import, require and TypeScript', (name) => {
  run(packs, tool('attw'), tarball(name));
  const dir = installed(name);
  expectUsable(dir, [`@log-message/${name}`]);
  if (['base', 'item', 'handlers', 'config', 'core', 'simple', 'stack', 'hold', 'testing'].includes(name)) {
    expect(readdirSync(join(dir, 'node_modules')).filter((each) => each[0] !== '.')).toEqual([
      '@log-message',
    ]);
  }
});

it('the command works alone', async () => {
  const dir = installed('cli');
  writeFileSync(join(dir, 'a.ts'), '__("door")');
  const steps =
    'logmsg po extract a.ts -o a.pot && logmsg po init de.po a.pot && logmsg po sql . "SELECT max(msgid) AS id FROM de" --json | logmsg query -';
  expect(run(dir, 'sh', '-c', `PATH=node_modules/.bin:$PATH; ${steps}`)).toContain('[{"id":"door"}]');
  await expectViewer(dir);
});

it('two installed copies of core share one stack, its settings and its handlers', () => {
  const [one, two] = [installed('core'), installed('core')];
  const script = `const a = require('${one}/node_modules/@log-message/core'), b = require('${two}/node_modules/@log-message/core');
    a.configure({ tag: 'SHARED' });
    a.registerHandler('page', (item) => console.log('paged', item.message));
    new a.MessageStore().store('one');
    new b.MessageStore().store({ message: 'two', level: 'page' });
    console.log(a.MessageStore === b.MessageStore, new b.MessageStore().first().remove(), new a.MessageStore().flush().map((item) => item.tag + item.id).join());`;
  expect(run(one, 'node', '-e', script)).toBe('paged two\nfalse true SHARED1\n');
  expect(readFileSync(join(two, 'node_modules/@log-message/core/package.json'), 'utf8')).not.toContain(
    'workspace:',
  );
});
