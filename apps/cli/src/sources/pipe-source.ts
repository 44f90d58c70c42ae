import { ItemReader, readBatches, withPauses } from '@log-message/reader/internal';
import { fstatSync } from 'node:fs';
import { complain } from '../terminal.js';
import { FileSource } from './file-source.js';
import { nothing, type Pass, type PassOptions, type Source } from './source.js';
import { temporaryFile } from './temporary-file.js';

/** npx passes on the signal that the terminal has already sent us. */
const ECHO_MS = 100;
const EXPLAIN_AFTER_MS = 1500;

export class PipeSource implements Source {
  readonly name: string;
  readonly isLive = true;
  readonly chunks: AsyncIterable<Uint8Array>;

  constructor(name: string, chunks: AsyncIterable<Uint8Array>) {
    this.name = name;
    this.chunks = chunks;
  }

  async items(options: PassOptions): Promise<Pass> {
    const reader = new ItemReader({ ...options, name: this.name });
    options.doubts.push(reader.doubts);
    const all = (): ReturnType<typeof readBatches> => readBatches(withPauses(this.chunks), reader);
    return options.follow ? { existing: nothing, arriving: all } : { existing: all, arriving: nothing };
  }

  /** Reads it to its end, into a file that can be read again. */
  async copy(): Promise<FileSource> {
    const file = await temporaryFile();
    for await (const chunk of this.chunks) await file.appendFile(chunk);
    return new FileSource(this.name, file);
  }
}

export function standardInput(): AsyncIterable<Uint8Array> {
  return { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() };
}

/**
 * Ctrl-C reaches the program before the pipe too, and its last lines matter most. So the first one only
 * calls `stop` once stdin has ended, and a second ends the command.
 */
export function outlastInterrupt(stop = (): void => {}): void {
  const input = fstatSync(0);
  if (!input.isFIFO() && !input.isSocket()) return;
  let firstAt: number | undefined;
  process.on('SIGINT', () => {
    if (process.stdin.readableEnded || performance.now() - (firstAt ?? Infinity) > ECHO_MS) process.exit(130);
    if (firstAt !== undefined) return;
    firstAt = performance.now();
    process.stdin.once('end', stop);
    setTimeout(
      complain,
      EXPLAIN_AFTER_MS,
      'waiting for stdin to end; press Ctrl-C again to stop now',
    ).unref();
  });
}
