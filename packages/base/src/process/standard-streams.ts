import { nodeModule } from './node-module.js';
import { sleep } from './sleep.js';

/** Windows calls a closed pipe `EOF`. */
const READER_GONE: readonly unknown[] = ['EPIPE', 'ECONNRESET', 'EOF'];

/**
 * Writes straight to the descriptor and waits for a slow reader. `process.stdout` would queue
 * the text instead, and lose it on `process.exit()`. `write` gives false once the reader has gone.
 */
export function blockingStream(
  descriptor: 1 | 2,
  onFailure?: (error: unknown) => never,
): { write(text: string): boolean } {
  return {
    write(text) {
      const fs = nodeModule('node:fs');
      if (!fs) {
        console[descriptor === 1 ? 'log' : 'error'](text.replace(/\n$/, ''));
        return true;
      }
      // A Windows console would show the bytes in its own code page. Node's stream gives it UTF-16.
      const windows =
        process.platform === 'win32' ? process[descriptor === 1 ? 'stdout' : 'stderr'] : undefined;
      if (windows?.isTTY) {
        windows.write(text);
        return true;
      }
      const bytes = Buffer.from(text);
      for (let written = 0; written < bytes.length;) {
        try {
          written += fs.writeSync(descriptor, bytes, written);
        } catch (error) {
          const { code } = error as NodeJS.ErrnoException;
          if (code === 'EAGAIN') sleep(1);
          else return READER_GONE.includes(code) ? false : (onFailure?.(error) ?? false);
        }
      }
      return true;
    },
  };
}

export const standardOutput = blockingStream(1);
export const standardError = blockingStream(2);
