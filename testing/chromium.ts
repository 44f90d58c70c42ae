import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** The system's own, as Playwright would otherwise download one. */
export function launchChromium() {
  return chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  });
}
