import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, it } from 'vitest';
import { npmInstall, run, tarball, withOurDependencies } from './consumer.js';

const NODES = ['20', '22', '24', 'latest'];
const LIBRARIES = { pino: '10', bunyan: '1', debug: '4', consola: '3', '@nestjs/common': '12' };
const NEST_PEERS = { 'reflect-metadata': '0.2', rxjs: '7' };
const NAMES = Object.keys(LIBRARIES);
/** Beside a `--require`, a Node before 24 only warns of these. */
const ES_MODULES = ['@nestjs/common', 'consola'];

const program = (load) => `
${NAMES.map((name, index) => load(name, `m${index}`)).join('\n')}
const main = (module) => module.default ?? module;
main(m0)().debug('held by pino');
main(m1).createLogger({ name: 'app' }).debug('held by bunyan');
main(m2)('app')('held by debug');
m3.createConsola({ level: 3 }).debug('held by consola');
new m4.ConsoleLogger({ logLevels: ['error'] }).debug('held by @nestjs/common');
process.exitCode = 1;
`;
const required = program((name, as) => `const ${as} = require('${name}');`);
const imported = program((name, as) => `import * as ${as} from '${name}';`);
const FILES = {
  'app.cjs': required,
  'app.mjs': imported,
  'app.ts': required,
  'app.mts': imported,
  'early.cjs': "require('debug');",
  'loader.mjs': "import { register } from 'node:module'; register('data:text/javascript,');",
};

const FLAG = '--import @log-message/hold/register';
const PNP = '--require ./.pnp.cjs --loader ./.pnp.loader.mjs';
/** The folder to run in, and Node's arguments. */
const WAYS = {
  require: ['npm', `${FLAG} app.cjs`],
  import: ['npm', `${FLAG} app.mjs`],
  '--require': ['npm', '--require @log-message/hold/register app.mjs'],
  'an earlier --require': ['npm', `--require ./early.cjs ${FLAG} app.mjs`],
  'tsx with require': ['npm', `--import tsx ${FLAG} app.ts`],
  'tsx with import': ['npm', `${FLAG} --import tsx app.mts`],
  'another loader': ['npm', `--import ./loader.mjs ${FLAG} app.mjs`],
  "Yarn's PnP": ['yarn', `${PNP} ${FLAG} app.mjs`],
};

let dir;

beforeAll(() => {
  dir = realpathSync(mkdtempSync(join(tmpdir(), 'log-message-')));
  const [npm, yarn] = ['npm', 'yarn'].map((name) => join(dir, name));
  const names = withOurDependencies('hold');
  const ours = Object.fromEntries(names.map((name) => [`@log-message/${name}`, `file:packed/${name}.tgz`]));
  const manifest = { dependencies: { ...LIBRARIES, ...NEST_PEERS, ...ours }, resolutions: ours };
  for (const app of [npm, yarn]) {
    for (const name of names) cpSync(tarball(name), join(app, 'packed', `${name}.tgz`));
    for (const [name, text] of Object.entries({ ...FILES, 'package.json': JSON.stringify(manifest) }))
      writeFileSync(join(app, name), text);
  }
  npmInstall(npm, 'tsx', '@yarnpkg/cli-dist@4', ...NODES.map((major) => `node-${major}@npm:node@${major}`));

  const registry = run(npm, 'npm', 'config', 'get', 'registry').trim();
  const settings = {
    enableTelemetry: false,
    enableImmutableInstalls: false,
    enableScripts: false,
    pnpEnableEsmLoader: true,
    npmRegistryServer: registry,
    unsafeHttpWhitelist: [new URL(registry).hostname],
  };
  writeFileSync(join(yarn, '.yarnrc.yml'), JSON.stringify(settings));
  run(yarn, join(npm, 'node_modules/.bin/yarn'), 'install');
});

afterAll(() => rmSync(dir, { recursive: true, force: true }));

describe.each(NODES)('hold/register on Node %s', (major) => {
  it.concurrent.for(Object.entries(WAYS))(
    'holds each logger once, or names it, with %s',
    async ([, [app, args]], { expect }) => {
      const node = join(dir, `npm/node_modules/node-${major}/bin/node`);
      const options = { cwd: join(dir, app), env: { LOG_HOLD_DEBUG: 'app' } };
      const { stdout, stderr } = await promisify(execFile)(node, args.split(' '), options).catch(
        (error) => error,
      );
      const output = stdout + stderr;
      const missed = Number(major) < 24 && app === 'npm' && args.includes('--require') ? ES_MODULES : [];
      const namesIn = (pattern) => (output.match(pattern) ?? []).toSorted();
      expect(namesIn(/(?<=held by )[\w@/]+/g), output).toEqual(
        NAMES.filter((name) => !missed.includes(name)).sort(),
      );
      expect(namesIn(/(?<=LogMessageWarning: (An import of )?)(?!An )\S+/g), output).toEqual(missed);
    },
  );
});
