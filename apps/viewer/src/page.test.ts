import axe from 'axe-core';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasChromium, launchChromium } from '../../../testing/chromium.js';
import { afterTest, folder } from '../../../testing/sandbox.js';
import { viewing } from '../../../testing/viewing.js';
import { error, incident } from '../../cli/src/testing/incident.js';
import { orderService } from '../../examples/dist/order-service.js';

const START = Date.UTC(2026, 2, 2, 9);
const line = (n, more) =>
  `${JSON.stringify({ level: 30, time: START + n * 1000, msg: `line ${n}.`, ...more })}\n`;
const lines = (from, to) => Array.from({ length: to - from }, (_, n) => line(from + n)).join('');
const soon = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(!hasChromium())('the page', () => {
  let browser;
  /** Three of 200 orders fail, and each leaves five steps, an error and a summary. */
  let serviceLog = '';

  beforeAll(async () => {
    browser = await launchChromium();
    const app = orderService({ write: (text) => (serviceLog += text) }, { name: 'shop' });
    for (let order = 1; order <= 200; order++) {
      app.log
        .child({ tag: 'queue', location: '/srv/queue.js:7:3' })
        .info({ order, from: { city: 'Bonn' } }, 'order queued');
      await app.inject({
        method: 'POST',
        url: '/orders',
        headers: { 'x-request-id': `order-${order}` },
        payload: { order, card: '4242' },
      });
    }
    await app.close();
  });
  afterAll(() => browser.close());

  async function opened(log = serviceLog, { args = ['app.log'], ...options } = {}) {
    const server = await viewing(folder({ 'app.log': log }), args);
    const context = await browser.newContext({
      permissions: ['clipboard-read', 'clipboard-write'],
      viewport: { width: 1400, height: 800 },
      ...options,
    });
    const page = await context.newPage();
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => /Content Security/.test(message.text()) && problems.push(message.text()));
    page.on(
      'request',
      (request) => request.url().startsWith(server.address.origin) || problems.push(request.url()),
    );
    afterTest(async () => (await context.close(), expect(problems).toEqual([])));
    await page.goto(server.address.href);
    const rows = page.getByRole('row');
    return {
      ...server,
      page,
      rows,
      button: (name) => page.getByRole('button', { name }),
      status: () => page.getByRole('status').innerText(),
      search: async (text) => (await page.getByRole('searchbox').fill(text), page.keyboard.press('Enter')),
    };
  }
  const story = () =>
    serviceLog
      .split('\n')
      .filter((each) => each.includes('"order-64"'))
      .map((each) => JSON.parse(each).msg);

  it("goes from a search to a failed request's story, and back", async () => {
    const { page, rows, button, status, search } = await opened();
    await search('/CHARGING/i order<100');
    await soon(status).toMatch(/^1 match of \d+/);
    expect(await rows.innerText()).toMatch(
      /\d\d:\d\d:\d\d\.\d{3}\s+debug\s+shop\s+charging the card[^]*app\.log:\d+/i,
    );
    await rows.click();
    await button('Show request').click();
    const steps = story().map((message) => expect.stringMatching(new RegExp(`\\+\\d+ ms[^]*${message}`)));
    await soon(() => rows.allInnerTexts()).toEqual(steps);
    await page.reload();
    await soon(() => rows.allInnerTexts()).toEqual(steps);
    await rows.last().click();
    await soon(() => page.getByRole('complementary').innerText()).toMatch(
      /Error: the payment provider timed out\s+at charge/,
    );
    await page.goBack();
    await soon(status).toMatch(/^1 match/);
    await page.goBack();
    await page.goBack();
    await soon(status).toMatch(/^\d+ items/);
    expect(await page.getByRole('searchbox').inputValue()).toBe('');
  });

  it("lists the failed requests from hold's summaries", async () => {
    const { page, rows, button } = await opened();
    await button('Failed requests 3').click();
    await soon(() => rows.allInnerTexts()).toEqual([
      expect.stringMatching(/^3\s+Error: the payment provider timed out\s+at charge/),
    ]);
    await rows.click();
    await soon(() => rows.allInnerTexts()).toEqual(
      [64, 128, 192].map((order) =>
        expect.stringMatching(
          new RegExp(`thrown\\s+500\\s+\\d+ ms\\s+order-${order}\\s+the payment provider timed out`, 'i'),
        ),
      ),
    );
    await rows.nth(0).click();
    await soon(() => rows.count()).toBe(story().length);
    // The keys go on working, though what had the focus is gone.
    await page.keyboard.press('Escape');
    await soon(() => rows.count()).toBe(3);
    await soon(() => page.evaluate('document.activeElement.id')).toBe('list');
    for (const key of ['j', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('heading', { name: 'Request order-128' }).waitFor();
  });

  it('opens on the kinds of failure, which obey the search', async () => {
    const log = incident(1, 1000, ({ n, currency }) =>
      n > 700 && currency === 'EUR'
        ? error('TypeError', 'no rate')
        : n % 50
          ? undefined
          : error('Error', 'busy'),
    );
    const { page, rows, button, search } = await opened(log);
    await page.getByRole('img', { name: /Errors over time/ }).waitFor();
    await button(/Failed requests/).click();
    await soon(() => rows.allInnerTexts()).toEqual([
      expect.stringMatching(/New\s+TypeError: no rate[^]*currency=EUR in 100%, against 2\d%/),
      expect.stringMatching(/^\d+\s+Error: busy[^%]*$/),
    ]);
    await search('currency:USD');
    await soon(() => rows.allInnerTexts()).toEqual([expect.stringContaining('busy')]);
    await search('');
    await soon(() => rows.count()).toBe(2);
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await button('All kinds').waitFor();
    await rows.filter({ hasText: 'thrown' }).first().click();
    await page.getByText('incoming request').click();
    await button('Commonest values of currency').click();
    await page.getByText(/1,000 of the 2,\d+ matches have this field/).waitFor();
  });

  it("shows a summary's route and error in a narrow window, and a late line as uncertain", async () => {
    const summary = {
      level: 50,
      reason: 'thrown',
      released: 0,
      durationMs: 1,
      method: 'GET',
      path: '/pay',
      err: error('Error', 'no card'),
    };
    const log = line(0, { requestId: 'a', ...summary }) + line(1, { requestId: 'a', late: true });
    const { page, rows, button } = await opened(log, { viewport: { width: 360, height: 700 } });
    for (const text of ['GET /pay', 'no card']) {
      const { x, width } = await page.getByText(text, { exact: true }).first().boundingBox();
      expect(x + width).toBeLessThan(360);
    }
    await rows.first().click();
    await button('Show request').click();
    await button('Back to the list').waitFor();
    await soon(() => rows.last().innerText()).toMatch(/late, uncertain\s+line 1/);
  });

  it("shows a whole trace in time order, with each line's service", async () => {
    const traced = (n, requestId, more) => line(n, { requestId, traceId: 'T', ...more });
    const dir = folder({
      'shop.log': traced(0, 'a') + traced(3, 'a', { level: 50 }),
      'b.log': traced(1, 'b', { name: 'stock' }) + line(2, { requestId: 'c', traceId: 'other' }),
    });
    const { page, rows, button } = await opened('', { args: [`${dir}/shop.log`, `${dir}/b.log`] });
    await page.getByText('line 3.').click();
    await button('Show request').click();
    await soon(() => rows.count()).toBe(2);
    await button('Show trace').click();
    await soon(() => rows.allInnerTexts()).toEqual(
      [/shop\s[^]*line 0/, /stock\s[^]*line 1/, /shop\s[^]*line 3/].map((each) =>
        expect.stringMatching(each),
      ),
    );
    await button('Copy command').click();
    await soon(() => page.evaluate('navigator.clipboard.readText()')).toMatch(
      /--field traceId=T --story --story-by traceId$/,
    );
  });

  /** Opens the story of the first item. */
  async function openedStory(files, more, options) {
    const dir = folder(files);
    const view = await opened('', { args: Object.keys(files).map((name) => `${dir}/${name}`), ...options });
    await view.settled();
    await view.page.goto(`${view.address.href}&request=0${more ?? ''}`);
    await view.rows.first().waitFor();
    return view;
  }
  const TWO_SERVICES = {
    'a/app.log': line(0, { requestId: 'a', traceId: 'T' }),
    'b/app.log': line(1, { requestId: 'b', trace_id: 'T' }),
    'c.log': line(2, { traceId: 'T', service: 'payment-gateway-europe' }),
  };

  it("names each of a trace's services in full, whatever it calls the trace id", async () => {
    const { page } = await openedStory(TWO_SERVICES, '&trace=1');
    const names = page.locator('.rows .service');
    expect(await names.allInnerTexts()).toEqual(['a/app', 'b/app', 'payment-gateway-europe']);
    expect(await names.last().evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
  });

  it("leaves half of a narrow window to a trace's messages", async () => {
    const { page } = await openedStory(TWO_SERVICES, '&trace=1', { viewport: { width: 420, height: 700 } });
    expect((await page.locator('.rows .message').first().boundingBox()).width).toBeGreaterThan(190);
  });

  it('names the host in the command of a story whose id is counted', async () => {
    const { ask } = await openedStory({ 'a.log': line(0, { reqId: 'req-1', pid: 1, hostname: 'web-2' }) });
    expect((await ask('summary', { request: 0 })).command).toContain('--field hostname=web-2');
  });

  const OPERATIONS = {
    'a.log': [
      { kind: 'sql', rows: 12, count: 12, durationMs: 1000 },
      { kind: 'sql', rows: 0, durationMs: 5 },
      { kind: 'http', status: 404, durationMs: 5 },
      { kind: 'process', exitCode: 1, durationMs: 5 },
      { kind: 'redis', error: 'ECONNRESET', durationMs: 5 },
      { kind: 'http', pending: true, durationMs: 5000 },
      'our own',
    ]
      .map((io, n) => line(n, { requestId: 'a', io }))
      .join(''),
  };

  it('says in words how each operation of a story went', async () => {
    const { page } = await openedStory(OPERATIONS);
    expect(await page.locator('.rows .message').allInnerTexts()).toEqual([
      '12× line 0. 12 rows',
      'no rows line 1.',
      'failed line 2. status 404',
      'failed line 3. exit code 1',
      'failed line 4. ECONNRESET',
      'pending line 5.',
      'line 6. io=our own',
    ]);
  });

  it('draws an operation from its start, on a time line that reaches its end', async () => {
    const { page } = await openedStory(OPERATIONS);
    expect(await page.locator('.operation.pending').getAttribute('style')).toBe('left: 50%; width: 50%;');
  });

  /** Changes the server's answers on their way to the page. */
  const amend = (page, path, change) =>
    page.route(`**/api/${path}?*`, async (route) => {
      // The page may close with a request on its way.
      try {
        await route.fulfill({ json: await change(await (await route.fetch()).json()) });
      } catch {
        return;
      }
    });

  it('shows the I/O that went wrong under a kind', async () => {
    const { page, rows, button } = await opened();
    const io = [{ title: 'GET http://stock/items/<n> 404', share: 1 }];
    await amend(page, 'kinds', (kinds) => kinds.map((kind) => ({ ...kind, io })));
    await button(/Failed requests/).click();
    await soon(() => rows.allInnerTexts()).toEqual([
      expect.stringContaining('GET http://stock/items/<n> 404 in 100% of its stories'),
    ]);
  });

  it('says that the kinds are partial until those of the whole log have come', async () => {
    const { page, button, status } = await opened();
    let [loading, arrival, arrive] = [0.5];
    await amend(page, 'summary', (summary) => ({ ...summary, loading }));
    await amend(page, 'kinds', async (kinds) => (await arrival, kinds));
    await page.reload();
    await button(/Failed requests/).click();
    await page.getByText('Still counting').waitFor();
    arrival = new Promise((resolve) => (arrive = resolve));
    loading = undefined;
    await soon(status).not.toMatch(/Reading/);
    expect(await page.getByText('Still counting').count()).toBe(1);
    arrive();
    await page.getByText('Still counting').waitFor({ state: 'detached' });
  });

  it('keeps the hints while the search of a live log is behind', async () => {
    const { child, ask, settled } = await viewing(folder({}), ['-']);
    const log = incident(1, 1000, ({ currency }) =>
      currency === 'EUR' ? error('TypeError', 'no rate') : undefined,
    );
    const total = log.trimEnd().split('\n').length;
    const [search, other] = [{ q: '/./', tab: 'a' }, { tab: 'b' }];
    child.stdin.write(log);
    await soon(async () => (await settled(search)).matches).toBe(total);
    child.stdin.write(line(0));
    await soon(async () => (await ask('summary', other)).total).toBe(total + 1);
    expect((await ask('kinds', search))[0].common).toMatchObject([{ value: 'EUR' }]);
  });

  it('pauses a live list when a key moves in it', async () => {
    const { page, child, status } = await opened('', { args: ['-'] });
    child.stdin.write(lines(0, 200));
    await page.getByText('line 199.').waitFor();
    await page.getByRole('grid').press('ArrowDown');
    await soon(status).toMatch(/Paused/);
  });

  it('chooses a time range by dragging on the errors', async () => {
    const { page, status } = await opened(lines(0, 99) + line(99, { level: 50 }));
    await soon(status).toBe('100 items');
    const { x, y, width } = await page.locator('.strip .mini-chart').boundingBox();
    await page.mouse.move(x + width * 0.495, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.205, y + 20, { steps: 3 });
    await page.mouse.up();
    await soon(status).toMatch(/^30 matches/);
  });

  it('keeps the open item in view when the search is cleared', async () => {
    const { page, rows, search, status } = await opened(lines(0, 5000));
    await search('"line 3000."');
    await soon(status).toMatch(/^1 match/);
    await rows.click();
    await search('');
    await soon(status).toMatch(/^5,000 items/);
    await page.getByRole('row', { selected: true }).getByText('line 3000.').waitFor();
    expect(await page.getByRole('complementary').innerText()).toContain('line 3000.');
  });

  it('filters by level, tag and value, makes columns, and copies and downloads the result', async () => {
    const { page, rows, button, status } = await opened();
    await button('debug 15').click();
    await soon(status).toMatch(/^15 matches/);
    await button('queue 0').click();
    await page.getByText('No matches').waitFor();
    await button('Clear the filters').click();
    await button('queue 200').click();
    await soon(status).toMatch(/^200 matches/);
    await rows.nth(1).click();
    await page.getByText('/srv/queue.js:7:3').last().waitFor();
    await button('Column for from.city').click();
    await soon(() => rows.first().getByRole('gridcell').allInnerTexts()).toContain('Bonn');
    await button('Exclude this order').click();
    await soon(status).toMatch(/^199 matches/);
    await rows.nth(1).click();
    await page.getByTitle('Filter by order').click();
    await soon(status).toMatch(/^1 match/);

    await button('Copy command').click();
    await soon(() => page.evaluate('navigator.clipboard.readText()')).toBe(
      "logmsg query app.log --tag '^queue$' --field 'order!=2' --field order=3",
    );
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download' }).click(),
    ]);
    expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toMatchObject({
      tag: 'queue',
      data: { order: 3 },
    });
  });

  it('chooses a time range by dragging, and by keys', async () => {
    const { page, rows, button, status } = await opened(lines(0, 100));
    await rows.first().waitFor();
    const { x, y, width } = await page.locator('.u-over').boundingBox();
    await page.mouse.move(x + width * 0.205, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.495, y + 20, { steps: 3 });
    await page.mouse.up();
    await soon(status).toMatch(/^30 matches/);
    await soon(() => rows.first().innerText()).toContain('line 20.');
    await button('Clear time range').click();
    await soon(status).toMatch(/^100 items/);
    await page.mouse.move(0, 0);
    for (const key of ['Home', 'ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Enter'])
      await page.getByRole('slider').press(key);
    await soon(status).toMatch(/^3 matches/);
  });

  it('reaches any of a million rows by keyboard and scroll bar, with few in the page', async () => {
    const { page, rows, status } = await opened(lines(0, 1_000_000));
    await page.getByRole('progressbar').waitFor();
    await rows.first().waitFor();
    await soon(status).toBe('1,000,000 items');
    for (const key of ['/', 'ArrowDown', 'End']) await page.keyboard.press(key);
    await page.getByText('line 999999.').waitFor();
    for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
    await soon(() => page.getByRole('complementary').innerText()).toContain('line 999998.');
    const { y, height } = await rows.last().boundingBox();
    expect(Math.round(y + height)).toBeLessThanOrEqual(801);
    await page.reload();
    await page.getByRole('row', { selected: true }).getByText('line 999998.').waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('complementary').waitFor({ state: 'detached' });
    await page
      .getByRole('grid')
      .evaluate((list) => (list.scrollTop = (list.scrollHeight - list.clientHeight) / 2));
    await page.getByText('line 500000.').waitFor();
    expect(await rows.count()).toBeLessThan(100);
  }, 120_000);

  it('follows stdin, and pauses while the reader has scrolled away', async () => {
    const { page, child, button, status } = await opened('', { args: ['-'] });
    await page.getByText('Waiting for the first line').waitFor();
    child.stdin.write(lines(0, 200));
    await page.getByText('line 199.').waitFor();
    child.stdin.write(lines(200, 400));
    await page.getByText('line 399.').hover();
    await page.mouse.wheel(0, -2000);
    await soon(status).toMatch(/Paused/);
    child.stdin.write(lines(400, 450));
    await button('50 new items').waitFor();
    expect([await page.getByText('line 310.').count(), await page.getByText('line 449.').count()]).toEqual([
      1, 0,
    ]);
    await button('50 new items').click();
    await page.getByText('line 449.').hover();
    await page.mouse.wheel(0, -2000);
    await soon(status).toMatch(/Paused/);
    child.stdin.end(lines(450, 600));
    await soon(status).toMatch(/The input has ended\s+600 items/);
    await soon(() => page.getByRole('grid').getAttribute('aria-rowcount')).toBe('600');
    await page.getByRole('grid').press('End');
    await page.getByText('line 599.').waitFor();
  });

  it('says what is wrong with a search, with lines and with the server', async () => {
    const { page, rows, child, button, search } = await opened(`${lines(0, 50)}what is this\n`);
    await page.getByText(/not understood: 1 of 51 lines.*what is this/).waitFor();
    await button('Show them').click();
    await soon(() => rows.count()).toBe(1);
    await search('/a(/');
    await soon(() => page.getByRole('alert').innerText()).toMatch(/Unterminated group/);
    await search('');
    child.kill();
    await soon(() => page.getByRole('alert').allInnerTexts()).toContainEqual(
      expect.stringMatching(/server has gone/),
    );
  });

  it('shows markup as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const { page, rows } = await opened(
      line(0, {
        msg: markup,
        name: markup,
        level: markup,
        [markup]: markup,
        err: { message: markup, stack: `at ${markup}` },
      }),
    );
    await rows.click();
    await page.getByRole('complementary').getByText(`Error: ${markup}`).waitFor();
    expect(await page.locator('main img').count()).toBe(0);
  });

  it.each([
    ['light', 1400],
    ['dark', 1400],
    ['light', 360],
    ['dark', 700],
  ])('passes axe-core in %s at %i pixels', async (colorScheme, width) => {
    const { page, rows, button, search } = await opened(
      `${line(0, { level: 40, time: Date.now() })}stray\n${serviceLog}`,
      { colorScheme, viewport: { width, height: 800 } },
    );
    await page.evaluate(axe.source);
    async function check(ready) {
      await ready.waitFor();
      const { violations } = await page.evaluate('axe.run()');
      expect(
        violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id} ${node.html} ${node.failureSummary}`),
        ),
      ).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    }
    await check(rows.first());
    await search('released');
    await rows.filter({ hasText: 'Released' }).first().click();
    await check(button('Show request'));
    await button('Show request').click();
    await check(button('Back to the list'));
    await page.keyboard.press('Escape');
    await search('/(/');
    await check(page.getByRole('alert'));
    await search('');
    await button(/Failed requests/).click();
    await check(rows.filter({ hasText: 'at charge' }));
    await rows.click();
    await check(rows.filter({ hasText: 'order-64' }).filter({ hasText: '500' }));
  });
});
