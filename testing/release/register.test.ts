import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { run, sharedInstall, tarball, withOurDependencies } from './consumer.js';
import { startVerdaccio, VERDACCIO } from './verdaccio.js';

const PACKAGES = Array.from({ length: 40 }, (_, index) =>
  index % 5 ? `sound-${index}x` : `corrupt-${index}x`,
);

const NODES = ['20', '24'];
const withVerdaccio = sharedInstall(
  VERDACCIO,
  ...NODES.map((major) => `node-${major}@npm:node@${major}`),
  ...withOurDependencies('hold').map(tarball),
);

const isCorrupt = (name) => name.startsWith('corrupt');
const recordsIn = (text) => text.match(/^{.*}$/gm).map((line) => JSON.parse(line));

async function askForAll({ url, output }) {
  const ask = async (name) => (await fetch(`${url}/${name}`, { headers: { 'x-request-id': name } })).status;
  expect(await Promise.all(PACKAGES.map(ask))).toEqual(PACKAGES.map((name) => (isCorrupt(name) ? 500 : 200)));
  return output;
}

function stored(name) {
  if (isCorrupt(name)) return '{"name": "cut off';
  const version = {
    name,
    version: '1.0.0',
    dist: { tarball: `http://127.0.0.1/${name}/-/${name}-1.0.0.tgz` },
  };
  const parts = { time: {}, _attachments: {}, _distfiles: {}, _uplinks: {} };
  return JSON.stringify({ name, versions: { '1.0.0': version }, 'dist-tags': { latest: '1.0.0' }, ...parts });
}

it('says what to install for LOG_HOLD_REDIS', () => {
  const dir = withVerdaccio({ 'app.js': '' });
  const line = 'LOG_HOLD_REDIS=redis://127.0.0.1:1 node --import @log-message/hold/register app.js 2>&1';
  expect(run(dir, 'sh', '-c', line)).toMatch(
    /LOG_HOLD_REDIS is ignored: it needs the package @log-message\/redis/,
  );
});

it.each(NODES)('tells the story of a corrupt file in an unedited Verdaccio, on Node %s', async (major) => {
  const files = PACKAGES.map((name) => [`storage/${name}/package.json`, stored(name)]);
  const dir = withVerdaccio(Object.fromEntries(files));
  const node = join(dir, `node_modules/node-${major}/bin/node`);
  const before = await askForAll(await startVerdaccio(dir, { node }));
  const flags = ['--import', '@log-message/hold/register'];
  const output = await askForAll(
    await startVerdaccio(dir, { node, flags, env: { LOG_HOLD_DEBUG: 'verdaccio*' } }),
  );

  const written = ({ stdout }) =>
    recordsIn(stdout)
      .filter((line) => line.level > 20 && !line.released && /\dx/.test(line.msg))
      .map((line) => line.msg)
      .sort();
  await vi.waitFor(() => {
    expect(written(before).length).toBeGreaterThan(2 * PACKAGES.length);
    expect(written(output)).toEqual(written(before));
    for (const name of PACKAGES) {
      const lines = recordsIn(output.stdout).filter((line) => line.requestId === name);
      const debug = lines.filter((line) => line.level === 20);
      expect(new Set(JSON.stringify(lines).match(/(sound|corrupt)-\d+x/g))).toEqual(new Set([name]));
      if (isCorrupt(name)) expect(JSON.stringify(debug)).toContain(`storage/${name}/package.json`);
      else expect(debug).toEqual([]);
      expect(lines.filter((line) => line.released)).toHaveLength(isCorrupt(name) ? 1 : 0);
    }
  }, 10_000);
  expect(output.stderr).not.toContain('LOG_');
});
