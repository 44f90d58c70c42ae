import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const DJANGO = process.env.DJANGO_DIR ?? '/usr/lib/python3/dist-packages/django';

export interface Run {
  readonly ok: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/** Runs one of GNU gettext's tools. */
export function gnu(
  tool: string,
  args: readonly string[],
  options: { input?: Uint8Array | string; env?: Record<string, string> } = {},
): Run {
  const result = spawnSync(tool, args, {
    input: options.input,
    env: { PATH: process.env.PATH, LC_ALL: 'C.UTF-8', ...options.env },
    maxBuffer: 1 << 28,
  });
  if (result.error) throw result.error;
  return { ok: result.status === 0, stdout: result.stdout, stderr: String(result.stderr) };
}

export function filesIn(folder: string, ending: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => ending.test(name))
    .sort()
    .map((name) => join(folder, name));
}

export function djangoCatalogs(): string[] {
  if (!existsSync(DJANGO))
    throw new Error("Install Debian's python3-django, or set DJANGO_DIR to Django's folder");
  return filesIn(DJANGO, /\.po$/);
}

export function digest(bytes: Uint8Array): string {
  return createHash('sha1').update(bytes).digest('hex');
}

export function inScratchFolder<Result>(use: (dir: string) => Result): Result {
  const dir = mkdtempSync(join(tmpdir(), 'log-message-conformance-'));
  try {
    return use(dir);
  } finally {
    rmSync(dir, { recursive: true });
  }
}
