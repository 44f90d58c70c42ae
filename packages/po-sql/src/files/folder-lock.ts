import { sleep } from '@log-message/base/internal';
import { PoError } from '@log-message/po';
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

// Lock libraries for Node prove that a holder lives by touching its file on a timer. No timer runs during a
// synchronous transaction, so a long one would lose its lock. This lock names its holder instead.
const LOCK = '.po-sql.lock';

/** Waits for the folder's lock, and returns the function that gives it back. */
export function lockFolder(folder: string, timeoutMs: number): () => void {
  const lock = join(folder, LOCK);
  const holder = [process.pid, startOf(process.pid) ?? '', encodeURIComponent(hostname()), randomUUID()].join(
    '+',
  );
  const deadline = performance.now() + timeoutMs;
  while (!tryLock(lock, holder)) {
    const [other] = orNothing(() => readdirSync(lock)) ?? [];
    // Removing the dead holder's own file can never remove a newer holder's.
    if (other === undefined || isDead(other)) {
      if (other !== undefined) rmSync(join(lock, other), { force: true });
      orNothing(() => rmdirSync(lock));
      if (tryLock(lock, holder)) break;
    }
    if (performance.now() >= deadline) {
      const [pid, , host] = other?.split('+') ?? [];
      throw new PoError(
        'ERR_PO_SQL_LOCKED',
        'Process {pid} on {host} has held this lock for over {ms} ms; if it is gone, delete the lock',
        { pid, host, ms: timeoutMs },
        { file: lock },
      );
    }
    sleep(1 + Math.random() * 10);
  }
  return () => {
    rmSync(join(lock, holder), { force: true });
    orNothing(() => rmdirSync(lock));
  };
}

/** A folder can be renamed onto another only while that one is empty. */
function tryLock(lock: string, holder: string): boolean {
  const candidate = `${lock}.${randomUUID()}`;
  mkdirSync(candidate);
  try {
    writeFileSync(join(candidate, holder), '');
    renameSync(candidate, lock);
    return true;
  } catch (error) {
    rmSync(candidate, { recursive: true });
    if (['ENOTEMPTY', 'EEXIST', 'EPERM'].includes((error as NodeJS.ErrnoException).code!)) return false;
    throw error;
  }
}

function isDead(holder: string): boolean {
  const [pid, start, host] = holder.split('+');
  if (host !== encodeURIComponent(hostname())) return false;
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') return true;
  }
  // The id may have gone to a newer process, or its own may wait to be reaped.
  return (startOf(Number(pid)) ?? start) !== start;
}

/** When a process started, where Linux's /proc tells. */
function startOf(pid: number): string | undefined {
  const fields = orNothing(() => readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' '));
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

function orNothing<Result>(fn: () => Result): Result | undefined {
  try {
    return fn();
  } catch {
    return undefined;
  }
}
