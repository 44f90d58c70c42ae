import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, runScript } from '../../../testing/sandbox.js';

const IMPORT = `import { debug, dumpOnFailure, error, msg, step, warn } from '@log-message/simple';
import { setTimeout as sleep } from 'node:timers/promises';\n`;
const run = (source, shell = 'node main.js') =>
  runScript(IMPORT + source, { shell: `unset GITHUB_ACTIONS; ${shell}` });
const steady = (text) =>
  text
    .replace(/ \[\d{4}-[\d:.T-]+Z\]/g, '')
    .replace(/\d+ ms/g, 'N ms')
    .replace(/^ +at .*\n/gm, '');
const dumpOf = (source) => steady(run(source).stderr).replace(/^[^]*?\[DUMP\].*\n/, '');

describe('the dump', () => {
  it.each([
    ['process.exit(3)', 'ended with exit code 3'],
    ['throw new Error("boom\\nmore")', 'ended on an uncaught error (boom)'],
    ['process.kill(process.pid); await sleep(9000)', 'got SIGTERM'],
  ])('opens with why it is there after %s', (ending, reason) => {
    const [first] = steady(run(`dumpOnFailure({ signals: true }); debug('a'); ${ending}`).stderr).split('\n');
    expect(first.split(' Run on ')[0]).toBe(`[DUMP] The script ${reason}. Its history follows.`);
  });

  it("shows each error's own stack, code and causes", () => {
    const { stderr } = run(`dumpOnFailure();
      function connect() { return Object.assign(new Error('refused'), { code: 'ECONNREFUSED' }); }
      async function main() { throw new TypeError('no upload', { cause: connect() }); }
      function retry() { debug('retrying', { last: new RangeError('busy') }); }
      retry(); main().catch((e) => { error(e); process.exit(1); });`);
    expect(stderr).toMatch(/\] no upload\n {2}TypeError: no upload\n {4}at main \(.*main\.js:5/);
    expect(stderr).toMatch(/caused by: Error: refused {"code":"ECONNREFUSED"}\n {4}at connect \(/);
    expect(stderr).toMatch(/RangeError: busy\n {4}at retry \(/);
  });

  it('in a file ends with the uncaught error, masked', () => {
    const { dir } = run(`import { configure } from '@log-message/core'; configure({ redact: ['err.token'] });
      dumpOnFailure({ file: 'a.log' }); debug('a'); throw Object.assign(new Error('boom'), { token: 's' });`);
    expect(readFileSync(join(dir, 'a.log'), 'utf8')).toMatch(
      /\[FATAL\] .* boom\n {2}Error: boom {"token":"\[Redacted\]"}\n {4}at /,
    );
  });

  it('with last shows the newest, every warning and error, and how many were left out', () => {
    const source = `dumpOnFailure({ last: 2 }); warn('early'); for (let n = 1; n <= 50000; n++) debug('row %d', n); process.exit(1);`;
    expect(dumpOf(source)).toBe(
      '(49998 older messages were left out)\n[WARN] early\n[DEBUG] row 49999\n[DEBUG] row 50000\n',
    );
  });

  const flood = `dumpOnFailure({ last: 1 }); error('early', false); for (let n = 0; n < 100009; n++) debug('row');`;

  it('keeps an error that debug lines would push out', () => {
    expect(dumpOf(`${flood} process.exit(1)`)).toMatch(
      /^\(10 older messages were dropped\)\n.*\n\[ERROR\] early\n/,
    );
  });

  it('is silent about drops in a run that succeeds', () => {
    expect(run(flood)).toMatchObject({ stdout: '', stderr: '', status: 0 });
  });

  it('names the level of what a store logged with no tag', () => {
    const source = `import { MessageStore } from '@log-message/core'; dumpOnFailure(); new MessageStore().error('lost'); process.exit(1);`;
    expect(dumpOf(source)).toBe('[ERROR] lost\n');
  });

  it('is read by logmsg, an item for each message', () => {
    const { dir } = run(`dumpOnFailure({ file: 'a.log' }); msg('a', { id: 7 });
      step('ok', () => {}); step('bad', () => { debug('b'); throw new Error('c', { cause: new Error('d') }); });`);
    const { stdout } = spawnSync('node', [join(ROOT, 'apps/cli/dist/main.js'), 'query', 'a.log', '--json'], {
      cwd: dir,
      encoding: 'utf8',
    });
    const items = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .sort((a, b) => a.id - b.id);
    expect(items.map((item) => item.level)).toEqual(['log', 'msg', 'log', 'log', 'debug', 'error', 'fatal']);
    expect(items[1].data).toEqual({ id: 7 });
    for (const { message, time } of items) expect(message).toContain(new Date(time).toISOString());
  });
});

describe('a signal during synchronous work', () => {
  const blocked = `import { execSync } from 'node:child_process'; await sleep(5); execSync('kill ' + process.pid + '; sleep 0.1');`;
  const shell = '(exec node main.js) & wait $! 2>/dev/null; echo $?';

  it('gives the dump, and the script ends as killed', () => {
    const { stdout, stderr } = run(`dumpOnFailure({ signals: true }); debug('history'); ${blocked}`, shell);
    expect(stderr).toMatch(/got SIGTERM.*\n.* history\n$/);
    expect(stdout).toBe('143\n');
  });

  it('releases a LogStack too', () => {
    const source = `import { LogStack } from '@log-message/stack'; const log = new LogStack((level, text) => console.log(text));
      log.releaseOnCrash({ signals: true }); log.debug('held'); ${blocked}`;
    expect(run(source, shell).stdout).toBe('held\n143\n');
  });
});

describe('step', () => {
  it('passes on results and errors, synchronous or not', () => {
    const { stdout, stderr } = run(`const failure = new Error('a');
      console.log(step('a', () => 1), await step('b', async () => 2));
      try { step('c', () => { throw failure; }); } catch (e) { console.log(e === failure); }
      console.log(await step('d', () => Promise.reject(failure)).catch((e) => e === failure));`);
    expect(stdout).toBe('1 2\ntrue\ntrue\n');
    expect(stderr).toBe('');
  });

  it('leaves a rejection that nobody awaits unhandled', () => {
    expect(run(`step('a', async () => { throw new Error('boom'); });`).status).toBe(1);
  });

  it('that succeeded is one line and its problems, beside one that failed and is spelt out', () => {
    const source = `dumpOnFailure();
      await step('deploy', () => Promise.allSettled([
        step('eu', async () => { debug('a'); await sleep(1); warn('slow'); step('inner', () => debug('b')); }),
        step('us', async () => { debug('c'); await sleep(30); debug('d'); throw new Error('full'); }),
      ]).then(() => process.exit(1)));`;
    expect(dumpOf(source)).toBe(`[STEP] deploy: started
[STEP] deploy > us: started
[DEBUG] [deploy > us] c
[WARN] [deploy > eu] slow
[STEP] deploy > eu: done in N ms, 3 messages
[DEBUG] [deploy > us] d
[ERROR] deploy > us: failed after N ms: full
  Error: full
`);
  });

  it('does not hide what is logged after it has ended', () => {
    const source = `dumpOnFailure(); step('a', () => void sleep(1).then(() => { debug('late'); process.exit(1); }));`;
    expect(dumpOf(source)).toBe('[STEP] a: done in N ms, 0 messages\n[DEBUG] late\n');
  });

  const nested = `step('a', () => step('b', () => msg('c')));`;
  const inner = '[STEP] a > b: started\n[MSG] [a > b] c\n[STEP] a > b: done in N ms, 1 message\n';

  it('prints as it starts and ends when verbose', () => {
    expect(steady(run(nested, 'LOG_VERBOSE=1 node main.js').stdout)).toBe(
      `[STEP] a: started\n${inner}[STEP] a: done in N ms, 1 message\n`,
    );
  });

  it('is a group under GitHub Actions, where groups cannot nest', () => {
    expect(steady(run(nested, 'LOG_VERBOSE=1 GITHUB_ACTIONS=true node main.js').stdout)).toBe(
      `::group::a\n${inner}::endgroup::\n[STEP] a: done in N ms, 1 message\n`,
    );
  });

  it('closes its group before the dump', () => {
    const { stdout } = run(
      `dumpOnFailure(); step('a', () => process.exit(1));`,
      'LOG_VERBOSE=1 GITHUB_ACTIONS=true node main.js 2>&1',
    );
    expect(stdout).toMatch(/^::group::a\n::endgroup::\n\[DUMP\]/);
  });
});
