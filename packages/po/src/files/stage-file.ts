import { nodeModule, sleep } from '@log-message/base/internal';

/** New content that is on disk beside its file, ready to take its place in one step. */
export interface StagedFile {
  commit(): void;
  /** Deletes the new content, unless it was committed. */
  discard(): void;
}

const MAX_LINKS = 40;
const IN_USE: readonly unknown[] = ['EPERM', 'EACCES', 'EBUSY'];
const LONGEST_WAIT_MS = 1024;

export function stageFile(path: string, bytes: Uint8Array): StagedFile {
  const fs = nodeModule('node:fs')!;
  const { basename, dirname, join } = nodeModule('node:path')!;
  const target = followLinks(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // A device or a pipe can't be replaced, only written to.
  if (old && !old.isFile() && !old.isDirectory())
    return { commit: () => fs.writeFileSync(target, bytes), discard() {} };

  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${crypto.randomUUID()}.tmp`);
  const discard = (): void => fs.rmSync(temporary, { force: true });
  const descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, bytes);
    // Node's permission model refuses these calls on a descriptor. Only fsync has no form that takes a path.
    if (old && process.geteuid?.() === 0 && isDenied(() => fs.fchownSync(descriptor, old.uid, old.gid)))
      fs.lchownSync(temporary, old.uid, old.gid);
    if (old && isDenied(() => fs.fchmodSync(descriptor, old.mode))) fs.chmodSync(temporary, old.mode);
    isDenied(() => fs.fsyncSync(descriptor));
  } catch (error) {
    discard();
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
  return { commit: () => replace(temporary, target), discard };
}

/** Windows refuses to replace a file that another program has open, as a virus scanner does for a moment. */
function replace(from: string, to: string): void {
  for (let waitMs = 2; ; waitMs *= 2) {
    try {
      return nodeModule('node:fs')!.renameSync(from, to);
    } catch (error) {
      const isInUse = process.platform === 'win32' && IN_USE.includes((error as { code?: string }).code);
      if (!isInUse || waitMs > LONGEST_WAIT_MS) throw error;
      sleep(waitMs);
    }
  }
}

/** Makes the call, and says whether Node's permission model refused it. Any other failure is thrown. */
function isDenied(call: () => void): boolean {
  try {
    call();
    return false;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_ACCESS_DENIED') return true;
    throw error;
  }
}

/** Unlike realpath, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  const fs = nodeModule('node:fs')!;
  const { dirname, resolve } = nodeModule('node:path')!;
  for (
    let hops = 0;
    hops < MAX_LINKS && fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    hops++
  ) {
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path));
  }
  return path;
}
