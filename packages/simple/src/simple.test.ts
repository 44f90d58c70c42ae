import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { afterTest, collectWarnings, runScript, thrownBy } from '../../../testing/sandbox.js';
import {
  carp,
  cluck,
  confess,
  croak,
  debug,
  error,
  flush,
  MessageError,
  msg,
  setOutput,
  stack,
  stackAsString,
  withOutput,
} from './index.js';

const IMPORT = `import { msg, debug, error, dumpOnFailure } from '@log-message/simple';\n`;

function capture(options = {}) {
  const lines = [];
  const stream = { write: (text) => lines.push(text) };
  afterTest(setOutput({ msg: stream, debug: stream, error: stream, ...options }));
  return lines;
}

beforeEach(() => void flush());

describe('the message functions', () => {
  it('store under their own names, at the place of the call', () => {
    capture();
    for (const record of [msg, debug, error, carp, cluck]) record('m');
    for (const record of [croak, confess])
      expect(thrownBy(() => record('m'))).toMatchObject({ name: MessageError.name, item: { message: 'm' } });
    expect(stack().map((item) => `${item.tag} ${item.level}`)).toEqual(
      ['msg', 'debug', 'error', 'carp', 'cluck', 'croak', 'confess'].map(
        (name) => `${name.toUpperCase()} ${name}`,
      ),
    );
    expect(new Set(flush().map((item) => item.frames[0].file))).toEqual(new Set([import.meta.filename]));
    expect(stack()).toEqual([]);
  });

  it('print when verbose', () => {
    const lines = capture();
    msg('quiet');
    msg('a', true);
    debug('b', true);
    error(new Error('c'));
    error('quiet', false);
    afterTest(setOutput({ verbose: true, stackTraceOnError: true }));
    debug('d');
    msg('quiet', false);
    error({ status: 1 });
    expect(lines).toEqual([
      '[MSG] a\n',
      '[DEBUG] b\n',
      '[ERROR] c\n',
      '[DEBUG] d\n',
      expect.stringMatching(/^\[ERROR\] {"status":1} at .*simple\.test\.ts:\d+:\d+\n$/),
    ]);
  });

  it('print a message safely, and store it exactly', () => {
    const lines = capture();
    error('a\n[MSG] b\x07');
    expect([lines, stack()[0].message]).toEqual([['[ERROR] a\n  [MSG] b\\x07\n'], 'a\n[MSG] b\x07']);
  });

  it('warn when a stream throws', () => {
    const warnings = collectWarnings();
    withOutput({ error: { write: () => JSON.parse('{') } }, () => error('a'));
    expect(warnings).toEqual([expect.stringContaining('LOG_OUTPUT_FAILED')]);
  });

  it('give the history as text', () => {
    msg('a');
    debug('b');
    expect(stackAsString()).toMatch(/^\[MSG\] \[[\dT:.-]+Z\] a\n\[DEBUG\] \[[\dT:.-]+Z\] b$/);
    expect(stackAsString(true)).toMatch(/\] a\n {4}at .*simple\.test\.ts/);
  });

  it('keep overlapping withOutput calls apart', async () => {
    const task = async (name) => {
      const lines = [];
      await withOutput({ verbose: true, msg: { write: (text) => lines.push(text) } }, async () => {
        await new Promise(setImmediate);
        msg(name);
      });
      return lines;
    };
    expect(await Promise.all([task('a'), task('b')])).toEqual([['[MSG] a\n'], ['[MSG] b\n']]);
  });
});

describe('printed lines', () => {
  const flood = `${IMPORT}void process.stdout; for (let i = 0; i < 20000; i++) (i % 2 ? error : msg)('line ' + i, true); process.exit(0);`;

  it('survive process.exit into a slow pipe, in order', () => {
    const { stdout } = runScript(flood, { shell: 'node main.js 2>&1 | (sleep 0.7; cat)' });
    expect(stdout.match(/\d+/g).join()).toBe([...Array(20000).keys()].join());
  });

  it('end quietly when the reader leaves', () => {
    expect(runScript(flood, { shell: 'node main.js 2>&1 | head -1' })).toMatchObject({
      stdout: '[MSG] line 0\n',
      status: 0,
    });
  });

  it('do not come from other stores', () => {
    const script = `${IMPORT}import { MessageStore } from '@log-message/core'; msg('a'); new MessageStore().store({ message: 'b', level: 'error' });`;
    expect(runScript(script)).toMatchObject({ stdout: '', stderr: '', status: 0 });
  });
});

describe('dumpOnFailure', () => {
  it.each([
    [`throw new Error('boom')`, 1, /Error: boom/],
    [`Promise.reject(new Error('boom'))`, 1, /Error: boom/],
    ['process.exit(3)', 3, /quiet\n$/],
    ['process.exitCode = 4', 4, /quiet\n$/],
  ])('writes the history once after %s', (ending, code, report) => {
    const { stderr, status } = runScript(
      `${IMPORT}dumpOnFailure(); dumpOnFailure(); debug('quiet');\n${ending}`,
    );
    expect([stderr.match(/\[DEBUG\] .* quiet/g).length, status]).toEqual([1, code]);
    expect(stderr).toMatch(report);
  });

  it.each([
    `dumpOnFailure()`,
    `dumpOnFailure()(); process.exitCode = 1`,
    `dumpOnFailure(); process.on('uncaughtException', () => {}); throw 1`,
  ])('is silent after %s', (body) => {
    expect(runScript(`${IMPORT}debug('quiet'); ${body}`).stderr).toBe('');
  });

  it('writes to a file, or to stderr if it cannot', () => {
    const { dir, stderr } = runScript(
      `${IMPORT}dumpOnFailure({ file: 'a.log' }); dumpOnFailure({ file: 'a.log/b.log' }); msg('quiet'); process.exit(1);`,
    );
    expect(readFileSync(join(dir, 'a.log'), 'utf8')).toMatch(
      /^\[DUMP\] .*exit code 1.*\n\[MSG\] .* quiet\n$/,
    );
    expect(stderr).toMatch(/a\.log\/b\.log.*\n\[MSG\] .* quiet\n$/);
  });
});
