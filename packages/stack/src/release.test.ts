import { once } from 'node:events';
import { createServer, get } from 'node:http';
import * as http2 from 'node:http2';
import { describe, expect, it, vi } from 'vitest';
import { afterTest, heapUsed, runScript, thrownBy } from '../../../testing/sandbox.js';
import { httpScope, LogStack } from './index.js';

function recording(options) {
  const sent = [];
  const log = new LogStack((level, message, fields) => sent.push({ level, message, ...fields }), {
    summary: true,
    ...options,
  });
  return { log, sent, story: () => sent.map((each) => each.reason ?? each.message).join(' ') };
}
const tick = () => new Promise(setImmediate);
const never = new Promise(() => {});
const err = new Error('boom');
function fakeTime() {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout', 'performance'] });
  afterTest(() => vi.useRealTimers());
}

describe('a released scope ends with why', () => {
  it.each([
    ['error', (log) => log.error(err), { level: 'error', err }],
    ['thrown', () => Promise.reject(err), { level: 'error', err }],
    ['failed', () => ({ statusCode: 502 }), { level: 'error', status: 502 }],
    ['asked', (log) => log.release(), { level: 'info' }],
    ['slow', () => void vi.advanceTimersByTime(2000), { level: 'warn', durationMs: 2000 }],
  ])('when it is %s', async (reason, act, expected) => {
    fakeTime();
    const { log, sent } = recording({ throwOn: 'error', slowMs: 1000 });
    const failed = (result) => result?.statusCode >= 500;
    await log.scope(async () => (log.debug('quiet'), { statusCode: 200 }), {}, { failed });
    await log.scope(async () => (log.debug('a'), act(log)), { job: 1 }, { failed }).catch(() => {});
    expect(sent[0].message).toBe('a');
    expect(sent.filter((each) => each.reason)).toEqual([
      { message: expect.any(String), reason, released: 1, durationMs: 0, job: 1, ...expected },
    ]);
    expect(sent.at(-1).reason).toBe(reason);
  });

  it('at once when its signal aborts, as the end may never come', () => {
    const { log, story } = recording();
    const controller = new AbortController();
    log.scope(() => (log.debug('a'), never), {}, { signal: controller.signal });
    log.scope(() => log.debug('ended'), {}, { signal: controller.signal });
    controller.abort();
    log.scope(() => log.debug('b'), {}, { signal: controller.signal });
    expect(story()).toBe('a aborted b aborted');
  });
});

it('slowMs releases a scope that hangs, and keeps no process alive', () => {
  const { stdout, status } = runScript(`import { LogStack } from '@log-message/stack';
    for (const slowMs of [1, 600_000]) {
      const log = new LogStack((level, message) => console.log(message), { slowMs, summary: true });
      log.scope(() => (log.debug('hangs'), new Promise(() => {})));
      log.scope(() => new Promise(() => {}));
    }
    setTimeout(() => {}, 50);`);
  expect([stdout, status]).toEqual(['hangs\nStill running after 1 ms\n', 0]);
});

it('sample releases a share of the successes, with their inner scopes', () => {
  const { log, story } = recording({ sample: 0.25 });
  for (const draw of [0.3, 0.2]) {
    vi.spyOn(Math, 'random').mockReturnValue(draw);
    log.scope(() => (log.debug(`${draw}`), log.scope(() => log.debug('inner')), log.debug('last')));
  }
  expect(story()).toBe('0.2 inner last sampled');
  expect(thrownBy(() => recording({ sample: 25 })).code).toBe('ERR_LOG_OPTION');
});

it('maxReleases withholds stories but no error, and reports how many', () => {
  fakeTime();
  const { log, sent, story } = recording({
    maxReleases: 2,
    throwOn: 'error',
    passFrom: 'info',
    summary: false,
  });
  const fail = (n) =>
    log.scope(() => (log.debug(`d${n}`), log.error(`e${n}`), log.debug(`d${n}`), log.error(`e${n}`)));
  [1, 2, 3, 4].forEach(fail);
  expect(story()).toBe('d1 e1 d1 e1 d2 e2 d2 e2 e3 e3 e4 e4');
  sent.length = 0;
  vi.advanceTimersByTime(1000);
  fail(5);
  expect(sent.slice(0, 2)).toMatchObject([{ level: 'warn', withheld: 2 }, { message: 'd5' }]);
});

it('releaseAll reaches every open scope, but keeps no abandoned one alive', async () => {
  const { log, sent } = recording({ summary: false });
  const waiting = new Promise(() => {});
  for (let n = 0; n < 2500; n++) log.scope(() => (log.debug('open'), waiting));
  log.debug('outside');
  const before = heapUsed();
  for (let n = 0; n < 30_000; n++)
    log.scope(() => (log.debug('x', { text: Array(100).fill(n) }), new Promise(() => {})));
  await tick();
  expect(heapUsed() - before).toBeLessThan(5_000_000);
  log.releaseAll();
  expect([sent[0].message, sent.filter((each) => each.message === 'open').length, waiting]).toEqual([
    'outside',
    2500,
    waiting,
  ]);
});

