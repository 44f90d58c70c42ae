import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { project, ROOT } from './sandbox.js';

const under = (dir, file = '') => readdirSync(join(ROOT, dir)).map((name) => join(dir, name, file));
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...under('docs').filter((name) => name.endsWith('.md')),
  ...under('packages', 'README.md'),
  ...under('apps', 'README.md'),
].filter((page) => existsSync(join(ROOT, page)));
const TSX = pathToFileURL(createRequire(join(ROOT, 'packages/core/package.json')).resolve('tsx')).href;
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

/** A `text` block straight after an example is what it prints. `no-run` marks one that needs a server. */
const EXAMPLES = PAGES.flatMap((page) =>
  Array.from(
    read(page).matchAll(/```ts( no-run)?\n([^]*?)```(?:\n\n```text\n([^]*?)```)?/g),
    ([, noRun, code, output], index) => ({
      name: `${page} #${index + 1}`,
      noRun,
      // The one package that git gives has the same modules, which test:release proves.
      code: code.replaceAll("'log-message/", "'@log-message/"),
      output,
    }),
  ),
);

function withLibraries(files) {
  const dir = project(files);
  for (const name of ['pino', 'fastify'])
    symlinkSync(
      realpathSync(join(ROOT, 'apps/examples/node_modules', name)),
      join(dir, 'node_modules', name),
    );
  for (const name of ['express', '@nestjs', 'debug', 'koa', 'hono', 'winston', '@fastify', 'p-queue', 'ws'])
    symlinkSync(
      realpathSync(join(ROOT, 'packages/hold/node_modules', name)),
      join(dir, 'node_modules', name),
    );
  symlinkSync(realpathSync(join(ROOT, 'node_modules/vitest')), join(dir, 'node_modules/vitest'));
  mkdirSync(join(dir, 'node_modules/@types'));
  for (const types of ['node_modules/@types', 'packages/hold/node_modules/@types'])
    for (const name of readdirSync(join(ROOT, types)))
      symlinkSync(realpathSync(join(ROOT, types, name)), join(dir, 'node_modules/@types', name));
  return dir;
}

describe('the docs', () => {
  it('have examples that all pass strict TypeScript', () => {
    const files = Object.fromEntries(
      EXAMPLES.map(({ name, code }) => [`${name.replace(/\W+/g, '-')}.ts`, code]),
    );
    const flags = [
      '--strict',
      '--experimentalDecorators',
      '--noEmit',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--types',
      'node',
    ];
    const { stdout, status } = spawnSync(
      join(ROOT, 'node_modules/.bin/tsc'),
      [...flags, ...Object.keys(files)],
      { cwd: withLibraries(files), encoding: 'utf8' },
    );
    expect([stdout, status]).toEqual(['', 0]);
    expect(EXAMPLES.length).toBeGreaterThan(15);
  });

  it.each(EXAMPLES.filter(({ noRun }) => !noRun))('run $name as shown', ({ code, output }) => {
    const { stdout, stderr, status } = spawnSync('node', ['--import', TSX, 'app/src/main.ts'], {
      cwd: withLibraries({ 'app/src/main.ts': code, 'app/locales/messages.pot': '' }),
      encoding: 'utf8',
    });
    expect({ stdout, stderr, status }).toEqual({ stdout: output ?? stdout, stderr: '', status: 0 });
  });

  it('show stored formats and a config file that open', async () => {
    const blocks = (page, language) =>
      Array.from(
        read(page).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g')),
        ([, text]) => text,
      );
    const [lossless, compact] = blocks('docs/formats.md', 'json');
    const script = `import { readCatalog } from '@log-message/po'; import { readJournal } from '@log-message/journal'; import { readConfig } from '@log-message/config';
      for await (const item of readJournal('log')) console.log(item.tag, readCatalog('a.json').translate('door'), readCatalog('b.json').translate('door'), readConfig('conf').tag);`;
    const files = {
      'a.json': lossless,
      'b.json': compact,
      log: blocks('docs/formats.md', 'text')[0],
      conf: blocks('packages/config/README.md', 'ini')[0],
    };
    const cwd = project({ ...files, 'handlers.js': 'export default {}', 'main.js': script });
    expect(spawnSync('node', ['main.js'], { cwd, encoding: 'utf8' }).stdout).toBe('DB Tür Tür billing #2\n');
  });

  it('explain every error and warning code, and no other', () => {
    const sources = under('packages', 'src').flatMap((dir) =>
      readdirSync(join(ROOT, dir), { recursive: true })
        .filter((name) => /(?<!\.test)\.ts$/.test(name))
        .map((name) => read(join(dir, name))),
    );
    // The others are Node's codes, and environment variables.
    const used = sources.join('').match(/(?<=')(?:ERR_(?:LOG|PO|I18N)|LOG(?!_HOLD|_VERBOSE))_\w+(?=')/g);
    const listed = read('docs/troubleshooting.md').match(/(?<=^\| `)(?:ERR|LOG)_\w+/gm);
    expect(listed.sort()).toEqual([...new Set(used)].sort());
  });

  /** As GitHub makes it, which drops punctuation. */
  const anchorOf = (heading) =>
    heading
      .replace(/^#+ /, '')
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');

  it.each(PAGES)('have no broken link in %s', (page) => {
    const links = Array.from(
      read(page)
        .replace(/```[^]*?```/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
    );
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      return (
        anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .some((heading) => anchorOf(heading) === anchor)
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
