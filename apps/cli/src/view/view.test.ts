import { RedisStore } from '@log-message/redis';
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { ENVELOPES, wrapped } from '../../../../packages/reader/src/testing/read.js';
import { startRedis } from '../../../../testing/redis-server.js';
import { afterTest, folder, hasTool } from '../../../../testing/sandbox.js';
import { viewing } from '../../../../testing/viewing.js';
import { shell } from '../testing/logmsg.js';

const START = Date.UTC(2026, 2, 2, 9);
const line = (second, level, msg, more = {}) =>
  `${JSON.stringify({ level, time: START + second * 1000, name: 'app', msg, ...more })}\n`;
const LOG =
  line(1, 30, "it's $(one)", { reqId: 'A', url: '/health', n: 1 }) +
  line(5, 50, 'Timeout é', { reqId: 'B', n: 500, name: 'DB' }) +
  line(3, 20, 'time out', { reqId: 'B', name: 'db', 'odd key': 'a "b"\n' }) +
  line(6, 30, 'done', { reqId: 'B', res: { statusCode: 503 }, responseTime: 12 }) +
  '2026-03-02T09:00:07Z ERROR timeout in text\n    at a (/a.js:1:2)\nplain timeout\n';
const soon = (read) => expect.poll(read, { timeout: 15_000 });

