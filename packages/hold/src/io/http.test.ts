import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { afterTest } from '../../../../testing/sandbox.js';
import { CLIENTS, startStock } from '../testing/io/http-clients.js';
import { recordingIo } from '../testing/io/recording.js';
import { expectIoTwins } from '../testing/io/twins.js';

const require = createRequire(import.meta.url);
const { url, close } = await startStock();
afterAll(close);
const closed = await startStock();
closed.close();
const ignore = () => {};
const node = (args, env = {}) =>
  promisify(execFile)(process.execPath, args, { env: { ...process.env, ...env } });

function using(name, origin = url) {
  const recording = recordingIo();
  const client = CLIENTS[name](origin);
  afterTest(() => void client.close?.());
  return { ...recording, ...client };
}

describe.each(Object.keys(CLIENTS))('%s', (name) => {
  it('gives a line with the status and no query', async () => {
    const { storyOf, get } = using(name);
    expect(await storyOf(() => get(`${url}/missing/7?key=1`))).toMatchObject([
      { text: `GET ${url}/missing/7 404`, kind: 'http', status: 404 },
    ]);
  });

  it('counts a run of like calls', async () => {
    const { storyOf, get } = using(name);
    const story = await storyOf(async () => {
      for (const id of [1, 2, 3]) await get(`${url}/items/${id}`);
    });
    expect(story).toMatchObject([{ text: `GET ${url}/items/<n> 200`, count: 3 }]);
  });

  it('names a refused connection', async () => {
    const { storyOf, get } = using(name, closed.url);
    expect(await storyOf(() => get(closed.url).catch(ignore))).toMatchObject([
      matching({ error: /ECONNREFUSED/ }),
    ]);
  });

  it('gives the error of a body that is cut off', async () => {
    const { storyOf, get } = using(name);
    const story = await storyOf(() => get(`${url}/cut`).catch(ignore));
    expect(story.at(-1).error).toMatch(/ECONNRESET|UND_ERR_SOCKET/);
  });

  it('says that a call was aborted', async () => {
    const { storyOf, get } = using(name);
    const [line] = await storyOf(() => get(`${url}/silent`, AbortSignal.timeout(60)).catch(ignore));
    expect(line.error).toMatch(/abort|time|cancel/i);
  });

  it('shows a stalled body, and the call that waits behind it, as pending', async () => {
    const { storyOf, get } = using(name);
    const story = await storyOf(async () => {
      for (const path of ['/stalls', '/silent']) get(url + path).catch(ignore);
      await CLIENTS.fetch().get(`${url}/cut`).catch(ignore);
    });
    const pending = story.filter((line) => line.pending).map((line) => line.text);
    expect(pending.sort()).toEqual([`GET ${url}/silent`, `GET ${url}/stalls`]);
  });

  it('gives one line for a large body', async () => {
    const { storyOf, get } = using(name);
    expect(await storyOf(() => get(`${url}/large`))).toMatchObject([{ text: `GET ${url}/large 200` }]);
  });

  it.skipIf(/axios|got/.test(name))('does not leave a body that nobody reads pending', async () => {
    const { storyOf, open } = using(name);
    const story = await storyOf(async () => {
      (await open(`${url}/large`)).body?.on?.('error', ignore);
      await CLIENTS.fetch().get(`${url}/cut`).catch(ignore);
    });
    expect(story.filter(({ text }) => text.includes('large'))).toMatchObject([{ status: 200 }]);
  });
});

function matching({ error }) {
  return { error: expect.stringMatching(error) };
}

it.each(['http', 'undici-oldest Pool', 'undici Agent'])(
  'keeps 1,000 overlapping calls of %s on one connection in their own stories',
  async (name) => {
    const { log, lines, get } = using(name);
    const call = (id) => log.scope(() => get(`${url}/items/${id}`).then(() => log.release()), { id });
    await Promise.all(Array.from({ length: 1000 }, (_, id) => call(id)));
    expect(lines.filter(({ id, text }) => text === `GET ${url}/items/${id} 200`)).toHaveLength(1000);
  },
);