it("work that outlives its request keeps its defaults, and its error shows no other request's lines", async () => {
  const { log, sent } = recording({ throwOn: 'error', summary: false });
  log.scope(() => void setImmediate(() => log.debug('other')), { id: 1 });
  log.scope(
    () =>
      void setImmediate(() => (log.debug('a'), log.error('b'), log.scope(() => log.error('c'), { job: 3 }))),
    { id: 2 },
  );
  await tick();
  expect(sent).toMatchObject([
    { message: 'a', id: 2 },
    { message: 'b', id: 2 },
    { message: 'c', id: 2, job: 3 },
  ]);
});

describe('releaseOnCrash and dumpOnFailure', () => {
  const run = (ending, options = '{ signals: true }') =>
    runScript(
      `import { LogStack } from '@log-message/stack'; import { debug, dumpOnFailure } from '@log-message/simple';
      const log = new LogStack((level, message, { reason }) => console.log(reason ?? message), { summary: true });
      log.releaseOnCrash(${options}); dumpOnFailure(${options}); debug('history');
      log.scope(() => (log.debug('open'), new Promise(() => {})));
      const timer = setTimeout(() => {}, 20_000); ${ending}`,
      { shell: '(exec node main.js) & wait $! 2>/dev/null; echo $?' },
    );

  it.each([
    ['process.exit(3)', '3'],
    ['process.kill(process.pid, "SIGTERM")', '143'],
    ['process.kill(process.pid, "SIGINT")', '130'],
    [
      'process.once("SIGTERM", () => (console.log("mine"), clearTimeout(timer))); process.kill(process.pid)',
      'mine\n0',
    ],
    ['process.on("SIGTERM", () => process.exit(1)); process.kill(process.pid)', '1'],
    // As the package signal-exit does.
    [
      'process.on("SIGTERM", function own() { if (process.listenerCount("SIGTERM") === 1) process.off("SIGTERM", own).kill(process.pid); }); process.kill(process.pid)',
      '143',
    ],
  ])('tell all once on %s, and the process ends as it would have', (ending, end) => {
    const { stdout, stderr } = run(ending);
    expect([stdout, stderr.match(/\] history/g).length]).toEqual([`open\nexit\n${end}\n`, 1]);
  });

  it('leave signals alone unless asked', () => {
    expect(run('process.kill(process.pid)', '')).toMatchObject({ stdout: '143\n', stderr: '' });
  });
});

describe('httpScope', () => {
  async function listen(server) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    afterTest(() => void server.close());
    return `http://127.0.0.1:${server.address().port}`;
  }

  it("keeps two stacks' scopes through the events of a request, and returns what next does", async () => {
    const stacks = [recording(), recording()];
    const [first, second] = stacks.map(({ log }) => httpScope(log));
    const say = (text) => () => stacks.forEach(({ log }) => log.debug(text));
    let returned;
    const handle = (req, res) => {
      req
        .on('end', say('end'))
        .on('end', () => res.writeHead(500).end())
        .resume();
      res.on('finish', say('finish')).on('close', say('close'));
      return 7;
    };
    const url = await listen(
      createServer(
        (req, res) => (returned = first(req, res, () => second(req, res, () => handle(req, res)))),
      ),
    );
    get(url, { agent: false }, (res) => res.resume());
    await expect
      .poll(() => stacks.map(({ story }) => story()))
      .toEqual(Array(2).fill('end finish close failed'));
    expect(returned).toBe(7);
  });

  it('takes a thrown 404 for no failure', async () => {
    const { log, story } = recording();
    const scope = httpScope(log);
    const handle = (req) => async () => {
      log.debug(req.url);
      throw Object.assign(new Error(), { status: Number(req.url.slice(1)) });
    };
    const url = await listen(
      createServer((req, res) =>
        scope(req, res, handle(req)).catch(({ status }) => res.writeHead(status).end()),
      ),
    );
    for (const status of [404, 500])
      await once(
        get(`${url}/${status}`, { agent: false }, (res) => res.resume()),
        'close',
      );
    await expect.poll(story).toBe('/500 thrown');
  });

  it.each([
    ['cancelled', (stream) => stream.close(http2.constants.NGHTTP2_CANCEL)],
    ['closed', (stream) => stream.close()],
    ['cut off', (stream) => stream.session.destroy()],
  ])('releases an HTTP/2 request that is %s, and none that succeeds', async (_, leave) => {
    const { log, story } = recording();
    const scope = httpScope(log);
    const handle = (req, res) => (log.debug(req.url), req.url === '/ok' ? res.end('ok') : leave(stream));
    const client = http2.connect(
      await listen(http2.createServer((req, res) => scope(req, res, () => void handle(req, res)))),
    );
    afterTest(() => client.destroy());
    for (const method of ['GET', 'HEAD'])
      await once(client.request({ ':path': '/ok', ':method': method }).resume(), 'close');
    const stream = client.request({ ':path': '/left' }).on('error', () => {});
    await expect.poll(story).toBe('/left aborted');
  });
});
