import { spawnSync } from 'node:child_process';
import { readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, ROOT } from '../../../testing/sandbox.js';

const page = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');
const RECIPES = Object.fromEntries(
  Array.from(page.matchAll(/^## (.*)[^]*?```ts.*\n([^]*?)```/gm), ([, title, code]) => [title, code]),
);

const STORIES = {
  Lambda: [/DEBUG received {"event":{},"requestId":"a"}/, /ERROR .*"reason":"failed".*"status":500/],
  'A queue worker': [/DEBUG starting {"job":2}/, /ERROR .*"reason":"thrown".*bad input/],
  'WebSocket messages': [
    /DEBUG received pang {"requestId":"req-1"}/,
    /ERROR unknown command/,
    /ERROR .*"reason":"error"/,
  ],
  'A pool or a queue': [/DEBUG resizing 2 {"requestId":2}/, /ERROR .*"reason":"thrown".*"requestId":2/],
};

it.each(Object.keys(RECIPES))('the recipe for %s tells of its failure alone', (title) => {
  const cwd = project({
    'main.ts': RECIPES[title],
  });
  for (const name of ['@fastify', 'fastify', 'p-queue', 'ws'])
    symlinkSync(
      realpathSync(join(import.meta.dirname, '../node_modules', name)),
      join(cwd, 'node_modules', name),
    );
  const tsx = join(ROOT, 'packages/core/node_modules/.bin/tsx');
  const { stdout, status } = spawnSync('sh', ['-c', '"$0" main.ts 2>&1', tsx], {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
    env: { ...process.env, NO_COLOR: '1' },
  });
  expect([stdout.match(/^\S.*/gm), status]).toEqual([
    STORIES[title].map((line) => expect.stringMatching(line)),
    0,
  ]);
});
