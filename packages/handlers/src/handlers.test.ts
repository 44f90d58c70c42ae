import { describe, expect, it } from 'vitest';
import { runScript, thrownBy } from '../../../testing/sandbox.js';
import { registerHandler } from './index.js';

const TIME = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;

function run(body) {
  const { dir, stdout, stderr } =
    runScript(`import { MessageStore, MessageError, registerHandler } from '@log-message/core';
const log = new MessageStore({ traceDepth: 2 });
function save(message, level) { return log.store({ message, level }); }
${body}`);
  const tidy = (text) => text.replaceAll(`${dir}/`, '').replace(TIME, 'TIME');
  return { stdout: tidy(stdout), stderr: tidy(stderr) };
}

const TRACE = '\n    at save (main.js:3:44)\n    at main.js:4:1';

describe('the built-in handlers', () => {
  it.each([
    ['warn', 'oops\n'],
    ['carp', 'oops at main.js:3:44 (TIME)\n'],
    ['CLUCK', `oops (TIME)${TRACE}\n`],
    ...['log', 'trace', 'debug', 'info', 'notice', 'warning', 'error', 'fatal'].map((level) => [level, '']),
  ])('%s writes %j', (level, expected) => {
    expect(run(`save('oops', '${level}');`)).toEqual({ stdout: '', stderr: expected });
  });

  it.each([
    ['die', 'oops'],
    ['croak', 'oops at main.js:3:44 (TIME)'],
    ['confess', `oops (TIME)${TRACE}`],
  ])('%s throws later, with the stack of the place that stored the item', (level, expected) => {
    const { stdout } = run(`save('oops');
      try { log.final().${level}(); } catch (e) { console.log(JSON.stringify([e instanceof MessageError, e.item === log.final(), e.message, e.stack])); }`);
    expect(JSON.parse(stdout)).toEqual([
      true,
      true,
      expected,
      `MessageError: ${expected.replace(TRACE, '')}${TRACE}`,
    ]);
  });

  it('traceback clucks the whole stack, newest first, and removes nothing', () => {
    const { stdout, stderr } = run(`save('one'); save('two');
      new MessageStore({ remove: true, chrono: true }).store({ message: 'three', level: 'traceback' }); console.log(log.size);`);
    expect([stderr.match(/^\w+/gm), stdout]).toEqual([['three', 'two', 'one'], '3\n']);
  });

  it('let no message forge a line or drive the terminal', () => {
    expect(run(String.raw`save('a\n[ERROR] b\r\x1b[2J\x9b\t\x1b[31mred', 'warn');`).stderr).toBe(
      'a\n  [ERROR] b\\r\\x1b[2J\\x9b\t\x1b[31mred\x1b[0m\n',
    );
  });
});

describe('registerHandler', () => {
  it('replaces a handler until undone, in any order', () => {
    const { stdout, stderr } =
      run(`const a = registerHandler('WARN', () => console.log('a')), b = registerHandler('warn', () => console.log('b'));
      save('1', 'warn'); a(); save('2', 'warn'); b(); b(); save('3', 'warn');`);
    expect([stdout, stderr]).toEqual(['b\nb\n', '3\n']);
  });

  it('refuses what is not a function', () => {
    expect(thrownBy(() => registerHandler('x', 'y')).code).toBe('ERR_LOG_HANDLER');
  });
});
