import { unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openForGood } from './open-for-good.js';

/** A private file with no name, so that nothing of a log is left behind, however the process ends. */
export async function temporaryFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `logmsg-${crypto.randomUUID()}`);
  const file = await openForGood(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}
