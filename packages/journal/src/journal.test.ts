import { MessageStore } from '@log-message/core';
import { createMatcher } from '@log-message/item';
import bunyan from 'bunyan';
import fc from 'fast-check';
import { appendFileSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import pino from 'pino';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { afterTest, collectWarnings, folder, runScript, thrownBy } from '../../../testing/sandbox.js';
import { openJournal, readJournal } from './index.js';

async function read(source, query, options) {
  const items = [];
  for await (const item of readJournal(source, query, options)) items.push(item);
  return items;
}
const messagesIn = async (...args) => (await read(...args)).map((item) => item.message);
const file = (content) => join(folder({ log: content }), 'log');

function journalled(path = join(folder(), 'log'), options = {}) {
  const store = new MessageStore({ private: true });
  const journal = openJournal(store, path, options);
  afterTest(journal.close);
  return { store, journal, path };
}

const writer = (
  options,
  body,
) => `import { MessageStore } from '@log-message/core'; import { openJournal } from '@log-message/journal';
  const store = new MessageStore(), journal = openJournal(store, 'log', ${options}); ${body}`;

describe('openJournal', () => {
  it('writes whole items to a private file until closed', async () => {
    const { store, journal, path } = journalled();
    const item = store.store({ message: 'a\nb', tag: 'DB', data: { n: 1n }, error: new Error('boom') });
    journal.close();
    store.store('after');
    const items = await read(path);
    expect(items.map((each) => each.toJSON())).toEqual([item.toJSON()]);
    expect(() => items[0].croak()).toThrow(item.location);
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  it.each([
    ['{}', `process.kill(process.pid, 'SIGKILL')`],
    ['{ batch: true }', 'process.exit()'],
    ['{ batch: true }', 'throw 1'],
  ])('with %s loses nothing on %s', async (options, ending) => {
    const { dir } = runScript(writer(options, `store.store('a'); store.store('b'); ${ending}`));
    expect(await messagesIn(join(dir, 'log'))).toEqual(['a', 'b']);
  });

  it('writes a batch soon, not at once', async () => {
    const { store, path } = journalled(undefined, { batch: true });
    store.store('a');
    expect(readFileSync(path, 'utf8')).toBe('');
    await expect.poll(() => messagesIn(path)).toEqual(['a']);
  });

  it('shares a file with other processes', async () => {
    const script = writer(
      `{ batch: process.argv[2] === 'c' }`,
      `for (let i = 0; i < 2000; i++) store.store({ tag: process.argv[2], message: i + ' '.repeat(5000) });`,
    );
    const { dir } = runScript(script, { shell: 'for tag in a b c; do node main.js $tag & done; wait' });
    for (const tag of 'abc')
      expect((await messagesIn(join(dir, 'log'), { tag })).map(Number)).toEqual([...Array(2000).keys()]);
  });

  it('loses only the torn line, whether the next writer is new or was running', async () => {
    const torn = '{"logmsg":1,"id":0,"mess';
    const { store, path } = journalled(file(torn));
    store.store('a');
    appendFileSync(path, torn);
    store.store('b');
    expect(await messagesIn(path)).toEqual([torn, 'a', torn, 'b']);
  });

  it('warns once and counts when the disk is full', async () => {
    const script = writer(
      '{}',
      `process.on('SIGXFSZ', () => {}); for (let i = 0; i < 50; i++) store.store('m'); console.log(journal.dropped);`,
    );
    const { dir, stdout, stderr, status } = runScript(script, { shell: 'ulimit -f 4; node main.js' });
    const written = await read(join(dir, 'log'), { message: /^m$/ });
    expect([status, stderr.match(/LOG_JOURNAL_FAILED/g).length, written.length + Number(stdout)]).toEqual([
      0, 1, 50,
    ]);
  });

  it('reopens after a rotation', async () => {
    const { store, journal, path } = journalled();
    renameSync(path, `${path}.1`);
    store.store('old');
    journal.reopen();
    store.store('new');
    expect([await messagesIn(`${path}.1`), await messagesIn(path)]).toEqual([['old'], ['new']]);
  });

  it('takes a file URL, as the reader does', async () => {
    const url = pathToFileURL(join(folder(), 'a log'));
    journalled(url).store.store('a');
    expect(await messagesIn(url)).toEqual(['a']);
  });

  it('names a path that it cannot open', () => {
    expect(thrownBy(() => journalled(join(folder(), 'no/log'))).code).toBe('ERR_LOG_JOURNAL_OPEN');
  });
});

describe('readJournal', () => {
  it('reads what pino, bunyan and winston write', async () => {
    let text = '';
    const stream = new Writable({ write: (chunk, _encoding, done) => ((text += chunk), done()) });
    const before = Date.now();
    pino({ name: 'app' }, stream).warn({ n: 1, err: new Error('boom') }, 'm');
    bunyan.createLogger({ name: 'app', stream }).warn({ n: 1 }, 'm');
    const { combine, label, timestamp, json } = winston.format;
    winston
      .createLogger({
        format: combine(label({ label: 'app' }), timestamp(), json()),
        transports: [new winston.transports.Stream({ stream })],
      })
      .warn('m', { n: 1, time: 250, msg: 'own' });
    const items = await read(file(text), { since: before, until: Date.now() + 1 });
    expect(items).toMatchObject(Array(3).fill({ message: 'm', level: 'warn', tag: 'app', data: { n: 1 } }));
    expect(items[0].error).toBeInstanceOf(Error);
  });

  const text = '{"msg":"café","time":1700000000}\r\n\r\nplain é\r\n[1]';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  it.each([
    ['a mark', Buffer.from(`\ufeff${text}`)],
    ['CR', Buffer.from(text.replaceAll('\n', ''))],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['gzip', gzipSync(text)],
    [
      'gzip in two members, of UTF-16',
      Buffer.concat([gzipSync(utf16.subarray(0, 9)), gzipSync(utf16.subarray(9))]),
    ],
  ])('reads %s, however the bytes arrive', async (_name, bytes) => {
    const expected = [
      { message: 'café', time: 17e11 },
      { message: 'plain é', id: 3, time: 17e11 },
      { message: '[1]' },
    ];
    expect(await read(file(bytes))).toMatchObject(expected);
    expect(await read(Readable.from([...bytes].map((byte) => Buffer.of(byte))))).toMatchObject(expected);
  });

  it.each(['timeout', /^TIMEOUT$|other/i, /time.ut/])(
    'finds %s however it is spelled, with the time of the line before',
    async (message) => {
      const lines = [
        '{"msg":"time\\u006fut","time":1700000001}',
        '{"msg":"ok","why":"timeout"}',
        '{"msg":"ok","time":1700000002}',
        'ok',
        'timeout',
      ];
      expect((await read(file(lines.join('\n')), { message })).map((item) => [item.id, item.time])).toEqual([
        [1, 1700000001000],
        [5, 1700000002000],
      ]);
    },
  );

  it('answers as if it had parsed every line', async () => {
    const value = fc.constantFrom('db', 'a,b}', 'é"', 'error', '50', 50, 35.5, null, {
      level: 50,
      name: 'db',
      msg: 'db',
    });
    const record = fc.dictionary(fc.constantFrom('level', 'name', 'label', 'msg', 'message', 'other'), value);
    const line = fc.oneof(
      record.map((each) => JSON.stringify(each)),
      record.map((each) => JSON.stringify(each, null, 1).replaceAll('\n', '')),
      fc.constantFrom('db', ' db '),
    );
    const pattern = fc.constantFrom('db', 'error', 'info', /^DB$/i, /b}$/, /"/, /^(log|NONE)$/);
    await fc.assert(
      fc.asyncProperty(
        fc.array(line, { minLength: 20 }),
        fc.dictionary(fc.constantFrom('tag', 'level', 'message'), pattern, { maxKeys: 2 }),
        async (lines, query) => {
          const ids = async (query) =>
            (await read(Readable.from([lines.join('\n')]), query)).map((item) => item.id);
          expect(await ids(query)).toEqual(await ids({ where: createMatcher(query) }));
        },
      ),
      { seed: 3, numRuns: 300 },
    );
  });

  it('gives what a cut gzip file has, and refuses a damaged one', async () => {
    const warnings = collectWarnings();
    const bytes = gzipSync('a\nb\n');
    expect([await messagesIn(file(bytes.subarray(0, -8))), warnings.length]).toEqual([['a', 'b'], 1]);
    await expect(read(file(bytes.fill(255, 10)))).rejects.toMatchObject({ code: 'ERR_LOG_JOURNAL_READ' });
  });

  it('skips a line over the limit, and names it', async () => {
    const warnings = collectWarnings();
    expect(await messagesIn(file(`a\n${'x'.repeat(200_000)}\nb`), {}, { maxLineBytes: 100 })).toEqual([
      'a',
      'b',
    ]);
    expect(warnings).toEqual([expect.stringMatching(/log:2: /)]);
  });

  it('takes an amount from either end, and refuses what a file cannot do', async () => {
    const path = file('a\nb\nc\nd\ne\nf');
    expect([
      await messagesIn(path, { amount: 2 }),
      await messagesIn(path, { amount: 2, chrono: false }),
    ]).toEqual([
      ['a', 'b'],
      ['f', 'e'],
    ]);
    for (const query of [{ remove: true }, { chrono: false }])
      expect(thrownBy(() => readJournal(path, query)).code).toBe('ERR_LOG_QUERY');
    await expect(read(`${path}.gone`)).rejects.toThrow(/log\.gone/);
    await expect(read(file('{"logmsg":2}'))).rejects.toMatchObject({ code: 'ERR_LOG_JOURNAL_VERSION' });
  });

  it('streams a file larger than its heap', () => {
    const script = `import { readJournal } from '@log-message/journal'; let n = 0; for await (const item of readJournal('log.gz')) n++; console.log(n);`;
    const files = { 'log.gz': gzipSync(`{"msg":"${'x'.repeat(300)}"}\n`.repeat(300_000), { level: 1 }) };
    expect(runScript(script, { files, shell: 'node --max-old-space-size=32 main.js' }).stdout).toBe(
      '300000\n',
    );
  });
});
