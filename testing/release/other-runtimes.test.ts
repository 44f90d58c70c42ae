import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { runScript } from '../sandbox.js';
import { npmInstall } from './consumer.js';

const SCRIPT = `import { debug, dumpOnFailure, step } from '@log-message/simple';
import process from 'node:process';
dumpOnFailure({ signals: true });
await step('read', async () => debug('folded'));
debug('history');`;
const QUIET = 'DO_NOT_TRACK=1 DENO_NO_UPDATE_CHECK=1 NO_COLOR=1';
const ENDINGS = [
  ['throw new Error("boom")', 1],
  ['setTimeout(() => { throw new Error("boom"); })', 1],
  ['Promise.reject(new Error("boom"))', 1],
  ['process.exit(3)', 3],
  ['process.exitCode = 4', 4],
  ['setTimeout(() => process.kill(process.pid, "SIGTERM"), 50); setTimeout(() => {}, 9000)', 143],
];

describe.each([
  ['bun@1', 'bun', ENDINGS],
  ['deno@2', 'deno run --allow-read --allow-run', [...ENDINGS, ['Deno.exit(5)', 5]]],
])('on %s', (runtime, command, endings) => {
  let dir;
  beforeAll(() => {
    dir = mkdtempSync(join(tmpdir(), 'log-message-'));
    writeFileSync(join(dir, 'package.json'), '{}');
    npmInstall(dir, runtime);
    return () => rmSync(dir, { recursive: true });
  });
  const run = (ending) =>
    runScript(`${SCRIPT}\n${ending}`, {
      shell: `${QUIET} ${dir}/node_modules/.bin/${command} main.js; echo $?`,
    });

  it.each(endings)('the dump comes once after %s', (ending, code) => {
    const { stdout, stderr } = run(ending);
    expect(stderr.match(/\[DUMP\].*\n.* read: done.*\n.* history\n/g)).toHaveLength(1);
    expect(stdout).toBe(`${code}\n`);
  });

  it('a script that works is silent', () => {
    expect(run('')).toMatchObject({ stdout: '0\n', stderr: '' });
  });
});
