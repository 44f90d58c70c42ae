import { PoError } from '@log-message/po';
import { readBytes, withFileErrors } from '@log-message/po/internal';
import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { foldName } from '../sql/analyse.js';
import type { Settings } from '../options.js';

/** A file changed more recently than this could change again and keep its time. */
const SETTLED_MS = 2000;
const MAX_NAME_BYTES = 255;

/** The file of a table, which need not exist. Throws if the name would lead out of the folder. */
export function pathOf(name: string, { dir, tables }: Settings): string {
  const mapped = Object.entries(tables).find(
    ([key]) => foldName(key.replace(/\.po$/i, '')) === foldName(name),
  );
  if (mapped) return resolve(dir, mapped[1]);

  const refuse = (): never => {
    throw new PoError(
      'ERR_PO_SQL_REFUSED',
      'The table "{name}" is not a file in the folder; name other files in the tables option',
      { name },
    );
  };
  if (/^$|^\.|[\\/:\p{Cc}]/u.test(name)) refuse();
  const file = /\.pot$/i.test(name) ? name : `${name}.po`;
  if (Buffer.byteLength(file) > MAX_NAME_BYTES)
    throw new PoError(
      'ERR_PO_SQL_LIMIT',
      'The table name "{start}..." is too long: a file name may have {limit} bytes',
      { start: name.slice(0, 40), limit: MAX_NAME_BYTES },
    );
  const path = join(
    dir,
    existsSync(join(dir, file))
      ? file
      : (withFileErrors(dir, () => readdirSync(dir)).find((each) => foldName(each) === foldName(file)) ??
          file),
  );
  const isLink = withFileErrors(path, () => lstatSync(path, { throwIfNoEntry: false }))?.isSymbolicLink();
  return isLink && !(existsSync(path) && realpathSync(path).startsWith(join(dir, sep))) ? refuse() : path;
}

export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

/** A file's content at one moment, or its absence. */
export class Snapshot {
  readonly path: string;
  readonly bytes: Uint8Array | undefined;
  /** Set once the file's times are old enough to prove that it has not changed. */
  #settledStamp: string | undefined;

  constructor(path: string, bytes = existsSync(path) ? readBytes(path) : undefined) {
    this.path = path;
    this.bytes = bytes;
  }

  isCurrent(): boolean {
    const stats = withFileErrors(this.path, () => statSync(this.path, { throwIfNoEntry: false }));
    if (!stats || !this.bytes) return !stats && !this.bytes;
    const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    if (stamp === this.#settledStamp) return true;
    const same = stats.size === this.bytes.length && Buffer.compare(readBytes(this.path), this.bytes) === 0;
    if (same && Date.now() - stats.ctimeMs > SETTLED_MS) this.#settledStamp = stamp;
    return same;
  }
}
