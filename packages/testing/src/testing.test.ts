import { MessageStore } from '@log-message/core';
import { createHold, holdConsole, holdPino, holdWinston } from '@log-message/hold';
import { LogStack } from '@log-message/stack';
import { Writable } from 'node:stream';
import pino from 'pino';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { afterTest, thrownBy } from '../../../testing/sandbox.js';
import { logMatchers, recordLogs } from './index.js';

expect.extend(logMatchers);
const messages = (items) => items.map((item) => item.message).join();

function filled() {
  const store = new MessageStore({ private: true });
  store.store('before');
  const logs = recordLogs(store);
  store.store({ message: 'connection timeout', tag: 'DB', level: 'warning', data: { req: { id: 7 } } });
  store.store({ message: 'cache warmed', tag: 'NET' });
  store.store({ message: 'done\x1b[2J', tag: 'NET' });
  return { store, logs };
}

describe('recordLogs', () => {
  it("answers a store's queries, and takes nothing from the store", () => {
    const { store, logs } = filled();
    for (const query of [
      undefined,
      2,
      { tag: 'NET' },
      { tag: 'NET', chrono: true, amount: 1 },
      { tag: 'none' },
    ]) {
      const twin = filled().store;
      twin.first().remove();
      for (const method of ['retrieve', 'first', 'final'])
        expect(messages([logs[method](query) ?? []].flat())).toBe(
          messages([twin[method](query) ?? []].flat()),
        );
    }
    expect([
      logs.count({ tag: 'NET', remove: true }),
      logs.first({ remove: true }).tag,
      logs.flush().length,
      logs.count(),
    ]).toEqual([2, 'DB', 2, 0]);
    expect(store.size).toBe(4);
  });

  it('keeps what the program flushes, in order, until it is stopped', () => {
    const store = new MessageStore();
    afterTest(store.subscribe((item) => item.message === 'a' && store.store('echo')));
    const [stopped, disposed] = [recordLogs(), recordLogs()];
    store.store('a');
    store.flush();
    stopped.stop();
    disposed[Symbol.dispose]();
    store.store('b').remove();
    expect([messages(stopped.flush()), messages(disposed.flush())]).toEqual(['a,echo', 'a,echo']);
  });

  it('sees what a scope discards, masked, and changes nothing that is sent', () => {
    function run(records) {
      const sent = [];
      let calls = 0;
      const log = new LogStack((level, message, fields) => sent.push([level, message, fields]), {
        redact: ['card'],
        throwOn: 'error',
        defaults: { n: () => calls++ },
      });
      const logs = records ? recordLogs(log) : undefined;
      log.scope(() => log.child({ job: 1 }).debug('fine', { card: '4242' }));
      log.scope(() => (log.debug('step'), log.error('failed')));
      return { sent, logs };
    }
    const { sent, logs } = run(true);
    expect([sent, messages(logs.retrieve({ chrono: true }))]).toEqual([run(false).sent, 'fine,step,failed']);
    expect(logs.first().data).toEqual({ card: '[Redacted]', job: 1, n: 0 });
  });

  it('sees once what comes through hold, and the summary', () => {
    const log = createHold();
    const logs = recordLogs(log);
    const stream = new Writable({ write: (_chunk, _encoding, done) => done() });
    const logger = pino({ level: 'debug' }, holdPino(log, stream));
    const other = winston.createLogger({ transports: [new winston.transports.Stream({ stream })] });
    afterTest(holdWinston(log, other));
    afterTest(holdConsole(log));
    log.scope(
      () => (
        logger.debug({ n: 1 }, 'pino'),
        other.debug('winston', { n: 1 }),
        console.debug('%s', 'console')
      ),
      { requestId: 'r' },
    );
    log.scope(() => (log.debug('own'), logger.error('failed')));
    expect(messages(logs.retrieve({ chrono: true }))).toBe(
      'pino,winston,console,own,failed,Released the held messages: error',
    );
    expect(logs).toHaveLoggedTimes(2, { level: 'debug', data: { n: 1, requestId: 'r' } });
  });

  it.each([[null], [{}], [pino()]])('refuses what is no source', (source) => {
    expect(thrownBy(() => recordLogs(source)).code).toBe('ERR_LOG_OPTION');
  });
});

describe('the matchers', () => {
  it('take a recording or a store, and remove nothing', () => {
    const { store, logs } = filled();
    for (const received of [logs, store]) {
      expect(received).toHaveLogged({ minLevel: 'warn', data: { 'req.id': 7 }, remove: true });
      expect(received).not.toHaveLogged({ minLevel: 'error' });
      expect(received).toHaveLoggedTimes(1, { tag: 'DB' });
      expect(received).not.toHaveLoggedTimes(1);
    }
  });

  it('list the nearest messages, and what differed', () => {
    const { logs } = filled();
    const query = { level: 'error', message: /timed? ?out/, data: { 'req.id': '7' } };
    expect(
      thrownBy(() => expect(logs).toHaveLogged(query))
        .message.split('\n')
        .slice(0, 5),
    ).toEqual([
      "Expected a message to match { level: 'error', message: /timed? ?out/, data: { 'req.id': '7' } }, but none of 3 does. The nearest:",
      "  warning [DB] 'connection timeout' { req: { id: 7 } }",
      "    level: expected 'error', got 'warning'",
      "    data.req.id: expected '7', got 7",
      expect.stringContaining('[NET]'),
    ]);
    expect(() => expect(logs).toHaveLogged({ message: 'cache warned' })).toThrow(/nearest:\n.*cache warmed/);
    expect(() => expect(logs).not.toHaveLogged({ message: 'done' })).toThrow(
      /found 1:\n {2}log \[NET\] 'done\\x1B\[2J'$/,
    );
    expect(() => expect(logs).toHaveLoggedTimes(3, { tag: 'NET' })).toThrow(
      /found 2:[^]*tag: expected 'NET', got 'DB'/,
    );
    expect(() => expect(logs).toHaveLogged({ tag: 'DB', where: (item) => item.data.req.id > 7 })).toThrow(
      /where: expected true/,
    );
  });

  it.each([
    (subject) => subject.toHaveLogged({ mesage: 'x' }),
    (subject) => subject.toHaveLogged('x'),
    (subject) => subject.toHaveLogged(/x/),
    (subject) => subject.toHaveLogged(1),
    (subject) => subject.toHaveLogged({ minLevel: 'eror' }),
    (subject) => subject.toHaveLoggedTimes({ tag: 'DB' }),
  ])('fail on a mistyped query, under .not too: %#', (assertion) => {
    const logs = recordLogs(new MessageStore({ private: true }));
    for (const subject of [expect(logs), expect(logs).not])
      expect(thrownBy(() => assertion(subject)).code).toBe('ERR_LOG_QUERY');
  });

  it('fail on what holds no messages', () => {
    expect(() => expect([]).not.toHaveLogged()).toThrow(/need a recording/);
  });
});
