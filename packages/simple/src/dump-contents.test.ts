import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, runScript } from '../../../testing/sandbox.js';

const IMPORT = `import { carp, debug, dumpOnFailure, error, info, setOutput, step, warn } from '@log-message/simple';
import { configure, MessageStore } from '@log-message/core'; import { execSync } from 'node:child_process';\n`;

function run(source, options = '', args = '') {
  const result = runScript(`${IMPORT}dumpOnFailure({ file: 'logs/a.log', ${options} }); ${source}`, {
    shell: `unset GITHUB_ACTIONS; node main.js ${args}`,
  });
  const file = join(result.dir, 'logs/a.log');
  return { ...result, file, dump: existsSync(file) ? readFileSync(file, 'utf8') : undefined };
}

describe('secrets', () => {
  it('are masked by default in every part of the dump', () => {
    const source = `const url = 'postgres://app:hunter2@localhost/shop';
      debug(url, { password: 'hunter2' }); debug('key ours-77'); new MessageStore({ tag: url }).error('a');
      step(url, () => { debug('b'); execSync('printf "$DB %01980d" 0 >&2; exit 3', { stdio: 'pipe', env: { DB: url } }); });`;
    const { dump } = run(source, 'secrets: [/ours-\\d+/]', '--password "a hunter2" "--token=b hunter2"');
    expect(dump).toContain('stderr: ');
    expect(dump).not.toMatch(/ter2|ours-77/);
    expect(run(source).dump).not.toContain('ter2');
  });

  it('are not seen in what follows the name of a step', () => {
    expect(run(`step('get token', () => process.exit(1))`).dump).toContain('get token: started');
  });

  it('stay with secrets: false', () => {
    expect(run(`debug('password=hunter2'); process.exit(1)`, 'secrets: false').dump).toContain('hunter2');
  });

  it("are masked in a step's name on a printed line", () => {
    const { stdout } = run(`configure({ secrets: true }); step('ftp://a:hunter2@b', () => info('c'));`);
    expect(stdout).toBe('[INFO] [ftp://a:[Redacted]@b] c\n');
  });
});

it('spells out a step that logged an error, and with unfold every step', () => {
  const source = `step('a', () => debug('fine')); step('b', () => { debug('cause'); error('full'); }); process.exit(1);`;
  const { dump } = run(source);
  expect(dump).toMatch(/Failed: b\.[^]*\[b\] cause[^]*b: ended with 1 error/);
  expect(dump).not.toContain('fine');
  expect(run(source, 'unfold: true').dump).toContain('[a] fine');
});

it('names the steps, the command and the version in the heading', () => {
  const source = `step('wait', () => new Promise(() => {})); step('a', () => step('b', () => { throw new Error('c'); }));`;
  expect(run(source, '', '--fast').dump).toMatch(
    /^.* Failed: a > b\. Still running: wait\. Run on Node [\d.]+ as: node \S*main\.js --fast\n/,
  );
});

it('shows an uncaught error once, with none of our frames and a short path', () => {
  const { dump } = run(
    `const go = (n) => step('s' + n, () => { if (n > 8) throw new Error('boom'); go(n + 1); }); go(0);`,
  );
  expect(dump.match(/Error: boom/g)).toHaveLength(1);
  expect(dump).not.toMatch(/simple.dist|AsyncLocalStorage/);
  expect(dump).toContain('s0 > … > s8 > s9: failed');
});

it('shows the stack of a retried error once', () => {
  const { dump } = run(`for (const n of [1, 2, 3]) warn('retry', new Error('try ' + n)); process.exit(1);`);
  expect(dump.match(/same stack as above/g)).toHaveLength(2);
});

it("shortens errors in the shapes of execa's and zx's", () => {
  const { dump } = run(`error(Object.assign(new Error('Failed: x\\n\\nbad'),
      { shortMessage: 'Failed: x', escapedCommand: 'x', timedOut: false, exitCode: 3, stderr: 'bad' }));
    error(new Error('worse\\n    at a.js:1:1\\n    exit code: 4', { cause: null })); process.exit(1);`);
  expect(dump).toMatch(
    /Error: Failed: x\n[^]*stderr: bad\n[^]*at a.js:1:1 \(exit code 4\)[^]*stderr: worse\n$/,
  );
});

it('lets logmsg find an error that has a tag', () => {
  const { file } = run(
    `const lib = new MessageStore({ tag: 'lib' }); lib.debug('a'); lib.error('gone'); process.exit(1);`,
  );
  const args = [join(ROOT, 'apps/cli/dist/main.js'), 'query', file, '--level', 'error'];
  expect(spawnSync('node', args, { encoding: 'utf8' }).stdout).toContain('[lib] gone');
});

it('writes the file with no message, and says where it is', () => {
  const { dump, stderr } = run(`throw new Error('early');`);
  expect(dump).toMatch(/\[FATAL\] .* early/);
  expect(stderr).toContain('The history of this failure is in logs/a.log\n');
});

it('asks when only about an exit code', () => {
  expect(run('process.exit(2)', 'when: (code) => code !== 2').dump).toBeUndefined();
  expect(run('throw 1', 'when: () => false').dump).toContain('[DUMP]');
  expect(run('process.exit(2)', 'when() { throw 1; }').dump).toContain('[DUMP]');
});

it('prints plainly from minLevel up, and still dumps the rest', () => {
  const { stdout, stderr, dump } = run(`setOutput({ minLevel: 'error', plain: true, verbose: true });
    step('s', () => { info('a'); warn('b'); carp('c'); error('d'); }); process.exit(1);`);
  expect(stdout).toBe('');
  expect(stderr).toMatch(/^d\nThe history/);
  expect(dump).toMatch(/\[INFO\] .* \[s\] a/);
});
