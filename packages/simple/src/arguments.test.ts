import { configure } from '@log-message/core';
import { execFile, execSync, spawnSync } from 'node:child_process';
import { format, promisify } from 'node:util';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { afterTest, collectWarnings, thrownBy } from '../../../testing/sandbox.js';
import { carp, debug, error, flush, info, msg, setOutput, stack, warn, withOutput } from './index.js';

function printed(log, { isTTY = false, verbose = true } = {}) {
  let text = '';
  const stream = { isTTY, write: (line) => (text += line) };
  withOutput({ msg: stream, debug: stream, error: stream, verbose }, log);
  return text;
}

class Refusal {
  message = 'refused';
  status = 403;
}

beforeEach(() => {
  flush();
  vi.stubEnv('GITHUB_ACTIONS', undefined);
});

describe('further arguments', () => {
  const failure = new Error('timeout');

  it.each([
    [['upload failed', failure], 'upload failed: timeout'],
    [['upload failed', failure, { host: 'a' }], 'upload failed: timeout {"host":"a"}'],
    [['upload failed', { host: 'a' }, failure], 'upload failed: timeout {"host":"a"}'],
    [[{ err: failure, host: 'a' }], 'timeout {"host":"a"}'],
    [[failure, 'upload failed'], 'upload failed: timeout'],
    [[{ host: 'a' }, 'read %d rows', 12], 'read 12 rows {"host":"a"}'],
    [['read %d rows', 12, { file: 'a' }], 'read 12 rows {"file":"a"}'],
    [['listening on', 80, 'now'], 'listening on 80 now'],
    [['cached: %s, size: %d', true, 3], 'cached: true, size: 3'],
    [['GET /a%c3 failed', failure], 'GET /a3 failed: timeout'],
    [['100%% sure'], '100%% sure'],
    [[new Map([['a', 1]])], '{"a":1}'],
    [['seen', new Set([1])], 'seen [1]'],
    [[[{ a: 1 }, { b: 2 }]], '[{"a":1},{"b":2}]'],
    [[[1, 2]], '1,2'],
    [[{ message: 'refused', status: 403 }], 'refused {"status":403}'],
    [[new Refusal()], 'refused {"status":403}'],
    [
      ['gave up', { size: 5n, bytes: Buffer.from('a') }],
      'gave up {"size":"5","bytes":"[Buffer: 1 bytes, 61]"}',
    ],
  ])('%o prints %s', (args, text) => {
    expect(printed(() => error(...args))).toBe(`[ERROR] ${text}\n`);
  });

  it("become the item's error and data", () => {
    debug('upload failed', failure, { host: 'a' }, 7);
    expect(stack()[0].error).toBe(failure);
    expect(stack()[0].data).toEqual({ host: 'a', args: [7] });
  });

  it.each([
    ['%s %d %i %f', 'a', '4.5', 4.5, '4.5x'],
    ['%j %o %O', { a: 1 }, [1], { b: { c: 2 } }],
    ['%s and %s, 5%% %x', null],
    ['%c%s', 'color: red', Symbol('a')],
  ])('fill %s as the console does', (...args) => {
    debug(...args);
    expect(stack()[0].message).toBe(format(...args));
  });

  it('leave a boolean as verbose', () => {
    expect(printed(() => msg('a %s', true), { verbose: false })).toBe('[MSG] a %s\n');
    expect(printed(() => error('a', false, { b: 1 }))).toBe('');
    expect(stack()[1].data).toEqual({ b: 1 });
  });

  it.each([[['5%d']], [new Set(['5%d'])], [new Map([[true, '5%d']])]])(
    'are not those of forEach on %o',
    (lines) => {
      expect(printed(() => lines.forEach(msg))).toBe('[MSG] 5%d\n');
    },
  );

  it('show in what carp prints', () => {
    expect(printed(() => carp('slow', { ms: 9 }))).toMatch(/^slow {"ms":9} at .*arguments\.test\.ts/);
  });

  it('never make a call throw', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const cycle = { name: 'a' };
    cycle.self = cycle;
    const throwing = {
      get a() {
        throw new Error('no');
      },
      toString: () => JSON.parse('{'),
    };
    for (const value of [proxy, cycle, throwing, Object.create(null), Symbol('a')])
      for (const args of [[value], ['a', value], ['%s %j %d', value, value, value], [value, 'a']])
        expect(printed(() => error(...args))).toMatch(/^\[ERROR\] /);
  });
});

