import { describeValue, LogMessageError } from '@log-message/base/internal';
import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';

const NEWLINE = 10;

/** A file of lines. Each append is one write, so the lines of several processes don't mix. */
export class AppendFile {
  readonly #descriptor: number;
  #endsMidLine: boolean;

  constructor(path: string, mode: number) {
    try {
      this.#descriptor = openSync(path, 'a', mode);
    } catch (cause) {
      if ((cause as { code?: string }).code === 'ERR_ACCESS_DENIED') {
        throw new LogMessageError(
          'ERR_LOG_JOURNAL_OPEN',
          "Cannot open the journal {path}: Node's permission model denies access. Give --allow-fs-write for it",
          { path },
          { cause },
        );
      }
      throw new LogMessageError(
        'ERR_LOG_JOURNAL_OPEN',
        'Cannot open the journal {path}: {cause}',
        { path, cause: describeValue(cause) },
        { cause },
      );
    }
    this.#endsMidLine = endsMidLine(path, this.#descriptor);
  }

  /** Never throws. If the write fails, says why and how many of the lines did not get there. */
  append(lines: string): { lost: number; error: unknown } | undefined {
    const lead = this.#endsMidLine ? '\n' : '';
    const bytes = Buffer.from(lead + lines);
    let written = 0;
    try {
      while (written < bytes.length) written += writeSync(this.#descriptor, bytes, written);
      return undefined;
    } catch (error) {
      return {
        lost: bytes.subarray(Math.max(written, lead.length)).filter((byte) => byte === NEWLINE).length,
        error,
      };
    } finally {
      if (written > 0) this.#endsMidLine = bytes[written - 1] !== NEWLINE;
    }
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}

function endsMidLine(path: string, appending: number): boolean {
  const { size } = fstatSync(appending);
  if (size === 0) return false;
  let reading: number | undefined;
  try {
    reading = openSync(path, 'r');
    const last = Buffer.alloc(1);
    readSync(reading, last, 0, 1, size - 1);
    return last[0] !== NEWLINE;
  } catch {
    // We may append but not read. A blank line is harmless.
    return true;
  } finally {
    if (reading !== undefined) closeSync(reading);
  }
}
