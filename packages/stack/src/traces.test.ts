import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, it, vi } from 'vitest';
import { afterTest, collectWarnings, heapUsed, thrownBy } from '../../../testing/sandbox.js';
import { httpScope, LogStack } from './index.js';
import { adapterOf } from './internal.js';

const ID = '4bf92f3577b34da6a3ce929d0e0e4736';
const headerOf = (id) => `00-${id}-00f067aa0ba902b7-01`;

function started(options = {}, lingerMs = undefined) {
  const [sent, announced] = [[], []];
  const log = new LogStack((level, message, fields) => void sent.push({ level, message, ...fields }), {
    traces: 'accept',
    throwOn: 'error',
    summary: true,
    ...options,
  });
  const adapter = adapterOf(log, 'test');
  const sharing =
    lingerMs === undefined ? undefined : adapter.share({ lingerMs, announce: (id) => announced.push(id) });
  afterTest(() => sharing?.close());
  const inTrace = (id, fn, more) =>
    adapter.run(fn, undefined, { served: { traceparent: headerOf(id) }, ...more });
  return {
    log,
    sent,
    announced,
    sharing,
    inTrace,
    texts: () => sent.map((each) => each.reason ?? each.message),
  };
}
const idOf = (n) => (n + 1).toString(16).padStart(32, '0');

