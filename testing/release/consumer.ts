import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { folder, ROOT } from '../sandbox.js';
import { viewing } from '../viewing.js';

/** Runs a command as a user would, outside any package manager's script. */
export function run(cwd, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|userconfig|cache)$)|pnpm_|NODE_PATH$)/i.test(name),
    ),
  );
  // Node 20 starts far sooner without them, and only package managers reach a registry.
  if (command === 'node' || (command.includes('/.bin/') && !command.endsWith('yarn')))
    delete env.NODE_EXTRA_CA_CERTS;
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

// These installs have no lockfile, so a date keeps another project's newest release from failing our tests.
// Move it on when a test or a package needs a later version.
const AS_OF = '--before=2026-12-21';

export const npmInstall = (dir, ...specs) =>
  run(dir, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', AS_OF, ...specs);

/** Installs these once for a file's tests. The function that it returns gives a new project that has them. */
export function sharedInstall(...specs) {
  let installed;
  beforeAll(() => {
    installed = mkdtempSync(join(tmpdir(), 'log-message-'));
    writeFileSync(join(installed, 'package.json'), '{}');
    npmInstall(installed, ...specs);
  });
  afterAll(() => rmSync(installed, { recursive: true }));
  return (files = {}) => {
    const dir = folder(files);
    run(installed, 'cp', 'package.json', 'package-lock.json', dir);
    // Hard links cost nothing, and npm replaces a package's files without writing into them.
    run(installed, 'cp', '-al', 'node_modules', dir);
    rmSync(join(dir, 'node_modules/.package-lock.json'));
    return dir;
  };
}

export const tarball = (name) => join(inject('packs'), `${name}.tgz`);

/** The name of a package, and those of ours that it needs. */
export function withOurDependencies(name) {
  const { dependencies = {} } = JSON.parse(
    readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'),
  );
  const ours = Object.keys(dependencies).flatMap((each) => /^@log-message\/(.*)/.exec(each)?.[1] ?? []);
  return [...new Set([name, ...ours.flatMap(withOurDependencies)])];
}

/** The working tree as a git repository of its own. */
export function checkout() {
  const dir = folder();
  cpSync(ROOT, dir, {
    recursive: true,
    filter: (path) =>
      !['node_modules', 'dist', '.turbo', '.git'].includes(basename(path)) && !path.endsWith('.tgz'),
  });
  run(dir, 'git', 'init', '--initial-branch=main');
  run(dir, 'git', 'add', '.');
  run(dir, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--message=Copy');
  return dir;
}

/** The installed command serves its page, and searches in its thread. */
export async function expectViewer(dir) {
  writeFileSync(join(dir, 'view.log'), 'one\ntwo\n');
  const { address, settled } = await viewing(dir, ['view.log'], join(dir, 'node_modules/.bin/logmsg'));
  expect(await settled({ q: 'two' })).toMatchObject({ total: 2, matches: 1 });
  expect(await (await fetch(`${address.origin}/viewer.js`)).text()).toContain('Show request');
}

/** Loads each module by `import` and `require`, and type-checks both under strict TypeScript with no Node types. */
export function expectUsable(dir, specifiers) {
  for (const specifier of specifiers) {
    const imported = run(
      dir,
      'node',
      '--input-type=module',
      '-e',
      `console.log(Object.keys(await import('${specifier}')).join())`,
    );
    expect(imported).toMatch(/\w/);
    const required = ['-p', `Object.keys(require('${specifier}')).sort().join()`];
    expect(run(dir, 'node', ...required)).toBe(imported);
    expect(run(dir, 'node', '--no-experimental-require-module', ...required)).toBe(imported);
  }
  writeFileSync(
    join(dir, 'a.mts'),
    specifiers.map((specifier, n) => `export * as m${n} from '${specifier}';\n`).join(''),
  );
  writeFileSync(
    join(dir, 'b.cts'),
    specifiers.map((specifier, n) => `import m${n} = require('${specifier}');\nvoid m${n};\n`).join(''),
  );
  for (const module of ['nodenext', 'node16']) expect(typeErrors(dir, module, ['a.mts', 'b.cts'])).toBe('');
}

const builtIn = new Map();

/** What `tsc` says. Most of its time would go to its own declarations, so those are read once. */
function typeErrors(dir, module, files) {
  const settings = { strict: true, noEmit: true, module, target: 'es2022', skipDefaultLibCheck: true };
  const { options } = ts.convertCompilerOptionsFromJson(settings, dir);
  const plain = ts.createCompilerHost(options);
  const getSourceFile = (name, ...rest) => {
    const file = builtIn.get(name) ?? plain.getSourceFile(name, ...rest);
    if (name.startsWith(plain.getDefaultLibLocation())) builtIn.set(name, file);
    return file;
  };
  const host = { ...plain, getSourceFile, getCurrentDirectory: () => dir };
  const program = ts.createProgram(
    files.map((file) => join(dir, file)),
    options,
    host,
  );
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}
