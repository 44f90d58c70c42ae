import { expect, it } from 'vitest';
import { runScript } from './sandbox.js';

const BOTH = `import { createRequire } from 'node:module';
  const both = async (name) => [await import('@log-message/' + name), createRequire(import.meta.url)('@log-message/' + name)];`;
const twoCopies = (script) =>
  runScript(BOTH + script, { shell: 'node --no-experimental-require-module main.js' });

it('require gives the module itself where Node can', () => {
  const script = `${BOTH} const [a, b] = await both('po'); console.log(a.Catalog === b.Catalog);`;
  expect(runScript(script)).toMatchObject({ stdout: 'true\n', stderr: '' });
});

it('the two builds share the stack, handlers, scopes and locale', () => {
  const script = `const [a, b] = await both('core'), [stack] = await both('stack'), [, hold] = await both('hold');
    const [, testing] = await both('testing'), [i18n, otherI18n] = await both('i18n');
    a.registerHandler('page', (item) => console.log('paged', item.message));
    const item = new b.MessageStore().store({ message: 'one', level: 'page' });
    console.log(a.MessageStore === b.MessageStore, new a.MessageStore().first() === item, item instanceof a.Item);
    const log = new stack.LogStack((level, message, fields) => console.log(message, 'requestId' in fields)), logs = testing.recordLogs(log);
    await hold.fetchScope(log, async () => (await null, log.debug('held'), new Response('', { status: 500 })))(new Request('http://localhost'));
    console.log(logs.count(), i18n.withLocale('de', otherI18n.getLocales));`;
  expect(twoCopies(script)).toMatchObject({
    stdout: "paged one\nfalse true true\nheld true\n1 [ 'de' ]\n",
    stderr: '',
  });
});

it("instanceof knows the other build's errors, and no more than those", () => {
  const script = `const [base] = await both('base'), [core, otherCore] = await both('core'), [po, otherPo] = await both('po'), [report, otherReport] = await both('report');
    const caught = (fn) => { try { fn(); } catch (error) { return error; } };
    class Mine extends base.LogMessageError {}
    const classes = { LogMessageError: base.LogMessageError, ConfigError: base.ConfigError, PoError: po.PoError, MessageError: core.MessageError, ReportError: report.ReportError, Mine };
    for (const error of [
      caught(() => new otherCore.MessageStore().retrieve({ x: 1 })), caught(() => new otherCore.MessageStore({ tga: 1 })), caught(() => otherPo.parsePo('x')),
      caught(() => new otherCore.MessageStore().store('m').die()), caught(() => otherReport.error('m')), new Mine('X', 'm'), new Error(), null,
    ]) console.log(Object.keys(classes).filter((name) => error instanceof classes[name]).join());`;
  expect(twoCopies(script).stdout.split('\n')).toEqual([
    'LogMessageError',
    'LogMessageError,ConfigError',
    'LogMessageError,PoError',
    'MessageError',
    'ReportError',
    'LogMessageError,Mine',
    '',
    '',
    '',
  ]);
});
