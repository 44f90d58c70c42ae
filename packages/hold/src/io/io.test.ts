import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import pino from 'pino';
import { describe, expect, it, vi } from 'vitest';
import { afterTest, collectWarnings, folder } from '../../../../testing/sandbox.js';
import { recordLogs } from '../../../testing/src/index.js';
import { createHold, holdIo, holdLogger } from '../index.js';
import { recordingIo } from '../testing/io/recording.js';
import { listen } from '../testing/services.js';
import { KINDS } from '../testing/twins.js';
import { runUnedited, SERVE } from '../testing/unedited.js';

/** Answers with the status at the start of the path. `/hang` waits for `answer`. */
async function downstream() {
  let arrive;
  const hanging = new Promise((resolve) => (arrive = resolve));
  const url = await listen(
    createServer((req, res) =>
      req.url === '/hang' ? arrive(res) : res.writeHead(parseInt(req.url.slice(1))).end(),
    ),
  );
  return { get: async (path) => (await fetch(url + path)).text(), hanging };
}
const shown = (lines) =>
  lines.map(({ text, count, pending }) =>
    [text.replace(/http:\/\/[^/]+/, ''), count, pending && 'pending'].filter(Boolean).join(' '),
  );

describe('operations', () => {
  it("stand among the program's lines in the order in which they began, and a failed one releases nothing", async () => {
    const { get, hanging } = await downstream();
    const { log, lines, storyOf } = recordingIo({}, { throwOn: 'error', passFrom: 'debug' });
    await log.scope(() => get('/503'));
    const story = await storyOf(async () => {
      const slow = get('/hang');
      log.trace('between');
      await get('/404');
      (await hanging).end();
      await slow;
    });
    expect(shown(story)).toEqual(['GET /hang 200', 'between', 'GET /404 404']);
    expect(lines).toEqual(story);
  });

  it('that are alike and succeed are one line, also in a small buffer and after a release', async () => {
    const { get } = await downstream();
    const { log, storyOf } = recordingIo({}, { maxItems: 5 });
    const loop = async () => {
      for (let n = 0; n < 30; n++) await get(`/200/${n}`);
    };
    const story = await storyOf(async () => {
      log.debug('first');
      await loop();
      await get('/404');
      await get('/404');
      log.release();
      await loop();
    });
    const run = 'GET /<n>/<n> 200 30';
    expect(shown(story)).toEqual(['first', run, 'GET /404 404', 'GET /404 404', run]);
  });

  it('are pending in a story that is written for slowness, and come again when they end', async () => {
    const { get, hanging } = await downstream();
    const { log, lines } = recordingIo({}, { slowMs: 200 });
    const work = log.scope(() => get('/hang'));
    await expect.poll(() => shown(lines), { timeout: 5000 }).toEqual(['GET /hang pending']);
    (await hanging).writeHead(504).end();
    await work;
    expect(shown(lines)).toEqual(['GET /hang pending', 'GET /hang 504']);
  });

  it('are pending when the client leaves after an earlier error', async () => {
    const { get, hanging } = await downstream();
    const { log, lines } = recordingIo({}, { throwOn: 'error' });
    const controller = new AbortController();
    const work = async () => {
      log.error('failed');
      const call = get('/hang');
      log.debug('asked');
      await call;
    };
    const done = log.scope(work, {}, { signal: controller.signal });
    const res = await hanging;
    expect(shown(lines)).toEqual(['failed', 'asked']);
    controller.abort();
    expect(shown(lines)).toEqual(['failed', 'asked', 'GET /hang pending']);
    res.end();
    await done;
  });

  it('that succeed in a released story are written though nothing follows them', async () => {
    const { get } = await downstream();
    const { log, lines } = recordingIo();
    await log.scope(async () => {
      log.release();
      await get('/200');
      await expect.poll(() => shown(lines), { timeout: 5000 }).toEqual(['GET /200 200']);
    });
  });

  it('count towards the bounds', async () => {
    const { get } = await downstream();
    const story = await recordingIo({}, { maxItems: 2 }).storyOf(async () => {
      for (let n = 0; n < 5; n++) await get('/404');
    });
    expect(story).toMatchObject([{ dropped: 3 }, { status: 404 }, { status: 404 }]);
  });

  it('can be queried while they are held, and are recorded for a test once they have ended', async () => {
    const { get } = await downstream();
    const { log } = recordingIo();
    using logs = recordLogs(log);
    const held = await log.scope(
      async () => (await get('/404?key=1'), log.retrieve({ message: /404 404$/ })),
    );
    expect(held).toMatchObject([{ level: 'debug', data: { io: { kind: 'http', status: 404 } } }]);
    expect(logs.retrieve()).toMatchObject([{ data: { io: { status: 404 } } }]);
  });

  it('are not recorded after the undo, nor twice by two calls', async () => {
    const { get } = await downstream();
    const log = createHold();
    const undos = [holdIo(log), holdIo(log)];
    const count = () => log.scope(async () => (await get('/404'), log.size));
    expect(await count()).toBe(1);
    undos.forEach((undo) => undo());
    expect(await count()).toBe(0);
  });
});