describe('logmsg view', () => {
  it('downloads just what its copied command prints, from every kind of file', async () => {
    const records = LOG.split('\n')
      .slice(0, 4)
      .map((each) => JSON.parse(each));
    const files = {
      "it's a.log": `\ufeff${LOG.replaceAll('\n', '\r\n')}`,
      'b.gz': gzipSync(LOG),
      utf16: Buffer.from(`\ufeff${LOG}`, 'utf16le'),
      cri: wrapped(LOG, ENVELOPES['cri, in pieces']),
      array: JSON.stringify(records, null, 2),
      batch: JSON.stringify({
        logEvents: records.map((each) => ({ timestamp: each.time, message: JSON.stringify(each) })),
      }),
    };
    const dir = folder(files);
    const { get, settled } = await viewing(dir, Object.keys(files));
    const sorted = (text) => text.split('\n').sort();
    for (const [params, matches] of [
      [{}, 32],
      [{ q: 'TIMEOUT' }, 14],
      [{ q: 'time out', tag: 'db' }, 6],
      [{ q: '"time out" /^T/' }, 0],
      [{ q: '/^time ?out/i n >= 500' }, 6],
      [{ q: "--field 'url!=/health' reqId~^[AB]$", level: 'info' }, 6],
      [{ q: `it's "$(one)" /health` }, 6],
      [{ q: '"odd key"="a \\"b\\"\\n"' }, 6],
      [{ q: 'timeout -text' }, 10],
      [{ q: 'done OR n>=500 -"time out"' }, 12],
      [{ q: 'level:error NOT tag:DB' }, 4],
      [{ q: 'reqId:A OR level:debug' }, 12],
      [{ q: 'a.js:1 AND -level=info' }, 4],
      [{ level: 'error', since: START + 5000, until: START + 7000 }, 6],
    ]) {
      const summary = await settled(params);
      expect([params, summary.mistake, summary.matches]).toEqual([params, undefined, matches]);
      expect(sorted(await (await get('download', params)).text())).toEqual(
        sorted(shell(dir, `${summary.command} --json`).stdout),
      );
    }
  });

  it.each(['/(/', 'a~(', 'n>=', '"open'])('names the mistake in %s', async (q) => {
    const { settled, get } = await viewing(folder({ a: LOG }), ['a']);
    expect(await settled({ q })).toMatchObject({
      matches: 0,
      mistake: expect.stringMatching(/regular expression|value|quote/),
    });
    expect((await get('download', { q })).status).toBe(400);
  });

  it('tells a story, and a failure with no summary by its error', async () => {
    const dir = folder({ a: LOG });
    const { ask, settled } = await viewing(dir, ['a']);
    await settled({});
    const [failure, ...others] = await ask('rows', { list: 'failed', from: 0, count: 9 });
    expect(failure.outcome).toEqual({
      requestId: 'B',
      reason: 'error',
      status: 503,
      durationMs: 12,
      error: 'Timeout é',
    });
    expect(others.map(({ outcome }) => outcome)).toEqual([{ reason: 'error', error: 'timeout in text' }]);
    const steps = await ask('rows', { request: failure.id, from: 0, count: 9 });
    expect(steps.map(({ step }) => step.after)).toEqual([0, 2000, 1000]);
    expect(shell(dir, `${(await settled({ request: failure.id })).command} --count`).stdout).toBe('3\n');
  });

  it('answers while a regex runs away, stops it, and lets a new search take its place', async () => {
    const { ask, settled } = await viewing(folder({ a: LOG + line(9, 30, `${'a'.repeat(60)}!`) }), ['a']);
    const runaway = { q: '/(a+)+$/' };
    expect(await ask('summary', runaway)).toHaveProperty('searching');
    expect((await settled({ q: 'done' })).matches).toBe(1);
    expect((await settled(runaway)).mistake).toMatch(/too long/);
  });

  it('refuses what has no token or another host, and serves no file', async () => {
    const { address } = await viewing(folder({ a: LOG, secret: 'x' }), ['a']);
    const answer = (path, options) =>
      new Promise((resolve) =>
        request({ host: address.hostname, port: address.port, path, ...options }, (response) =>
          resolve(response.resume()),
        ).end(),
      );
    const status = async (...args) => (await answer(...args)).statusCode;
    for (const path of ['/', '/api/summary', '/api/rows', '/api/item', '/api/download']) {
      expect([
        await status(path),
        await status(`${path}?token=${'0'.repeat(32)}`),
        await status(`${path}?token=${'%C3%A9'.repeat(32)}`),
      ]).toEqual([403, 403, 403]);
      for (const host of [`example.org:${address.port}`, '127.0.0.1:1'])
        expect(await status(path + address.search, { headers: { host } })).toBe(403);
    }
    expect([
      await status(`/../secret${address.search}`),
      await status(`/${address.search}`, { method: 'POST' }),
    ]).toEqual([404, 405]);
    expect([
      address.hostname,
      (await answer(`/${address.search}`)).headers['content-security-policy'],
    ]).toEqual(['127.0.0.1', expect.stringMatching(/^default-src 'none'(?!.*(unsafe|\*|http))/)]);
  });

  it('says when the limit for a pipe is reached, and does not block its writer', async () => {
    const { child, ask } = await viewing(folder(), ['-', '--max-copy', '1']);
    await new Promise((resolve) => child.stdin.end(line(1, 30, 'x'.repeat(944)).repeat(3000), resolve));
    await soon(() => ask('summary')).toMatchObject({
      total: 1000,
      live: false,
      notices: [{ text: expect.stringMatching(/limit of 1 MB.*stdin/) }],
    });
  });

  it('follows a file through rotation and truncation, and searches what comes', async () => {
    const dir = folder({ a: line(1, 30, 'hit one') });
    const path = join(dir, 'a');
    const { ask, settled } = await viewing(dir, ['a', '--follow']);
    const hits = async () =>
      (await settled({ q: 'hit' }), await ask('rows', { q: 'hit', from: 0, count: 9 }))
        .map((row) => row.message)
        .join();
    renameSync(path, `${path}.1`);
    writeFileSync(path, line(3, 30, 'hit three') + line(3, 30, 'miss'));
    appendFileSync(`${path}.1`, line(2, 30, 'hit two'));
    await soon(hits).toBe('hit one,hit two,hit three');
    writeFileSync(path, line(4, 30, 'hit four'));
    await soon(hits).toBe('hit one,hit two,hit three,hit four');
  });

  it('leaves its file alone, and says when another has rewritten it', async () => {
    const path = join(folder({ a: line(1, 30, 'one') }), 'a');
    const { settled } = await viewing(folder(), [path]);
    expect([(await settled()).notices, readFileSync(path, 'utf8')]).toEqual([[], line(1, 30, 'one')]);
    writeFileSync(path, '');
    expect((await settled()).notices).toEqual([{ text: expect.stringMatching(/emptied or rewritten/) }]);
  });

  it('filters by a tag among more than its index has room for', async () => {
    const log = Array.from({ length: 10_100 }, (_, n) => line(n, 30, 'm', { name: `t${n}` })).join('');
    const { settled } = await viewing(folder({ log }), ['log']);
    await settled();
    expect([(await settled({ tag: 't10050' })).matches, (await settled({ tag: 't5' })).matches]).toEqual([
      1, 1,
    ]);
  });

  it.skipIf(!hasTool('redis-server'))('shows and follows Redis, without its password', async () => {
    const { url } = await startRedis();
    const store = await RedisStore.connect(url, { key: 'k' });
    afterTest(() => store.close());
    await store.store('one');
    const { ask, settled } = await viewing(folder(), [
      url.replace('//', '//default:secret@'),
      '--key',
      'k',
      '-f',
    ]);
    await store.store('two');
    await soon(async () => (await settled()).total).toBe(2);
    expect((await ask('item', { item: 1 })).callSite).toMatch(/view\.test\.ts/);
    expect((await settled()).command).toBe(`logmsg query ${url} --key k`);
  });

  it.each([
    ['gone', /gone/],
    ['xz', /xz data/],
    ['a --port 99999', /port/],
  ])('%s exits 2', (args, cause) => {
    const dir = folder({ a: LOG, xz: Buffer.from('\xfd7zXZ\0\0\0', 'latin1') });
    expect(shell(dir, `logmsg view ${args} --no-open`)).toEqual({
      stdout: '',
      stderr: expect.stringMatching(cause),
      status: 2,
    });
  });
});
