import { LogStack } from '@log-message/stack';
import { describe, expect, it } from 'vitest';
import { afterTest, collectWarnings, runScript, thrownBy } from '../../../testing/sandbox.js';
import * as report from './index.js';

const { __x } = report.textdomain('dispatching', {
  translator: (msgid, { locale }) => (locale === 'de' ? `de ${msgid}` : undefined),
});

function recording(options, name = 'test') {
  const sent = [];
  const dispatcher = report.addDispatcher(
    name,
    (level, text, fields) => sent.push({ level, text, fields }),
    options,
  );
  afterTest(() => dispatcher.close());
  return { sent, dispatcher, texts: () => sent.map((each) => each.text) };
}

function reportAll() {
  const thrown = [];
  for (const reason of report.expandReasons('ALL')) {
    try {
      report[reason.toLowerCase()]('m');
    } catch (error) {
      thrown.push(error.reason);
    }
  }
  return thrown;
}

describe('reasons', () => {
  it('have their levels, and four of them throw after dispatching', () => {
    const { sent } = recording({ accept: 'ALL' });
    expect(reportAll()).toEqual(['ERROR', 'FAULT', 'FAILURE', 'PANIC']);
    expect(sent.map((each) => each.level).join(' ')).toBe(
      'debug debug info info warn warn error error fatal fatal fatal',
    );
  });

  it('show a system error as their cause', () => {
    const { sent } = recording({ locale: 'de' });
    const cause = new Error('ENOENT');
    const message = __x('cannot read {file}', { file: 'a' });
    for (const given of [cause, { cause }]) {
      const error = thrownBy(() => report.fault(message, given));
      expect(error).toMatchObject({ name: 'ReportError', message: 'cannot read a; ENOENT', cause });
      expect([error.report.toString('de'), error.stack.split('\n')[1]]).toEqual([
        'de cannot read a',
        expect.stringContaining(import.meta.filename),
      ]);
    }
    expect(sent[0]).toEqual({
      level: 'error',
      text: 'fault: de cannot read a; ENOENT',
      fields: { file: 'a', domain: 'dispatching', msgid: 'cannot read {file}', reason: 'FAULT', err: cause },
    });
  });

  it.each([
    ['-INFO', 'TRACE ASSERT INFO'],
    ['panic, WARNING-ERROR', 'WARNING MISTAKE ERROR PANIC'],
    [['SYSTEM', 'TRACE'], 'TRACE FAULT ALERT FAILURE'],
    ['NONE', ''],
  ])('are expanded from %j', (spec, expected) => {
    expect(report.expandReasons(spec).join(' ')).toBe(expected);
  });

  it.each(['ERROR-INFO', 'WARN', 'INFO-ERROR-PANIC'])('are not expanded from %s', (spec) => {
    expect(thrownBy(() => report.expandReasons(spec)).code).toBe('ERR_LOG_REASON');
  });

  it('that nobody needs are not even formatted', () => {
    recording();
    let reads = 0;
    report.trace(
      __x('{n}', {
        get n() {
          return ++reads;
        },
      }),
    );
    expect([reads, report.needs('trace'), report.needs('NOTICE')]).toEqual([0, false, true]);
  });

  it('go to stderr when there is no dispatcher', () => {
    const { stderr } = runScript(
      String.raw`import { info, warning } from '@log-message/report'; info('quiet'); warning('a\nb\x07');`,
    );
    expect(stderr).toBe('warning: a\n  b\\x07\n');
  });
});

describe('a dispatcher', () => {
  it.each([
    ['NORMAL', '--- ttttt lls'],
    [1, '--t ttttt lls'],
    ['ASSERT', '-lt tllll sss'],
    [3, 'tlt ttlss sss'],
  ])('in mode %s shows nothing, text, the location or the stack: %s', (mode, expected) => {
    const { sent } = recording({ mode });
    reportAll();
    const shown = sent.map(({ text }) => ['t', 'l'][text.split('\n').length - 1] ?? 's');
    expect(shown.join('').padStart(11, '-')).toBe(expected.replaceAll(' ', ''));
    expect(sent.at(-2).text.split('\n')[1]).toContain(import.meta.filename);
  });

  it.each([
    ['UPPERCASE', 'NOTICE: m'],
    ['UCFIRST', 'Notice: m'],
    ['IGNORE', 'm'],
    [(reason) => reason[0], 'N: m'],
  ])('formats the reason with %s', (formatReason, text) => {
    const { texts } = recording({ formatReason });
    report.notice('m');
    expect(texts()).toEqual([text]);
  });

  it('maps ranges to levels, and can be disabled, enabled and closed', () => {
    const { sent, dispatcher } = recording({ toLevel: { '-WARNING': 'debug', NOTICE: 'notice' } });
    recording({ accept: 'NONE' }, 'keeps stderr quiet');
    expect(['warning', 'NOTICE', 'ERROR'].map((reason) => dispatcher.reasonToLevel(reason))).toEqual([
      'debug',
      'notice',
      'error',
    ]);
    const needed = ['disable', 'enable', 'close', 'enable'].map(
      (method) => (dispatcher[method](), report.notice(method), dispatcher.needs('NOTICE')),
    );
    expect([needed, sent]).toMatchObject([
      [false, true, false, false],
      [{ level: 'notice', text: 'notice: enable' }],
    ]);
  });

  it('lists the reasons that it takes', () => {
    const dispatcher = report.addDispatcher('some', () => {}, { accept: 'WARNING-ERROR' });
    afterTest(() => dispatcher.close());
    expect(dispatcher.needs()).toEqual(['WARNING', 'MISTAKE', 'ERROR']);
  });

  it('that fails or reports does not stop the others, each in its own language', () => {
    const warnings = collectWarnings();
    const broken = report.addDispatcher('broken', () => (report.notice('inner'), JSON.parse('{')));
    const stack = new LogStack();
    const holding = report.addDispatcher('stack', stack, { locale: 'de', accept: 'WARNING' });
    afterTest(() => (broken.close(), holding.close()));
    const { texts } = recording({ locale: 'en' });
    report.warning(__x('m'));
    expect([texts(), stack.retrieve(), warnings.length]).toMatchObject([
      ['notice: inner', 'warning: m'],
      [{ level: 'warn', message: 'warning: de m' }],
      1,
    ]);
  });

  it('refuses bad options', () => {
    for (const options of [{ mode: 4 }, { formatReason: 'x' }, { acept: 'ALL' }])
      expect(thrownBy(() => recording(options)).code).toBe('ERR_LOG_OPTION');
  });
});

describe('dispatchers', () => {
  it('are listed and found by name until they are closed', () => {
    const target = { log() {} };
    const first = report.addDispatcher('first', target);
    const { dispatcher } = recording();
    expect(report.dispatchers().map((each) => each.name)).toEqual(['first', 'test']);
    expect(report.getDispatcher('first').target).toBe(target);
    first.close();
    dispatcher.disable();
    expect([report.getDispatcher('first'), report.dispatchers().length, dispatcher.disabled]).toEqual([
      undefined,
      1,
      true,
    ]);
    dispatcher.enable();
    expect(dispatcher.disabled).toBe(false);
  });
});
