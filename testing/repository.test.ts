import { ESLint } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, runScript } from './sandbox.js';

const LIBRARIES = readdirSync(join(ROOT, 'packages'));
const manifest = (dir) => JSON.parse(readFileSync(join(ROOT, dir, 'package.json'), 'utf8'));

describe('the lint rule for imports', () => {
  it.each([
    ['stack', "export * from '@log-message/item/internal';", 0],
    ['stack', "export * from '@log-message/targets';", 1],
    ['stack', "export * from '../../targets/src/index.js';", 1],
    ['stack', "void import('@log-message/targets');", 1],
    ['core', "export * from 'pino';", 1],
    ['core', "export * from 'node:fs';", 1],
    ['po', "export type { Item } from '@log-message/item';", 1],
    ['po', "export * from 'iconv-lite';", 0],
    ['po', "export * from '@log-message/base/internal';", 0],
    ['base', "export * from '@log-message/item';", 1],
    ['base', "export * from 'pino';", 1],
    ['core', "process.getBuiltinModule('node:fs');", 1],
    ['po', "process.emitWarning('mine');", 1],
  ])('in %s gives %s %i errors', async (name, code, errors) => {
    const [result] = await new ESLint({ cwd: ROOT }).lintText(code, {
      filePath: join(ROOT, 'packages', name, 'src/example.ts'),
    });
    expect(result.errorCount).toBe(errors);
  });
});

it('the linter refuses a circle of value imports, but not one of types', async () => {
  const rulesBrokenBy = async (code) => {
    const filePath = join(ROOT, 'packages/item/src/now.ts');
    const [result] = await new ESLint({ cwd: ROOT }).lintText(code, { filePath });
    return result.messages.map((message) => message.ruleId);
  };
  expect(await rulesBrokenBy("export { Item } from './item.js';")).toEqual(['import-x/no-cycle']);
  expect(await rulesBrokenBy("import type { Item } from './item.js';\nexport type A = Item;")).toEqual([]);
});

it('the package map in CONTRIBUTING.md names every package, and all that each depends on', () => {
  const rows = readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8').matchAll(
    /^\| `([\w-]+)` +\|.*\| (.*?) +\|$/gm,
  );
  const map = Object.fromEntries([...rows].map(([, name, allowed]) => [name, allowed]));
  expect(Object.keys(map).sort()).toEqual(LIBRARIES);
  for (const name of LIBRARIES) {
    const allowed = `base ${map[name].replace('and below', 'item handlers config')}`.match(/[\w-]+/g);
    const used = Object.keys(manifest(`packages/${name}`).dependencies ?? {});
    expect(allowed).toEqual(
      expect.arrayContaining(used.flatMap((each) => each.split('@log-message/').slice(1))),
    );
  }
});

it('the package that git gives has every module, and the dependencies that they declare', () => {
  const catalog = readFileSync(join(ROOT, 'pnpm-workspace.yaml'), 'utf8');
  const needed = ['apps/cli', ...LIBRARIES.map((name) => `packages/${name}`)]
    .flatMap((dir) => Object.entries(manifest(dir).dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@log-message/'))
    .map(([name, range]) => [
      name,
      range === 'catalog:' ? new RegExp(`  ${name}: (.*)`).exec(catalog)[1] : range,
    ]);
  expect(manifest('.').dependencies).toEqual(Object.fromEntries(needed));
  expect(Object.keys(manifest('.').exports)).toEqual([
    ...LIBRARIES.map((name) => `./${name}`),
    './hold/register',
    './package.json',
  ]);
});

it('an install from git builds with locked tools, from whichever registry the user has', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const { dependencies, devDependencies } = manifest('.');
  expect([packages[''].dependencies, packages[''].devDependencies], 'run pnpm lock:git').toEqual([
    dependencies,
    devDependencies,
  ]);
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});

it('importing has no side effect', () => {
  const script = `const state = () => JSON.stringify([Object.getOwnPropertySymbols(globalThis).map(String), process.eventNames(), Error.stackTraceLimit]);
    const before = state();
    for (const name of ${JSON.stringify(LIBRARIES)}) await import('@log-message/' + name);
    console.log(state() === before || state());`;
  expect(runScript(script)).toMatchObject({ stdout: 'true\n', stderr: '', status: 0 });
});