describe.each(Object.entries(KINDS))('through %s', (_name, kind) => {
  it.each(['info', 'debug'])(
    'at %s, an operation is held, and it and the summary are one line each',
    async (level) => {
      const { get } = await downstream();
      const [lines, warnings] = [[], collectWarnings()];
      const log = createHold({ secrets: true });
      afterTest(
        holdLogger(
          log,
          kind.make(level, (line) => lines.push(line), vi.spyOn, true),
        ),
      );
      afterTest(holdIo(log));
      await log.scope(() => get('/404'));
      await log.scope(() => get('/503'), { requestId: 'r1' }, { failed: () => true });
      await expect
        .poll(() => lines)
        .toEqual([expect.stringMatching(/^.*\/503 503.*\n?$/), expect.stringMatching(/^.*Released.*\n?$/)]);
      expect(lines[0]).toMatch(/"io":\{.*"kind":"http"/);
      expect(lines[0]).toContain('"requestId":"r1"');
      expect(warnings).toEqual([]);
    },
  );
});

it("reaches the targets of pino's transport", async () => {
  const { get } = await downstream();
  const destination = join(folder(), 'app.log');
  const targets = ['info', 'fatal'].map((level) => ({
    target: 'pino/file',
    level,
    options: { destination },
  }));
  const [log, logger] = [createHold({ summary: false }), pino({ transport: { targets } })];
  afterTest(holdLogger(log, logger));
  afterTest(holdIo(log));
  const stream = logger[pino.symbols.streamSym];
  await once(stream, 'ready');
  await log.scope(async () => (await get('/404'), log.release()));
  await once(stream.end() ?? stream, 'close');
  expect(JSON.parse(readFileSync(destination, 'utf8'))).toMatchObject({
    heldLevel: 'debug',
    io: { status: 404 },
  });
});

it("leaves out the I/O of a stack's own target", async () => {
  const { get } = await downstream();
  const calls = [];
  const log = createHold({ summary: false });
  afterTest(holdLogger(log, pino({}, { write: () => calls.push(get('/404')) })));
  afterTest(holdIo(log));
  await log.scope(async () => {
    log.debug('one');
    log.release();
    await Promise.all(calls);
  });
  expect(calls).toHaveLength(1);
});

describe('under the flag', () => {
  const CALL = "require('child_process').spawnSync('false');";

  it('a script that fails has its I/O', () => {
    const { records } = runUnedited(`require('pino')(); ${CALL} process.exitCode = 1;`);
    expect(records[0]).toMatchObject({ msg: 'false', io: { kind: 'process', exitCode: 1 } });
  });

  it('LOG_HOLD_IO=0 records none', () => {
    const { stdout } = runUnedited(`require('pino')(); ${CALL} process.exitCode = 1;`, {
      env: { LOG_HOLD_IO: '0' },
    });
    expect(stdout).not.toContain('"io"');
  });

  it("a server's work outside its requests is left out", () => {
    const { stdout } = runUnedited(`${SERVE} require('pino')();
      serve((req, res) => res.end(), '/a').then(() => { ${CALL} process.exitCode = 1; });`);
    expect(stdout).not.toContain('"process"');
  });
});
