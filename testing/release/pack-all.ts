import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const ROOT = join(import.meta.dirname, '../..');

/** Packs every package once, for all the tests of a release. */
export async function setup({ provide }) {
  const packs = mkdtempSync(join(tmpdir(), 'log-message-packs-'));
  const pack = (parent, name) =>
    promisify(execFile)('pnpm', ['pack', '--out', join(packs, `${name}.tgz`)], {
      cwd: join(ROOT, parent, name),
    });
  await Promise.all([
    pack('apps', 'cli'),
    ...readdirSync(join(ROOT, 'packages')).map((name) => pack('packages', name)),
  ]);
  provide('packs', packs);
  return () => rmSync(packs, { recursive: true });
}
