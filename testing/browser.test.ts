import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bundleForBrowser } from './browser-bundle.js';
import { hasChromium, launchChromium } from './chromium.js';
import { afterTest, project } from './sandbox.js';

it.skipIf(!hasChromium())('core, stack and parsePo run in Chromium with no Node polyfill', async () => {
  const dir = project({ 'index.html': '<meta charset="utf-8"><script src="bundle.js"></script>' });
  writeFileSync(join(dir, 'bundle.js'), await bundleForBrowser(dir, '@log-message'));
  const browser = await launchChromium();
  afterTest(() => browser.close());
  const page = await browser.newPage();
  const logged = [];
  page
    .on('console', (message) => logged.push(message.text()))
    .on('pageerror', (error) => logged.push(error.stack));
  await page.goto(`file://${dir}/index.html`);

  expect(logged).toEqual(['to the console']);
  expect(await page.evaluate('result')).toEqual({
    data: { secret: '[Redacted]' },
    file: `file://${dir}/bundle.js`,
    sent: ['held', 'failed'],
    door: 'Tür',
    text: 'msgid "door"\nmsgstr "Tür"\n',
  });
});
