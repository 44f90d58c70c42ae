import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { vi } from 'vitest';

export const ROOT = join(import.meta.dirname, '..');

const undos: (() => unknown)[] = [];

/** Runs `undo` when the test ends. */
export function afterTest(undo) {
  undos.push(undo);
  return undo;
}

export async function cleanUp() {
  for (const undo of undos.splice(0).reverse()) await undo();
}

/** A temporary folder with these files in it. */
export function folder(files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'log-message-')));
  afterTest(() => rmSync(dir, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

/** A temporary folder whose files can import the built packages. */
export function project(files = {}) {
  const dir = folder({ 'package.json': '{"type":"module"}', ...files });
  mkdirSync(join(dir, 'node_modules/@log-message'), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'packages'))) {
    symlinkSync(join(ROOT, 'packages', name), join(dir, 'node_modules/@log-message', name));
  }
  return dir;
}

/** Runs a program as `main.js` in a process of its own. `shell` may wrap the command `node main.js`. */
export function runScript(source, { files = {}, shell = 'node main.js' } = {}) {
  const dir = project({ 'main.js': source, ...files });
  const result = spawnSync('bash', ['-o', 'pipefail', '-c', shell], {
    cwd: dir,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { dir, stdout: result.stdout, stderr: result.stderr, status: result.status };
}

/** The toolkit's warnings from now on, as `CODE: text`. */
export function collectWarnings() {
  const warnings: string[] = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((text, options) => {
    warnings.push(`${options?.code}: ${text}`);
  });
  return warnings;
}

export function thrownBy(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
  throw new Error('Expected it to throw');
}

export function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Whether a system tool is there. Without it tests are skipped with a notice, but never in CI. */
export function hasTool(command) {
  if (!spawnSync(command, ['--version']).error) return true;
  if (process.env.CI) throw new Error(`${command} is not installed, and CI allows no skipped test`);
  process.stderr.write(`Skipping the tests that need ${command}, which is not installed.\n`);
  return false;
}