describe('what is printed', () => {
  it.each([
    [['login', { password: 'hunter2' }]],
    [[{ password: 'hunter2' }]],
    [[{ message: 'login', password: 'hunter2' }]],
    [[new Map([['password', 'hunter2']])]],
    [['login', 1, new Map([['password', 'hunter2']])]],
    [['login %o', { password: 'hunter2' }]],
    [['login %s', Object.assign(new Error('a'), { token: 'hunter2' })]],
  ])('is masked for %o', (args) => {
    afterTest(configure({ redact: ['password', 'err.token'] }));
    const text = printed(() => error(...args));
    expect(text).toContain('[Redacted]');
    expect(text + JSON.stringify(stack())).not.toContain('hunter2');
  });

  it('is bounded, and still names each field', () => {
    const rows = Array.from({ length: 50_000 }, (_, id) => ({ id, text: 'x'.repeat(900) }));
    const text = printed(() => debug('read', { rows, body: 'y'.repeat(1e6), status: 7 }));
    expect(text.length).toBeLessThan(3000);
    expect(text).toMatch(/49\d+ more"\],"body":"y+… \d+ more characters","status":7}\n$/);
  });

  const fails = 'echo partial; echo no such table >&2; exit 3';
  it.each([
    ['execSync', () => thrownBy(() => execSync(fails, { stdio: 'pipe' }))],
    ['execFile', () => promisify(execFile)('sh', ['-c', fails]).catch((failure) => failure)],
    ['spawnSync', () => spawnSync('sh', ['-c', fails])],
  ])("has a child's exit code and stderr from %s", async (_, run) => {
    const failure = await run();
    expect(printed(() => error('migration failed', failure))).toMatch(
      / \(exit code 3\)\n {2}stderr: no such table\n$/,
    );
  });

  it("has only the end of a child's long stderr", () => {
    const failure = thrownBy(() => execSync('seq 100000 >&2; exit 1', { stdio: 'pipe' }));
    const text = printed(() => error(failure));
    expect(text).toMatch(/stderr: 100000\n$/);
    expect(text.length).toBeLessThan(8000);
  });

  it('always includes info and warn, once each', () => {
    const lines = { msg: [], error: [] };
    afterTest(
      setOutput({
        msg: { write: (line) => lines.msg.push(line) },
        error: { write: (line) => lines.error.push(line) },
      }),
    );
    info('done: %s', false);
    warn('slow', { ms: 9 });
    expect(lines).toEqual({ msg: ['[INFO] done: false\n'], error: ['[WARN] slow {"ms":9}\n'] });
  });

  it.each([
    [true, undefined, '\x1b[33m[WARN]\x1b[0m a\n'],
    [true, '1', '[WARN] a\n'],
    [false, undefined, '[WARN] a\n'],
  ])('on a terminal (%s) with NO_COLOR=%s is %j', (isTTY, noColour, line) => {
    vi.stubEnv('NO_COLOR', noColour).stubEnv('TERM', 'xterm');
    expect(printed(() => warn('a'), { isTTY })).toBe(line);
  });

  it('gives GitHub Actions no command', () => {
    vi.stubEnv('GITHUB_ACTIONS', 'true');
    expect(printed(() => info('a\n::error::b ##[group]c'))).toBe('[INFO] a\n  \\::error::b ##\\[group]c\n');
  });
});

describe('LOG_VERBOSE', () => {
  function linesWith(value, options = {}) {
    const lines = [];
    vi.stubEnv('LOG_VERBOSE', value);
    withOutput({ debug: { write: (line) => lines.push(line) }, ...options }, () => debug('a'));
    return lines;
  }

  it('is the default of verbose', () => {
    expect(linesWith('1')).toEqual(['[DEBUG] a\n']);
    expect(linesWith('0')).toEqual([]);
    expect(linesWith('1', { verbose: false })).toEqual([]);
  });

  it('is named if its value is neither on nor off', () => {
    const warnings = collectWarnings();
    expect(linesWith('loud')).toEqual([]);
    expect(warnings).toEqual(['LOG_BAD_SETTING: LOG_VERBOSE is "loud", but must be: 1 | 0']);
  });
});
