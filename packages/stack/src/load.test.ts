import fc from 'fast-check';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { describe, expect, it, vi } from 'vitest';
import { afterTest, heapUsed } from '../../../testing/sandbox.js';
import { httpScope, LogStack } from './index.js';

function recording(options) {
  const sent = [];
  const log = new LogStack((level, message, fields) => sent.push({ level, message, ...fields }), {
    summary: true,
    throwOn: 'error',
    ...options,
  });
  return { log, sent, story: () => sent.map((each) => each.reason ?? each.message).join(' ') };
}
const tick = () => new Promise(setImmediate);
function fakeTime() {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout', 'performance'] });
  afterTest(() => vi.useRealTimers());
}
async function serve(log, handle) {
  const scope = httpScope(log);
  const server = createServer((req, res) => scope(req, res, () => void handle(req, res)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => server.close().closeAllConnections());
  return server.address().port;
}

describe('maxTotalBytes', () => {
  it.each([
    ['long texts', (n) => [Buffer.alloc(300, `${n}x`).toString()]],
    ['texts of two bytes a character', (n) => [Buffer.alloc(900, `${n % 9}語`).toString()]],
    ['short texts', (n) => [`step ${n}`]],
    ['small nested fields', (n) => ['step', { n, a: { b: [n, { c: n / 3 }] }, d: {} }]],
  ])('keeps the heap under twice the bound with %s, and a new request gets its story', async (_, call) => {
    const maxTotalBytes = 8_000_000;
    const { log, sent } = recording({ maxTotalBytes, snapshot: true });
    const gate = new Promise(() => {});
    const before = heapUsed();
    for (let request = 0; request < 1000; request++)
      log.scope(() => (Array.from({ length: 150 }, (_, n) => log.debug(...call(n))), gate), { request });
    await tick();
    expect(heapUsed() - before).toBeLessThan(2 * maxTotalBytes);

    log.scope(() => (Array.from({ length: 30 }, (_, n) => log.debug(...call(n))), log.error('new')));
    expect([sent.length, sent.some((each) => each.dropped), gate]).toEqual([32, false, gate]);
  });

  it('takes the oldest lines of the largest scope, and says so', () => {
    const { log, sent } = recording({ maxTotalBytes: 100_000 });
    const never = new Promise(() => {});
    log.scope(() => (log.debug('small'), never), { id: 'small' });
    log.scope(() => (Array.from({ length: 1000 }, (_, n) => log.debug(`${n}`)), never), { id: 'large' });
    log.releaseAll();
    const [{ dropped }, first] = sent;
    expect([first.message, sent.length, sent.at(-1).message]).toEqual([
      `${dropped}`,
      1002 - dropped,
      'small',
    ]);
  });

  it('tells of a line that was too large to keep at all', () => {
    const { log, sent } = recording({ maxTotalBytes: 1000, summary: false });
    log.scope(() => (log.debug('x'.repeat(5000)), log.release()), { id: 1 });
    expect(sent).toMatchObject([{ dropped: 1, id: 1 }]);
  });
});

it('an aborted request does not keep its body', async () => {
  const { log, sent } = recording();
  const bodies = [];
  const port = await serve(log, (req) => {
    bodies.push(new WeakRef((req.body = { text: 'x'.repeat(1000) })));
    log.debug('read');
    req.socket.destroy();
  });
  for (let n = 0; n < 20; n++)
    connect(port, '127.0.0.1')
      .on('error', () => {})
      .end('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
      .resume();
  await expect.poll(() => sent.length).toBe(40);
  await tick();
  heapUsed();
  expect(bodies.filter((body) => body.deref()).length).toBeLessThanOrEqual(1);
});

describe('maxReleases', () => {
  it('leaves half for failures when a client pipelines requests and leaves', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    afterTest(() => vi.useRealTimers());
    const { log, sent } = recording({ maxReleases: 100 });
    let arrived = 0;
    const port = await serve(log, (req, res) => {
      log.debug(req.url);
      if (req.url !== '/hang') res.writeHead(500).end();
      else if (++arrived === 100) client.resetAndDestroy();
    });
    const client = connect(port, '127.0.0.1');
    client.write('GET /hang HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(100));
    await expect.poll(() => sent.filter((each) => each.reason === 'aborted').length).toBe(50);
    await fetch(`http://127.0.0.1:${port}/pay?card=1`, { method: 'POST' });
    await expect
      .poll(() => sent.filter((each) => !each.withheld).slice(100))
      .toMatchObject([
        { message: '/pay?card=1' },
        { reason: 'failed', method: 'POST', path: '/pay', status: 500 },
      ]);
  });

  it('gives a scope that was withheld as slow another chance when it fails', async () => {
    fakeTime();
    const { log, story } = recording({ maxReleases: 2, slowMs: 10 });
    log.scope(() => (log.debug('a'), new Promise(() => {})));
    const second = log.scope(async () => (log.debug('b'), await tick(), log.error('c')));
    vi.advanceTimersByTime(10);
    await second;
    vi.advanceTimersByTime(2000);
    expect(story()).toBe('a b c error');
  });
});

it('a detached scope keeps the defaults around it, but neither their lines nor their failure', () => {
  const { log, sent } = recording({ summary: false, defaults: { app: 1 } });
  const job = (n, level) =>
    log.scope(() => (log.debug(`d${n}`), log.log(level, `e${n}`)), { n }, { detached: true });
  log.scope(
    () =>
      log.scope(() => (log.debug('outer'), job(1, 'error'), log.error('failed'), job(2, 'debug')), {
        queue: 'q',
      }),
    { worker: 7 },
  );
  expect(sent.map((each) => each.message)).toEqual(['d1', 'e1', 'outer', 'failed']);
  expect(sent[0]).toEqual({ level: 'debug', message: 'd1', app: 1, worker: 7, queue: 'q', n: 1 });
});

it('writes each line at most once, and accounts for every line of a failure', async () => {
  fakeTime();
  const { tree } = fc.letrec((tie) => ({
    tree: fc.record({
      steps: fc.array(
        fc.oneof(
          { maxDepth: 3 },
          { arbitrary: fc.constantFrom('line', 'line', 'burst', 'pause'), weight: 4 },
          tie('tree'),
        ),
        { maxLength: 6 },
      ),
      ending: fc.constantFrom('ok', 'ok', 'error', 'throw', 'abort'),
      detached: fc.boolean(),
    }),
  }));
  const bounds = fc.record({
    maxItems: fc.constantFrom(2, 10, Infinity),
    maxTotalBytes: fc.constantFrom(500, 5000, Infinity),
    maxReleases: fc.constantFrom(0, 1, 4, Infinity),
  });
  const property = fc.asyncProperty(fc.array(tree, { maxLength: 5 }), bounds, async (trees, options) => {
    const { log, sent } = recording(options);
    const stories = [];
    let lines = 0;
    // A model of which lines are owed: those logged before a failure by its scope and the scopes around it, and all after.
    async function run({ steps, ending, detached }, outer) {
      const around = detached ? undefined : outer;
      const story = around?.story ?? stories[stories.push({ id: stories.length, owed: [], all: [] }) - 1];
      const scope = { story, around, waiting: [], failed: false };
      const chain = (each) => (each ? [each, ...chain(each.around)] : []);
      const say = () => {
        log.debug(`${++lines}`);
        story.all.push(`${lines}`);
        (chain(scope).some((each) => each.failed) ? story.owed : scope.waiting).push(`${lines}`);
      };
      const controller = new AbortController();
      const work = async () => {
        for (const step of steps) {
          if (step === 'line') say();
          else if (step === 'burst') Array.from({ length: 12 }, say);
          else await (step === 'pause' ? null : run(step, scope));
        }
        if (ending === 'ok') return;
        scope.failed = story.failed = true;
        for (const each of chain(scope)) story.owed.push(...each.waiting.splice(0));
        if (ending === 'throw') throw new Error('thrown');
        if (ending === 'error') log.error('error');
        else controller.abort();
        say();
      };
      await log.scope(work, { story: story.id }, { detached, signal: controller.signal }).catch(() => {});
    }
    await Promise.all(trees.map((each) => run(each)));
    vi.advanceTimersByTime(1000);

    const written = sent.filter((each) => each.level === 'debug');
    expect(new Set(written.map((each) => each.message)).size).toBe(written.length);
    let short = 0;
    for (const { id, owed, all, failed } of stories) {
      const own = written.filter((each) => each.story === id).map((each) => each.message);
      const dropped = sent.reduce((sum, each) => sum + (each.story === id ? (each.dropped ?? 0) : 0), 0);
      expect(all).toEqual(expect.arrayContaining(own));
      if (!failed) expect([own, dropped]).toEqual([[], 0]);
      if (options.maxReleases === Infinity) {
        expect(owed).toEqual(expect.arrayContaining(own));
        expect(own.length + dropped).toBe(owed.length);
      } else if (own.length + dropped < owed.length) short++;
    }
    expect(sent.reduce((sum, each) => sum + (each.withheld ?? 0), 0)).toBeGreaterThanOrEqual(short);
    expect(log.size).toBe(0);
  });
  await fc.assert(property, { seed: 22, numRuns: 400 });
});
