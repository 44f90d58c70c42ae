import { spawnSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { hasTool } from './sandbox.js';

const pathOf = (name) => spawnSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).stdout.trim();
/** The system's own, as Playwright would otherwise download one. The shell takes a third less time. */
const executablePath = pathOf('chromium-headless-shell') || pathOf('chromium');

export const hasChromium = () => hasTool(executablePath || 'chromium');

export const launchChromium = () => chromium.launch({ executablePath });
