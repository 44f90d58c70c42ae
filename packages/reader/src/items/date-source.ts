import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { plainTextStart } from '../bytes/utf8-chunks.js';
import type { Calendar, DateSource } from '../time/calendar.js';

/** A path, or the descriptor of an open file. */
export type FileName = string | URL | number;

const PROBES = 64;
const PROBE_BYTES = 8192;

interface Sampled {
  readonly writtenAt?: number;
  readonly samples?: Buffer[];
}

/** Looks at a file only when a stamp leaves something open. Of a stream or a packed file, it sees the chunk at hand. */
export class SourceDates implements DateSource {
  readonly grows: boolean;
  chunk: Buffer | undefined;
  readonly #file: FileName | undefined;
  readonly #read: (lines: Buffer, calendar: Calendar) => void;
  #sampled: Sampled | undefined;

  constructor(file: FileName | undefined, grows: boolean, read: (lines: Buffer, calendar: Calendar) => void) {
    this.#file = file;
    this.grows = grows;
    this.#read = read;
  }

  writtenAt(): number | undefined {
    return this.#ofFile().writtenAt;
  }

  /** The first lines of a plain file, where a header would be. */
  fileStart(): string {
    const [first] = (this.#file === undefined ? undefined : sample(this.#file, 1).samples) ?? [];
    return first?.toString('utf8', plainTextStart(first)) ?? '';
  }

  survey(calendar: Calendar): void {
    const { samples } = this.#ofFile();
    for (const lines of samples?.splice(0) ?? []) this.#read(lines, calendar);
    const { chunk } = this;
    this.chunk = undefined;
    if (chunk && (!samples || this.grows)) this.#read(chunk, calendar);
  }

  #ofFile(): Sampled {
    return (this.#sampled ??= this.#file === undefined ? {} : sample(this.#file));
  }
}

function sample(file: FileName, probes = PROBES): Sampled {
  let descriptor: number | undefined;
  try {
    // Opening a named pipe could otherwise wait for good.
    descriptor = typeof file === 'number' ? file : openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    return stats.isFile()
      ? { writtenAt: stats.mtimeMs, samples: samplesOf(descriptor, stats.size, probes) }
      : {};
  } catch {
    // It was moved away after reading began, so it is now as good as a stream.
    return {};
  } finally {
    if (descriptor !== undefined && descriptor !== file) closeSync(descriptor);
  }
}

/** All of a small file, and whole lines from places all over a large one. */
function samplesOf(descriptor: number, size: number, probes: number): Buffer[] | undefined {
  const read = (position: number, length: number): Buffer => {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
  };
  if (plainTextStart(read(0, PROBE_BYTES)) === undefined) return undefined;
  if (size <= probes * PROBE_BYTES) return [read(0, size)];
  return Array.from({ length: probes }, (_, probe) => {
    const bytes = read(Math.floor((probe * (size - PROBE_BYTES)) / (PROBES - 1)), PROBE_BYTES);
    return bytes.subarray(probe && bytes.indexOf(10) + 1, bytes.lastIndexOf(10) + 1);
  });
}