describe('traces', () => {
  it.each([
    ['accept', headerOf(ID), true],
    ['accept', `cc-${ID}-00f067aa0ba902b7-00-more`, true],
    ['start', headerOf(ID), false],
    ...[
      headerOf(ID.toUpperCase()),
      headerOf('0'.repeat(32)),
      `${headerOf(ID)}-x`,
      `ff-${ID}-00f067aa0ba902b7-01`,
      `00-${ID}-${'0'.repeat(16)}-01`,
    ].map((header) => ['accept', header, false]),
  ])('with %s and the header %s, takes its id: %s', async (traces, traceparent, isTaken) => {
    const { log, sent } = started({ traces });
    const scope = httpScope(log);
    const server = createServer((req, res) =>
      scope(req, res, () => (log.error('lost'), res.end(log.traceparent))),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    afterTest(() => server.close().closeAllConnections());
    const passedOn = await (
      await fetch(`http://127.0.0.1:${server.address().port}`, { headers: { traceparent } })
    ).text();
    const { traceId } = sent[0];
    expect([traceId === ID, passedOn]).toEqual([
      isTaken,
      expect.stringMatching(`^00-${traceId}-(?!00f067aa)[0-9a-f]{16}-0[01]$`),
    ]);
    expect(traceId).toMatch(/^(?!0{32})[\da-f]{32}$/);
  });

  it('are shared by nested scopes, but not by detached ones, and are off by default', () => {
    const { log } = started();
    const [outer, nested, detached] = log.scope(() => [
      log.traceparent,
      log.scope(() => log.traceparent),
      log.scope(() => log.traceparent, {}, { detached: true }),
    ]);
    const plain = new LogStack();
    expect([nested, log.traceparent, plain.scope(() => plain.traceparent)]).toEqual([
      outer,
      undefined,
      undefined,
    ]);
    expect(detached.slice(0, 35)).not.toBe(outer.slice(0, 35));
    expect(thrownBy(() => new LogStack(undefined, { traces: true })).code).toBe('ERR_LOG_OPTION');
  });

  it('make every stack keep the same sample', () => {
    const [one, other] = [0, 1].map(() => {
      const { log, sent, inTrace } = started({ sample: 0.2, summary: false });
      for (let n = 0; n < 1000; n++) inTrace(idOf(n), () => log.debug('step'));
      return sent.map((each) => each.traceId);
    });
    expect([one, Math.round(one.length / 100)]).toEqual([other, 2]);
  });
});

describe('shared failures', () => {
  it('release lingering, open and later scopes of the trace, once, and announce nothing', async () => {
    const { log, sent, texts, announced, sharing, inTrace } = started({}, 1000);
    inTrace(ID, () => (log.debug('a'), log.scope(() => log.debug('nested')), log.debug('b')));
    inTrace(idOf(1), () => log.debug('other'));
    await inTrace(ID, async () => {
      log.debug('open');
      sharing.receive([ID]);
      sharing.receive([ID]);
      log.debug('passes');
    });
    inTrace(ID, () => log.debug('later'));
    expect(texts()).toEqual(['a', 'nested', 'b', 'trace', 'open', 'passes', 'trace', 'later', 'trace']);
    expect([sent[3], announced]).toMatchObject([{ level: 'warn', released: 3, traceId: ID }, []]);
  });

  it('are announced for failures alone, also after a slow release', async () => {
    const { log, announced, inTrace } = started({ sample: 1, slowMs: 1 }, 1000);
    inTrace(idOf(0), () => log.debug('sampled'));
    inTrace(idOf(1), () => log.release());
    inTrace(idOf(2), () => log.error('of the abort'), { signal: AbortSignal.abort() });
    inTrace(idOf(3), () => (log.error('one'), log.error('two')));
    await inTrace(
      idOf(4),
      async () => (await new Promise((resolve) => setTimeout(resolve, 20)), log.error('slow')),
    );
    expect(announced).toEqual([idOf(3), idOf(4)]);
  });

  it('discard after lingerMs', async () => {
    const { log, sent, sharing, inTrace } = started({}, 10);
    inTrace(ID, () => log.debug('a'));
    await new Promise((resolve) => setTimeout(resolve, 30));
    sharing.receive([ID]);
    expect(sent).toEqual([]);
  });

  it('leave room in maxReleases for local failures', () => {
    vi.setSystemTime(0);
    const { log, texts, sharing, inTrace } = started({ maxReleases: 10 }, 1000);
    const ids = Array.from({ length: 50 }, (_, n) => idOf(n));
    for (const id of ids) inTrace(id, () => log.debug('remote'));
    sharing.receive(ids);
    for (let n = 0; n < 5; n++) log.scope(() => (log.debug('local'), log.error('failed')));
    expect(['remote', 'local'].map((text) => texts().filter((each) => each === text).length)).toEqual([5, 5]);
  });

  it('release a bounded number of requests for one trace, so that a client that repeats it leaves room', () => {
    vi.setSystemTime(0);
    const { log, texts, sharing, inTrace } = started({ maxReleases: 20, summary: false }, 1000);
    sharing.receive([ID, idOf(1)]);
    for (let n = 0; n < 100; n++) inTrace(ID, () => log.debug('repeated'));
    inTrace(idOf(1), () => log.debug('real'));
    expect(texts()).toEqual([...Array(5).fill('repeated'), 'real']);
  });

  it('are announced under the id that another tracer has sent too', () => {
    const { log, announced, inTrace } = started({}, 1000);
    inTrace(ID, () => {
      adapterOf(log, 'test')
        .story()
        .traceHeaders(headerOf(idOf(7)));
      log.error('failed');
    });
    expect(announced).toEqual([ID, idOf(7)]);
  });

  it('lose lingering lines first at maxTotalBytes, within that much heap, and say so once', () => {
    const warnings = collectWarnings();
    const { log, texts, sharing, inTrace } = started({ maxTotalBytes: 4e6 }, 60_000);
    const before = heapUsed();
    log.scope(() => {
      log.debug('open');
      for (let n = 0; n < 50_000; n++)
        inTrace(idOf(n), () => log.debug(`step ${n}`), { served: undefined, detached: true });
      log.release();
    });
    expect(heapUsed() - before).toBeLessThan(8e6);
    inTrace(ID, () => log.debug('newest'));
    sharing.receive([ID]);
    expect(texts()).toEqual(['open', 'asked', 'newest', 'trace']);
    expect([warnings, log.dropped > 45_000]).toEqual([
      [expect.stringMatching(/^LOG_DROPPED.*Raise maxTotalBytes/)],
      true,
    ]);
  });

  it('keep no request alive', async () => {
    const { log, inTrace } = started({}, 60_000);
    const request = new WeakRef({ body: 'large' });
    inTrace(ID, () => log.debug('a'), { served: { owner: request.deref() } });
    await new Promise((resolve) => setTimeout(resolve));
    heapUsed();
    expect(request.deref()).toBeUndefined();
  });
});
