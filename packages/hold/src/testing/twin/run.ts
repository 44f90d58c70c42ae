import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Plan } from './generate.js';
import { linesOf } from './lines.js';

const MAIN = join(import.meta.dirname, 'program/main.js');
// From here the package finds itself by its name.
const PACKAGE = join(import.meta.dirname, '../../..');

export interface Run {
  exit: number | string;
  /** The lines of each destination, stdout and stderr among them. */
  logs: Record<string, string[]>;
  /** What the program observed, by subject. */
  seen: Record<string, string[]>;
  /** The messages of the debug calls that requests made. */
  debugCalls: string[];
}

/** Runs a program in a process and a folder of its own. */
export async function run(plan: Plan, flags: string[]): Promise<Run> {
  const folder = await mkdtemp(join(tmpdir(), 'log-message-'));
  try {
    const child = spawn(process.execPath, [...flags, MAIN, JSON.stringify(plan), folder], {
      cwd: PACKAGE,
      env: { NO_COLOR: '1' },
      timeout: 25_000,
    });
    const [stdout, stderr, [code, signal]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    const files = { 'stdout.log': stdout, 'stderr.log': stderr };
    for (const name of await readdir(folder)) files[name] = await readFile(join(folder, name), 'utf8');
    const endingIn = (suffix) =>
      Object.fromEntries(
        Object.keys(files)
          .filter((name) => name.endsWith(suffix))
          .map((name) => [name.slice(0, -suffix.length), linesOf(files[name])]),
      );
    const debugCalls = linesOf(files['debug-calls'] ?? '');
    return { exit: signal ?? code, logs: endingIn('.log'), seen: endingIn('.seen'), debugCalls };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