it("sends each scope's own traceparent through one connection, with no I/O recorded", async () => {
  const program = join(import.meta.dirname, '../testing/io/programs/traceparent.js');
  const { stdout } = await node([program, 'http', 'undici fetch'], {
    LOG_HOLD_IO: '0',
    LOG_HOLD_TRACES: 'accept',
  });
  expect(JSON.parse(stdout)).toEqual({ http: 0, 'undici fetch': 0 });
}, 30_000);

it('keeps calls that share their options, and their redirects, in their own stories', async () => {
  const { storyOf } = recordingIo();
  const { Agent, interceptors } = require('undici');
  const agent = new Agent({ connections: 1 }).compose(interceptors.redirect({ maxRedirections: 1 }));
  const options = { origin: url, method: 'GET', path: '/moved/1' };
  const stories = await Promise.all(
    [1, 2, 3].map(() => storyOf(async () => (await agent.request(options)).body.text())),
  );
  expect(stories.map((story) => story.map((line) => line.status).join())).toEqual(Array(3).fill('302,200'));
});

it('gives the error of a call that waited in a pool that was destroyed', async () => {
  const { storyOf, get, close } = using('undici Pool');
  const story = await storyOf(() => Promise.allSettled([get(url), get(url), get(url), close()]));
  expect(story).toMatchObject(Array(3).fill(matching({ error: /DESTROYED/ })));
});

it('hides credentials and masks the path of an https call', async () => {
  const { storyOf } = recordingIo();
  const origin = closed.url.replace('http://', '');
  const [line] = await storyOf(() =>
    once(https.get(`https://me:pw@${origin}/reset/9f86d081884c7d659a2f#a`), 'error'),
  );
  expect(line.text).toMatch(new RegExp(`^GET https://${origin}/reset/[^9#]+$`));
});

it('names the cause when every address of a host refuses', async () => {
  const { storyOf } = recordingIo();
  const lookup = (_host, _options, done) =>
    done(
      null,
      ['127.0.0.1', '::1'].map((address, at) => ({ address, family: at ? 6 : 4 })),
    );
  const [line] = await storyOf(() =>
    once(http.get(closed.url.replace('127.0.0.1', 'localhost'), { lookup }), 'error'),
  );
  expect(line.error).toMatch(/connect ECONNREFUSED/);
});

it('says that a call timed out when the program destroys it for that', async () => {
  const { storyOf } = recordingIo();
  const [line] = await storyOf(() => {
    const request = http.get(`${url}/silent`, { timeout: 10 }).on('timeout', () => request.destroy());
    return once(request, 'error');
  });
  expect(line.error).toBe('ETIMEDOUT: The call timed out');
});

it('loads neither TLS nor undici at start-up', async () => {
  const register = join(import.meta.dirname, '../../dist/register.js');
  const { stdout } = await node(['--import', register, '-p', 'process.moduleLoadList.join()']);
  expect(stdout).not.toMatch(/NativeModule (tls|https|internal\/deps\/undici)/);
});

it.concurrent.each(
  [
    undefined,
    ['@opentelemetry/instrumentation-http', 'HttpInstrumentation'],
    ['@opentelemetry/instrumentation-undici', 'UndiciInstrumentation'],
  ].map((instrumentation) => ({ instrumentation })),
)(
  'shows the program no difference, with the instrumentation $instrumentation',
  async (settings) => {
    const stories = await expectIoTwins('http', settings);
    expect(stories.fetch[0]).toMatchObject({ status: 404 });
  },
  60_000,
);

it('shows the program no difference when the instrumentations come first', async () => {
  const preload = join(import.meta.dirname, '../testing/io/programs/telemetry-first.cjs');
  vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(preload)}`);
  afterTest(() => void vi.unstubAllEnvs());
  const stories = await expectIoTwins('http');
  expect(stories.http[0]).toMatchObject({ status: 404 });
}, 60_000);
